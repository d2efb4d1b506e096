package org.dotmark.sinkhorn;

import java.util.Arrays;
import org.dotmark.transport.approximate.ParabolaEnvelope;

/**
 * One axis of the Gibbs kernel on a band of lines, with a potential absorbed. Within each line, row
 * i holds exp((potential(j) - (i - j)^2) / epsilon), scaled to sum to 1, without its negligible
 * entries. So nothing overflows, and a row has a few entries whatever the size of the image.
 *
 * <p>Entries are kept in runs of four neighbours, so that a product is one loop without branches.
 */
final class LineKernel {
  static final int RUN = 4;

  /** Entries below exp(-CUT_OFF) of the largest in their row are left out. */
  private static final int CUT_OFF = 10;

  /** The table of exponentials changes a cost by less than epsilon / STEPS. */
  private static final int STEPS = 512;

  private static final float[] FALLING = new float[CUT_OFF * STEPS + 1];

  static {
    for (int step = 0; step < CUT_OFF * STEPS; step++) {
      FALLING[step] = (float) Math.exp(-(step + 0.5) / STEPS);
    }
  }

  private final int pixels;
  private int[] rows;
  private int[] firstColumns;
  private float[] weights;
  private int runs;

  LineKernel(int pixels) {
    this.pixels = pixels;
    rows = new int[2 * pixels];
    firstColumns = new int[rows.length];
    weights = new float[RUN * rows.length];
  }

  /** Absorbs a potential, and replaces it by the soft maximum of potential(j) - (i - j)^2. */
  void absorb(double[] potential, int length, double epsilon) {
    ParabolaEnvelope envelope = new ParabolaEnvelope(length);
    double[] hull = new double[length];
    double[] heights = new double[length + RUN];
    Arrays.fill(heights, Double.POSITIVE_INFINITY);
    runs = 0;
    for (int start = 0; start < pixels; start += length) {
      if (envelope.fit(potential, start)) {
        for (int j = 0; j < length; j++) {
          heights[j] = (double) j * j - potential[start + j];
        }
        envelope.hull(hull);
        envelope.negated(potential, start);
        absorbLine(potential, start, envelope, hull, heights, epsilon);
      }
    }
  }

  /** The hull is convex, so the places where it is near the best are a range that moves right. */
  private void absorbLine(
      double[] maxima,
      int start,
      ParabolaEnvelope envelope,
      double[] hull,
      double[] heights,
      double epsilon) {
    double reach = CUT_OFF * epsilon;
    double stepsPerCost = STEPS / epsilon;
    int last = envelope.last();
    int from = envelope.first();
    for (int i = 0; i < hull.length; i++) {
      double slope = 2.0 * i;
      double least = -maxima[start + i] - (double) i * i;
      while (from < last && hull[from] - slope * from - least > reach) {
        from++;
      }
      double sum = 0;
      int firstRun = runs;
      for (int j = from; j <= last && hull[j] - slope * j - least <= reach; j++) {
        if (heights[j] - slope * j - least <= reach) {
          int run = addRun(start + i, start + j);
          for (int k = 0; k < RUN; k++) {
            int step = (int) ((heights[j + k] - slope * (j + k) - least) * stepsPerCost);
            float weight = FALLING[Math.min(step, CUT_OFF * STEPS)];
            weights[RUN * run + k] = weight;
            sum += weight;
          }
          j += RUN - 1;
        }
      }
      scale(firstRun, (float) (1 / sum));
      maxima[start + i] += epsilon * Math.log(sum);
    }
  }

  private void scale(int firstRun, float factor) {
    for (int run = firstRun; run < runs; run++) {
      for (int k = 0; k < RUN; k++) {
        weights[RUN * run + k] *= factor;
      }
    }
  }

  private int addRun(int row, int firstColumn) {
    if (runs == rows.length) {
      rows = Arrays.copyOf(rows, runs + runs / 2);
      firstColumns = Arrays.copyOf(firstColumns, rows.length);
      weights = Arrays.copyOf(weights, RUN * rows.length);
    }
    rows[runs] = row;
    firstColumns[runs] = firstColumn;
    return runs++;
  }

  /** Multiplies a vector, which has RUN spare places at its end, by the kernel. */
  void apply(double[] vector, double[] product) {
    Arrays.fill(product, 0, pixels, 0);
    for (int run = 0; run < runs; run++) {
      int j = firstColumns[run];
      int k = RUN * run;
      product[rows[run]] +=
          (weights[k] * vector[j] + weights[k + 1] * vector[j + 1])
              + (weights[k + 2] * vector[j + 2] + weights[k + 3] * vector[j + 3]);
    }
  }

  /** Multiplies a vector by the kernel's transpose. The product has RUN spare places. */
  void applyTransposed(double[] vector, double[] product) {
    Arrays.fill(product, 0, pixels, 0);
    for (int run = 0; run < runs; run++) {
      int j = firstColumns[run];
      int k = RUN * run;
      double value = vector[rows[run]];
      product[j] += weights[k] * value;
      product[j + 1] += weights[k + 1] * value;
      product[j + 2] += weights[k + 2] * value;
      product[j + 3] += weights[k + 3] * value;
    }
  }
}
