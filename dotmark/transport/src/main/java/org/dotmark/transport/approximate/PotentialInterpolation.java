package org.dotmark.transport.approximate;

/** Doubles the resolution of a potential, with parabolas through three pixels on each axis. */
final class PotentialInterpolation {
  /** Halving the pixels multiplies squared distances by four. */
  private static final double COST_RATIO = 4;

  private PotentialInterpolation() {}

  /** Takes a potential on the image that {@link ShareImage#halved} makes of the fine one. */
  static double[] doubled(double[] coarse, ShareImage fine) {
    int lines = (fine.lines + 1) / 2;
    int length = (fine.length + 1) / 2;
    Stencil[] along = new Stencil[fine.length];
    for (int i = 0; i < along.length; i++) {
      along[i] = Stencil.at(i, length);
    }
    double[] result = new double[fine.shares.length];
    fine.bands.forEach(
        (band, member) -> {
          double[] between = new double[length];
          int end = fine.bands.firstLine(band + 1);
          for (int line = fine.bands.firstLine(band); line < end; line++) {
            Stencil across = Stencil.at(line, lines);
            for (int i = 0; i < length; i++) {
              between[i] = COST_RATIO * across.apply(coarse, i, length);
            }
            for (int i = 0; i < along.length; i++) {
              result[line * fine.length + i] = along[i].apply(between, 0, 1);
            }
          }
        });
    return result;
  }

  /** Three coarse places and their weights. A line of one or two pixels repeats a place. */
  private record Stencil(int left, int middle, int right, double ofLeft, double ofRight) {
    static Stencil at(int fine, int length) {
      double place = (fine - 0.5) / 2;
      if (length < 3) {
        return new Stencil(0, 0, length - 1, 0, place);
      }
      int middle = Math.max(1, Math.min(length - 2, fine / 2));
      double t = place - middle;
      return new Stencil(middle - 1, middle, middle + 1, t * (t - 1) / 2, t * (t + 1) / 2);
    }

    double apply(double[] values, int start, int stride) {
      double centre = values[start + middle * stride];
      return centre
          + ofLeft * (values[start + left * stride] - centre)
          + ofRight * (values[start + right * stride] - centre);
    }
  }
}
