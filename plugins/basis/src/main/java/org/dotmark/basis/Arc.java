package org.dotmark.basis;

/** An arc from a source node to a target node, numbered as in {@link Nodes}. */
public record Arc(int source, int target) {}
