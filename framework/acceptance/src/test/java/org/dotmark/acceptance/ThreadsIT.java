package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.dotmark.acceptance.solvers.ParallelSolvers;
import org.dotmark.host.isolation.HostCpus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The threads of the commands that time nothing. */
class ThreadsIT {
  private static final String PAIR = " lines/line01.csv lines/line02.csv";
  private static final String SOLVE =
      "\"$0\" solve" + PAIR + " --plugins solvers.jar --solver counting --json";

  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    user = new UserFolder(folder);
    user.writeLines(2);
  }

  @Test
  void aSolverIsToldOfTheCoresWithinTheAffinityOrOfTheNumberGiven() {
    assumeTrue(HostCpus.granted().size() > 1, "this takes two CPUs");
    new TestJar(ParallelSolvers.Counting.class).writeTo(user, "solvers.jar");
    String onOneCpu = "taskset -c " + HostCpus.granted().get(0) + " ";
    assertTold(Runtime.getRuntime().availableProcessors(), SOLVE);
    assertTold(1, onOneCpu + SOLVE);
    assertTold(3, onOneCpu + SOLVE + " --threads 3");
  }

  private void assertTold(int threads, String script) {
    assertThat(user.shell(script).succeeded().out())
        .containsPattern("\"told\" ?: ?" + threads + "\\b");
  }

  @Test
  void aBadNumberIsRefused() {
    assertRefused("distances" + PAIR + " --threads 0", "--threads is 0, but must be at least 1");
    assertRefused(
        "score" + PAIR + " --plan p.csv --threads 99999",
        "--threads is 99999, but must be at most");
  }

  private void assertRefused(String line, String message) {
    UserFolder.Finished refused = user.dotmark(line);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }
}
