package org.dotmark.sinkhorn;

import java.util.Arrays;
import org.dotmark.transport.approximate.LineBands;
import org.dotmark.transport.approximate.ShareImage;
import org.dotmark.transport.support.ThreadTeam;

/**
 * One image with its potential. The entropic plan moves share(x) share(y) exp((u(x) + v(y) - c(x,
 * y)) / epsilon), which makes the potentials smooth, and gives them a meaning at empty pixels.
 *
 * <p>The Gibbs kernel is a product of one factor for each axis. The two images are laid out
 * transposed to each other, and each holds the factor along its own lines. So within a step the
 * bands need nothing of each other, and between steps the sides hand over one array.
 */
final class SinkhornSide {
  final double[] potential;

  private final LineBands lines;
  private final SinkhornBand[] bands;

  /** What the last step left for the other side, in that side's layout. */
  private final double[] handed;

  // By member of the team.
  private final double[][] values;
  private final double[][] products;

  SinkhornSide(ShareImage image, double[] potential, ThreadTeam team) {
    this.potential = potential;
    lines = new LineBands(image.lines, image.length, team);
    handed = new double[potential.length];
    values = lines.buffers(LineKernel.RUN);
    products = lines.buffers(LineKernel.RUN);
    bands = new SinkhornBand[lines.count()];
    lines.forEach(
        (band, member) ->
            bands[band] =
                new SinkhornBand(
                    image.shares, potential, lines.start(band), lines.pixels(band), image.length));
  }

  /** Makes a kernel with this potential absorbed, and gives the rows its soft c-transform. */
  void absorbInto(SinkhornSide rows, double epsilon) {
    lines.forEach(
        (band, member) -> {
          bands[band].startAsColumns(values[member], epsilon);
          hand(band, member);
        });
    rows.lines.forEach(
        (band, member) -> {
          rows.bands[band].startAsRows(rows.take(this, band, member), epsilon);
          rows.hand(band, member);
        });
  }

  /** Fits this side's marginal, and returns the misfit before. */
  double fitAsColumns(SinkhornSide rows, double overshoot) {
    return lines.sum(
        (band, member) -> {
          double misfit =
              bands[band].fitColumns(take(rows, band, member), products[member], overshoot);
          hand(band, member);
          return misfit;
        });
  }

  double fitAsRows(SinkhornSide columns, double overshoot) {
    return lines.sum(
        (band, member) -> {
          double misfit =
              bands[band].fitRows(take(columns, band, member), products[member], overshoot);
          hand(band, member);
          return misfit;
        });
  }

  /**
   * Fits the rows exactly, and takes both scalings into the potentials. Returns the misfit before.
   */
  double endAsRows(SinkhornSide columns, double epsilon) {
    columns.lines.forEach((band, member) -> columns.bands[band].endAsColumns(epsilon));
    return lines.sum(
        (band, member) ->
            bands[band].endAsRows(take(columns, band, member), products[member], epsilon));
  }

  private double[] take(SinkhornSide other, int band, int member) {
    int end = lines.pixels(band);
    System.arraycopy(other.handed, lines.start(band), values[member], 0, end);
    // A run may reach past the band's end with weights of 0, and must find numbers there.
    Arrays.fill(values[member], end, end + LineKernel.RUN, 0);
    return values[member];
  }

  private void hand(int band, int member) {
    lines.transpose(band, values[member], handed);
  }
}
