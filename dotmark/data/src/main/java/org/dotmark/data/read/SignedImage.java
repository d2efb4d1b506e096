package org.dotmark.data.read;

/** Finite values of any sign, row by row, such as a potential. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
public record SignedImage(int width, int height, double[] values) {}
