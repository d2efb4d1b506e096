package org.dotmark.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.dotmark.host.Home;
import org.dotmark.host.Printable;
import org.dotmark.host.Units;
import org.dotmark.host.check.Checker;
import org.dotmark.host.check.Finding;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.GroundCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Test a solver's packaging, and its answers to small awkward problems.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "JAR",
      description =
          "A solver's jar, .solver.yaml descriptor or built project, or a folder of them.")
  Path plugin = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a failing problem is written. Default: dotmark-check.")
  Path out = Path.of("dotmark-check");

  @Option(
      names = "--accuracy",
      paramLabel = "ERROR",
      description = "Asked of approximate solvers. Default: 1e-1.")
  String accuracyText = "1e-1";

  @Option(names = "--timeout", paramLabel = "TIME", description = "For each problem. Default: 10s.")
  String timeout = "10s";

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The solver's memory limit. Default: 4g.")
  String memory = "4g";

  @Mixin WorkerOptions workers = new WorkerOptions();

  private boolean faulty;

  @Override
  public Integer call() {
    double accuracy = Units.accuracy("--accuracy", accuracyText);
    Limits limits =
        new Limits(
            Units.timeLimit("--timeout", timeout),
            Units.memory("--memory", memory),
            Duration.ZERO,
            Limits.DEFAULT.startupTimeout());
    try (Checker checker =
        new Checker(Home.locate(), plugin, workers.request(), Terminal.NOTICES)) {
      checker.packagingFaults().forEach(fault -> fail("packaging: " + fault));
      for (InstalledSolver solver : checker.solvers()) {
        print("ok    " + solver.id() + " " + solver.declared().version() + ": packaging");
        InstalledSolver.blankMetadata(solver.toRecord())
            .ifPresent(reminder -> print("note  " + reminder));
        for (GroundCost cost : solver.declared().costs()) {
          report(
              checker,
              solver.id() + ", " + cost.id(),
              checker.examine(solver, cost, accuracy, limits));
        }
      }
    }
    return faulty ? Dotmark.FAILED : 0;
  }

  private void report(Checker checker, String subject, Finding finding) {
    if (finding instanceof Finding.Passed passed) {
      print("ok    " + subject + ": " + passed.solved() + " problems");
      passed.remarks().forEach(remark -> print("note  " + remark));
    } else if (finding instanceof Finding.Idle idle) {
      fail(subject + ": " + idle.reason());
    } else if (finding instanceof Finding.Inaccurate inaccurate) {
      fail(
          "%s: it misses the accuracy %s on %s of the %s larger problems, such as this one:"
              .formatted(subject, accuracyText, inaccurate.missed(), inaccurate.counted()));
      print("      " + checker.reproduce(inaccurate.example(), out));
    } else if (finding instanceof Finding.Failed failed) {
      Solution smallest = failed.smallest();
      fail(subject + ": " + smallest.result().status().id() + ": " + smallest.result().reason());
      if (smallest.result().output() != null) {
        smallest.result().output().forEach(line -> print("      | " + line));
      }
      print(
          "      Found among the problems of the kind '%s'. The smallest that fails is %sx%s:"
              .formatted(failed.family(), smallest.problem().width(), smallest.problem().height()));
      print("      " + checker.reproduce(smallest, out));
      if (!failed.repeatable()) {
        print(
            "      A fresh worker does not fail so. Look for state kept between calls, or chance.");
      }
    }
  }

  private void fail(String fault) {
    faulty = true;
    print("FAIL  " + fault);
  }

  private static void print(String line) {
    System.out.println(Printable.line(line));
  }
}
