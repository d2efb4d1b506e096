package org.dotmark.transport.approximate;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.dotmark.transport.support.ThreadTeam;

/**
 * An image's lines, cut into bands that threads share. The bands depend on the image's shape alone,
 * and sums are added band by band, so every number is the same to the bit on any team.
 */
public final class LineBands {
  /** The doubles in a cache line. A band of so many lines is transposed in whole cache lines. */
  private static final int CACHE_LINE = 8;

  /** Shorter bands spend too much of their time on starting and ending loops. */
  private static final int LEAST_PIXELS = 1024;

  /** Keeps the members' counters on cache lines of their own. */
  private static final int COUNTER_GAP = 32;

  /** One band's part of a sum. */
  @FunctionalInterface
  public interface BandTerm {
    double of(int band, int member);
  }

  private final int lines;
  private final int length;
  private final int height;
  private final int count;
  private final ThreadTeam team;

  /** Cuts so many lines of one length. */
  public LineBands(int lines, int length, ThreadTeam team) {
    this.lines = lines;
    this.length = length;
    this.team = team;
    height = CACHE_LINE * ThreadTeam.ranges(LEAST_PIXELS, CACHE_LINE * length);
    count = ThreadTeam.ranges(lines, height);
  }

  public int count() {
    return count;
  }

  /** Returns the number of pixels in a line. */
  public int length() {
    return length;
  }

  /** Returns a band's first line, or for the band after the last the number of lines. */
  public int firstLine(int band) {
    return Math.min(lines, band * height);
  }

  /** Returns a band's first pixel. */
  public int start(int band) {
    return firstLine(band) * length;
  }

  public int pixels(int band) {
    return start(band + 1) - start(band);
  }

  /** Returns an array for each member, with room for a band and so many more values. */
  public double[][] buffers(int spare) {
    return new double[team.size()][pixels(0) + spare];
  }

  /**
   * Works on each band. A member starts on the same stretch of bands each time, which its cache
   * still holds, and then helps with the others.
   */
  public void forEach(ThreadTeam.Task task) {
    int stretches = Math.min(team.size(), count);
    if (stretches == 1) {
      for (int band = 0; band < count; band++) {
        task.run(band, 0);
      }
      return;
    }
    AtomicIntegerArray taken = new AtomicIntegerArray((stretches + 1) * COUNTER_GAP);
    team.run(
        stretches,
        (unused, member) -> {
          for (int turn = 0; turn < stretches; turn++) {
            int stretch = (member + turn) % stretches;
            int first = stretch * count / stretches;
            int end = (stretch + 1) * count / stretches;
            int counter = (stretch + 1) * COUNTER_GAP;
            for (int band; (band = first + taken.getAndIncrement(counter)) < end; ) {
              task.run(band, member);
            }
          }
        });
  }

  /** Returns the sum of a term for each band. */
  public double sum(BandTerm term) {
    double[] terms = new double[count];
    forEach((band, member) -> terms[band] = term.of(band, member));
    double sum = 0;
    for (double each : terms) {
      sum += each;
    }
    return sum;
  }

  /** Copies one band's values, from the start of an array, into an image that is transposed. */
  public void transpose(int band, double[] values, double[] into) {
    int first = firstLine(band);
    int end = firstLine(band + 1);
    int line = first;
    for (; line + CACHE_LINE <= end; line += CACHE_LINE) {
      transposeEight(values, (line - first) * length, into, line);
    }
    for (; line < end; line++) {
      for (int i = 0; i < length; i++) {
        into[i * lines + line] = values[(line - first) * length + i];
      }
    }
  }

  /** Written out, since the compiler makes a loop of eight turns much slower. */
  private void transposeEight(double[] values, int start, double[] into, int line) {
    for (int from = start, to = line; from < start + length; from++, to += lines) {
      into[to] = values[from];
      into[to + 1] = values[from + length];
      into[to + 2] = values[from + 2 * length];
      into[to + 3] = values[from + 3 * length];
      into[to + 4] = values[from + 4 * length];
      into[to + 5] = values[from + 5 * length];
      into[to + 6] = values[from + 6 * length];
      into[to + 7] = values[from + 7 * length];
    }
  }
}
