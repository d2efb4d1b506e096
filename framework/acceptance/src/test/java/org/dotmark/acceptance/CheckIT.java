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
    UserFolder user = new UserFolder(folder);
    new TestJar(Careless.Narrow.class).writeTo(user, "my plugins/narrow.jar");
    UserFolder.Finished check = user.dotmark("check", "my plugins/narrow.jar");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("FAIL  narrow, squared-euclidean: suboptimal", "is 4x1");
    String command = check.out().substring(check.out().indexOf("dotmark solve"));
    UserFolder.Finished solve =
        user.start(
                new ProcessBuilder(
                    "sh", "-c", "\"$0\"/" + command, "" + UserFolder.LAUNCHER.getParent()))
            .finish();
    assertThat(solve.status()).isEqualTo(1);
    assertThat(solve.err()).contains("narrow: suboptimal");
  }

  @Test
  void decliningIsAllowedAndStateBetweenCallsIsPointedOut() {
    UserFolder user = new UserFolder(folder);
    Path jar =
        new TestJar(Careless.Modest.class, Careless.Forgetful.class).writeTo(user, "two.jar");
    UserFolder.Finished check = user.dotmark("check", jar);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .contains("ok    modest, squared-euclidean", "it declines some problems", "one row only")
        .contains("FAIL  forgetful, squared-euclidean: crashed", "ArrayIndexOutOfBounds")
        .contains("Look for state kept between calls");
  }

  @Test
  void badPackagingIsAFaultAndAMissingFileIsBadUsage() {
    UserFolder user = new UserFolder(folder);
    Path jar =
        new TestJar(Careless.Modest.class)
            .change(TestJar.INDEX, old -> null)
            .writeTo(user, "a.jar");
    UserFolder.Finished check = user.dotmark("check", jar);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("FAIL  packaging", "a.jar", "annotationProcessorPaths");
    assertThat(user.dotmark("check b.jar").status()).isEqualTo(2);
  }
}
