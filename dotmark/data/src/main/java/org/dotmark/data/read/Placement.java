package org.dotmark.data.read;

/**
 * Where a coordinate table's grid lies.
 *
 * @param x the coordinate of the first column, which is the smallest
 * @param y the coordinate of the first row, which is the smallest
 * @param slack how far, in pixels, rounding may have moved a coordinate
 */
public record Placement(double x, double y, PixelSize pixelSize, double slack) {}
