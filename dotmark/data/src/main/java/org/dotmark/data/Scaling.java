package org.dotmark.data;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dotmark.data.read.Pixels;
import org.dotmark.model.Grid;

/** Brings images of one size to one whole total: exactly where it can, else by rounding. */
record Scaling(Method method, long total, int pixels) {
  /** Small enough for solvers that hold masses in doubles, and for {@link Apportionment}. */
  static final long ROUNDED_TOTAL = 100_000_000_000_000L;

  enum Method {
    NONE,
    EXACT,
    ROUNDED
  }

  /** Chooses the scaling of a group of images, and refuses it if their sizes differ. */
  static Scaling of(List<Outline> images) {
    Outline first = images.get(0);
    boolean whole = true;
    boolean equal = true;
    BigInteger multiple = BigInteger.ONE;
    for (Outline image : images) {
      first.checkSameSize(image);
      whole &= image.wholeTotal() > 0;
      equal &= image.wholeTotal() == first.wholeTotal();
      if (whole) {
        BigInteger total = BigInteger.valueOf(image.wholeTotal());
        multiple = multiple.multiply(total.divide(total.gcd(multiple)));
      }
    }
    int pixels = first.width() * first.height();
    if (whole && equal) {
      return new Scaling(Method.NONE, first.wholeTotal(), pixels);
    }
    if (whole && multiple.compareTo(BigInteger.valueOf(ROUNDED_TOTAL)) <= 0) {
      return new Scaling(Method.EXACT, multiple.longValue(), pixels);
    }
    return new Scaling(Method.ROUNDED, ROUNDED_TOTAL, pixels);
  }

  Grid apply(Pixels image) {
    if (method != Method.ROUNDED && image instanceof Pixels.Whole whole) {
      if (method == Method.NONE) {
        return whole.grid();
      }
      long factor = total / whole.grid().total();
      long[] masses = whole.grid().masses();
      Arrays.setAll(masses, pixel -> masses[pixel] * factor);
      return new Grid(image.width(), image.height(), masses);
    }
    return new Grid(image.width(), image.height(), Apportionment.of(image.values(), total));
  }

  /** Says what was done to the images, if anything. */
  Optional<String> describe(String images) {
    return switch (method) {
      case NONE -> Optional.empty();
      case EXACT ->
          Optional.of(
              images + " differ in total, so each was scaled to " + total + ", with no rounding");
      case ROUNDED ->
          Optional.of(
              String.format(
                  Locale.ROOT,
                  "%s are real-valued or differ in total, so each was scaled to a total of 10^14"
                      + " and rounded: by at most 1 at a pixel, and %.1e of the mass in all",
                  images,
                  pixels / 2.0 / total));
    };
  }
}
