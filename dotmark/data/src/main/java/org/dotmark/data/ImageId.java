package org.dotmark.data;

/**
 * Names one image of a suite.
 *
 * @param resolution the longer side, in pixels
 * @param number counts from 1 within the class and resolution
 */
public record ImageId(String imageClass, int resolution, int number) {}
