package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dotmark.acceptance.solvers.Careless;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckIT {
  @TempDir Path folder;

  @Test
  void aWrongAnswerIsShrunkToAProblemOnWhichSolveFailsToo() {
    Desk desk = new Desk(folder);
    new TestJar(Careless.Narrow.class).writeTo(desk, "my plugins/narrow.jar");
    Desk.Finished check = desk.dotmark("check", "my plugins/narrow.jar");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("FAIL  narrow, squared-euclidean: suboptimal", "is 4x1");
    String command = check.out().substring(check.out().indexOf("dotmark solve"));
    Desk.Finished solve =
        desk.start(
                new ProcessBuilder("sh", "-c", "\"$0\"/" + command, "" + Desk.LAUNCHER.getParent()))
            .finish();
    assertThat(solve.status()).isEqualTo(1);
    assertThat(solve.err()).contains("narrow: suboptimal");
  }

  @Test
  void decliningIsAllowedAndStateBetweenCallsIsPointedOut() {
    Desk desk = new Desk(folder);
    Path jar =
        new TestJar(Careless.Modest.class, Careless.Forgetful.class).writeTo(desk, "two.jar");
    Desk.Finished check = desk.dotmark("check", jar);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .contains("ok    modest, squared-euclidean", "it declines some problems", "one row only")
        .contains("FAIL  forgetful, squared-euclidean: crashed", "ArrayIndexOutOfBounds")
        .contains("Look for state kept between calls");
  }

  @Test
  void badPackagingIsAFaultAndAMissingFileIsBadUsage() {
    Desk desk = new Desk(folder);
    Path jar =
        new TestJar(Careless.Modest.class)
            .change(TestJar.INDEX, old -> null)
            .writeTo(desk, "a.jar");
    Desk.Finished check = desk.dotmark("check", jar);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("FAIL  packaging", "a.jar", "annotationProcessorPaths");
    assertThat(desk.dotmark("check b.jar").status()).isEqualTo(2);
  }
}
