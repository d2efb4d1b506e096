package org.dotmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dotmark.model.GroundCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixCsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1.csv", "+1.csv", "-1.csv", "@A1.csv", " =1.csv"})
  void aNameNeverStartsAFormula(String name) {
    assertThat(MatrixCsv.cell(name)).isEqualTo("./" + name);
  }

  @Test
  void namesStayInTheirCellsOnBothSides(@TempDir Path folder) {
    Path file = folder.resolve("matrix.csv");
    new MatrixCsv(
            GroundCost.EUCLIDEAN,
            List.of("a,=b.png", "=\"\u00e9\".png"),
            List.of("two\nlines.png", "-x.png"),
            new double[][] {{0.1, 2}, {1e-7, 1.0 / 3}})
        .write(file);
    assertThat(file)
        .content(UTF_8)
        .isEqualTo(
            """
            euclidean,"two
            lines.png",./-x.png
            "a,=b.png",0.1,2.0
            "./=""\u00e9"".png",1.0E-7,0.3333333333333333
            """);
    assertThat(MatrixCsv.isOne(file)).isTrue();
  }
}
