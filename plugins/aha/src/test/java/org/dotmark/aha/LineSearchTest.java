package org.dotmark.aha;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.dotmark.aha.LineSearch.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSearchTest {
  private final List<Sample> taken = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-2, 1, 1e2, 1e6})
  void meetsTheWolfeConditionsOnAParabola(double minimum) {
    assertWolfe(t -> new Sample(t, t * (t - 2 * minimum), 2 * (t - minimum)));
  }

  /** Such corners arise where a cell crosses a region without mass. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.3, 7, 1e4})
  void meetsTheWolfeConditionsAtARoundedCorner(double corner) {
    assertWolfe(
        t -> {
          double value = Math.hypot(t - corner, 1e-3 * corner);
          return new Sample(t, value, (t - corner) / value);
        });
  }

  @Test
  void givesUpWhenTheValuesNeverFall() {
    assertThat(LineSearch.finds(new Sample(0, 0, -1), t -> new Sample(t, 1, -1))).isFalse();
  }

  private void assertWolfe(DoubleFunction<Sample> line) {
    Sample start = line.apply(0);
    boolean found =
        LineSearch.finds(
            start,
            step -> {
              taken.add(line.apply(step));
              return line.apply(step);
            });
    Sample last = taken.get(taken.size() - 1);
    assertThat(found).isTrue();
    assertThat(last.value())
        .isLessThanOrEqualTo(
            start.value() + LineSearch.SUFFICIENT_DECREASE * last.step() * start.slope());
    assertThat(Math.abs(last.slope()))
        .isLessThanOrEqualTo(-LineSearch.SUFFICIENT_FLATTENING * start.slope());
    assertThat(taken).hasSizeLessThan(20);
  }
}
