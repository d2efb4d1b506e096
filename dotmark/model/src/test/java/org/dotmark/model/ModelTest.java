package org.dotmark.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Property(tries = 5000, seed = "1")
  void theEuclideanCostIsTheDistanceRoundedUp(
      @ForAll @IntRange(min = -4095, max = 4095) int dx,
      @ForAll @IntRange(min = -4095, max = 4095) int dy) {
    BigInteger square = BigInteger.valueOf(dx * dx + dy * dy).multiply(BigInteger.TEN.pow(12));
    BigInteger floor = square.sqrt();
    long expected = floor.longValueExact() + (floor.pow(2).equals(square) ? 0 : 1);
    assertThat(GroundCost.EUCLIDEAN.of(dx, dy)).isEqualTo(expected);
  }

  @Test
  void aGridCannotBeChangedThroughItsArrays() {
    long[] masses = {1, 2};
    Grid grid = new Grid(2, 1, masses);
    masses[0] = 9;
    grid.masses()[1] = 9;
    assertThat(grid.masses()).containsExactly(1, 2);
  }

  @Test
  void refusesNegativeAndOverflowingMasses() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Grid(2, 1, new long[] {1, -1}))
        .withMessageContaining("pixel 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Grid(2, 1, new long[] {1, Long.MAX_VALUE}))
        .withMessageContaining("2^62");
  }

  @Test
  void refusesUnequalTotals() {
    Grid one = new Grid(1, 1, new long[] {1});
    Grid two = new Grid(1, 1, new long[] {2});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Problem(one, two, GroundCost.MANHATTAN))
        .withMessageContaining("1 and 2");
  }
}
