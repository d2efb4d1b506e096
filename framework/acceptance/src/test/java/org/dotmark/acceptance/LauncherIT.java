package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers among awkward locales and Javas, and on file systems with awkward locks. */
class LauncherIT {
  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    user = new UserFolder(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX", "LC_CTYPE=UTF-8"})
  void anAccentOpensUnderALocaleThatIsNotInstalled(String locale) {
    String script =
        """
        name=$(printf 'caf\\303\\251'); mkdir "$name"; unset LANG LC_ALL LC_CTYPE
        env %s "$0" solvers --plugins "$name"
        """;
    assertThat(user.shell(script.formatted(locale)).succeeded().out()).contains("simplex");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, true", "11.0.22, false"})
  void anOldJavaIsNamed(String version, boolean hasReleaseFile) {
    user.writeTool(
        "jdk/bin/java", "echo 'openjdk version \"%s\" 2024-01-16' >&2".formatted(version));
    if (hasReleaseFile) {
      user.write("jdk/release", "JAVA_VERSION=\"" + version + "\"\n");
    }
    UserFolder.Finished run = user.shell("JAVA_HOME=$PWD/jdk \"$0\" solvers");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("is Java " + version + ",", "Java 17", "JAVA_HOME");
  }

  /** NFS refuses an exclusive lock unless the descriptor is open for writing: see flock(2). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"echo >&9 | false", "exit 71 | true"})
  void aCheckoutBuildsWhateverItsLocks(String flock, boolean warns) throws IOException {
    for (String file :
        new String[] {"bin/dotmark", "framework/distribution/src/bin/environment.sh"}) {
      user.write(file, Files.readString(UserFolder.CHECKOUT.resolve(file)));
    }
    user.write("pom.xml", "");
    user.writeTool("tools/flock", flock);
    user.writeTool("built/bin/dotmark", "echo started");
    user.writeTool("tools/mvn", "cp -r built framework/distribution/target/dotmark");

    UserFolder.Finished run = user.shell("PATH=$PWD/tools:$PATH sh bin/dotmark").succeeded();
    assertThat(run.out()).isEqualTo("started\n");
    assertThat(run.err().contains("has no file locks")).isEqualTo(warns);
  }

  @Test
  void aRunWorksWithoutFileLocksAndStillRespectsAnother() {
    user.writeLines(2);
    user.compileStandIn("no-locks.cpp", "no-locks.so", "");
    String run =
        "LD_PRELOAD=$PWD/no-locks.so \"$0\" run --data lines --solvers simplex --warm-up 0s --out ";
    Path owner = user.write("busy/.lock.owner", "7 on another-node\n");

    assertThat(user.shell(run + "busy").err())
        .contains("another run is using", "remove busy/.lock.owner");
    assertThat(owner).exists();
    user.shell(run + "out").succeeded();
    assertThat(user.results("out").complete()).isTrue();
    assertThat(user.folder().resolve("out/.lock.owner")).doesNotExist();
  }
}
