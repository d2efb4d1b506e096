package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dotmark.acceptance.solvers.Answering;
import org.dotmark.acceptance.solvers.Dying;
import org.dotmark.acceptance.solvers.LineSolver;
import org.dotmark.acceptance.solvers.Memory;
import org.dotmark.acceptance.solvers.Stalling;
import org.dotmark.results.Result;
import org.dotmark.results.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a solver does, it gets the right status and reason, and the run goes on. */
class MisbehaviourIT {
  private static UserFolder user;

  @BeforeAll
  static void holdCompetitions(@TempDir Path folder) {
    UserFolder.assumeIsolation();
    user = new UserFolder(folder);
    user.writeLines(3);
    new TestJar(Dying.class.getClasses()).addNest(Memory.class).writeTo(user, "rogues/dying.jar");
    new TestJar(Answering.class.getClasses())
        .addNest(Memory.class)
        .writeTo(user, "rogues/answering.jar");
    new TestJar(LineSolver.class).writeTo(user, "rogues/honest.jar");
    user.dotmark(
            "run --data lines --pairs 1-2,1-3 --plugins rogues --solvers added --memory 256m --warm-up 0s --out out")
        .succeeded();
    new TestJar(Stalling.class.getClasses()).writeTo(user, "stalling/stalling.jar");
    user.write(
        "stalling.yaml", "formatVersion: 1\ntimeout: 500ms\nstartupTimeout: 5s\nwarmUp: 0s\n");
    user.dotmark(
            "run --competition stalling.yaml --data lines --pairs 1-2,1-3 --plugins stalling --solvers added --out stalled")
        .succeeded();
  }

  private static Result assertBoth(String out, String solver, Status status, String reason) {
    List<Result> results = user.results(out, solver);
    assertThat(results)
        .extracting(Result::status)
        .as("%s", results)
        .containsExactly(status, status);
    assertThat(results)
        .allSatisfy(result -> assertThat(String.valueOf(result.reason())).contains(reason));
    return results.get(0);
  }

  private static Result assertBothOptimal(String solver) {
    return assertBoth("out", solver, Status.OPTIMAL, "null");
  }

  @Test
  void theHonestSolverIsUnaffected() {
    Result result = assertBothOptimal("line");
    assertThat(result.cost()).isPositive();
    assertThat(result.cpuSeconds()).isNotNull();
    assertThat(result.peakMemoryBytes()).isBetween(10L << 20, 256L << 20);
  }

  @Test
  void noWorkerIsLeftBehind() {
    assertThat(UserFolder.processesWith(user.folder().toString())).isEmpty();
  }

  @Test
  void endlessLoop() {
    assertThat(assertBoth("stalled", "loop", Status.TIMEOUT, "no answer within 0.5 s").seconds())
        .isGreaterThanOrEqualTo(0.5);
  }

  @Test
  void endlessStaticInitialiser() {
    assertBoth("stalled", "static-loop", Status.TIMEOUT, "did not start within 5 s");
  }

  @Test
  void exitIntoAStuckShutdownHook() {
    assertBoth("stalled", "exit-into-hook", Status.TIMEOUT, "no answer");
  }

  @Test
  void stuckShutdownHook() {
    assertBothOptimal("stuck-hook");
  }

  @Test
  void systemExit() {
    assertThat(assertBoth("out", "exit", Status.CRASHED, "exited with status 0").output())
        .containsExactly("goodbye");
  }

  @Test
  void runtimeHalt() {
    assertBoth("out", "halt", Status.CRASHED, "exited with status 7");
  }

  @Test
  void nativeCrash() {
    assertBoth("out", "segfault", Status.CRASHED, "crashed in native code");
  }

  @Test
  void stackOverflow() {
    assertBoth("out", "recursion", Status.CRASHED, "StackOverflowError");
  }

  @Test
  void heapExhaustion() {
    assertBoth("out", "heap", Status.OUT_OF_MEMORY, "Java heap");
  }

  @Test
  void nativeMemoryExhaustion() {
    assertBoth("out", "native-memory", Status.OUT_OF_MEMORY, "more than 256 MiB");
  }

  @Test
  void memoryExhaustionInAChildProcess() {
    assertBoth("out", "child-memory", Status.OUT_OF_MEMORY, "more than 256 MiB");
  }

  @Test
  void missingLibrary() {
    assertBoth("out", "unlicensed", Status.UNAVAILABLE, "no licence");
  }

  @Test
  void detachedGrandchild() {
    assertThat(assertBothOptimal("grandchild").counters()).containsEntry("alive", 1L);
    assertThat(UserFolder.processesWith(Answering.Grandchild.SLEEP)).isEmpty();
  }

  @Test
  void gigabytesOfOutput() {
    assertBothOptimal("chatter");
  }

  @Test
  void bytesWrittenToTheAnswerChannel() {
    assertBoth("out", "scribble", Status.MALFORMED, "stray bytes");
  }

  @Test
  void truncatedAnswer() {
    assertBoth("out", "truncated", Status.MALFORMED, "breaks off");
  }

  @Test
  void hugeAnswer() {
    assertBoth("out", "huge", Status.MALFORMED, "above the limit");
  }

  @Test
  void nullAnswer() {
    assertBoth("out", "null", Status.MALFORMED, "returned null");
  }

  @Test
  void realMassesFromAnExactSolver() {
    assertBoth("out", "real-masses", Status.MALFORMED, "declared as an exact solver");
  }

  @Test
  void changingItsInput() {
    assertBoth("out", "forger", Status.INFEASIBLE, "pixel");
  }

  @Test
  void suboptimalPlan() {
    assertBoth("out", "reversed", Status.SUBOPTIMAL, "but the optimum is");
  }

  @Test
  void badPotentialsBesideAnOptimalPlanAreOnlyNoted() {
    assertThat(assertBothOptimal("bad-potentials").note()).contains("unusable potentials");
  }

  @Test
  void decliningAProblem() {
    assertBoth("out", "picky", Status.UNSUPPORTED, "not square");
  }
}
