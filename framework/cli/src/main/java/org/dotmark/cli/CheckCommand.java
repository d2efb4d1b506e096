package org.dotmark.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.dotmark.host.Home;
import org.dotmark.host.Printable;
import org.dotmark.host.Units;
import org.dotmark.host.check.Conformance;
import org.dotmark.host.check.Finding;
import org.dotmark.host.check.Packaging;
import org.dotmark.host.check.Reproducer;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.Entrant;
import org.dotmark.host.entry.Metadata;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Limits;
import org.dotmark.host.solve.Solution;
import org.dotmark.host.solve.Workbench;
import org.dotmark.model.GroundCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Test a solver's packaging, and its answers to small awkward problems.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JAR", description = "A solver's jar, or a .solver.yaml descriptor.")
  Path plugin = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a failing problem is written. Default: dotmark-check.")
  Path out = Path.of("dotmark-check");

  @Option(names = "--timeout", paramLabel = "TIME", description = "For each problem. Default: 10s.")
  String timeout = "10s";

  @Option(names = "--memory", paramLabel = "SIZE", description = "Default: 4g.")
  String memory = "4g";

  @Mixin WorkerOptions workers = new WorkerOptions();

  private boolean faulty;

  @Override
  public Integer call() {
    Limits limits =
        new Limits(
            Units.timeLimit("--timeout", timeout),
            Units.memory("--memory", memory),
            Duration.ZERO,
            Limits.DEFAULT.startupTimeout());
    Home home = Home.locate();
    Catalog catalog = Catalog.scan(home, List.of(plugin));
    Packaging packaging = Packaging.of(catalog, plugin);
    packaging.faults().forEach(fault -> fail("packaging: " + fault));
    try (Workbench bench =
        new Workbench(home, catalog, workers.request(), List.of(), Terminal::warn)) {
      for (Entrant solver : packaging.solvers()) {
        print("ok    " + solver.id() + " " + solver.declared().version() + ": packaging");
        Metadata.reminder(solver.toRecord()).ifPresent(reminder -> print("note  " + reminder));
        for (GroundCost cost : solver.declared().costs()) {
          report(
              solver.id() + ", " + cost.id(), new Conformance(bench, solver, limits).examine(cost));
        }
      }
    }
    return faulty ? Dotmark.FAILED : 0;
  }

  private void report(String subject, Finding finding) {
    if (finding instanceof Finding.Passed passed) {
      print("ok    " + subject + ": " + passed.solved() + " problems");
      passed.remarks().forEach(remark -> print("note  " + remark));
    } else if (finding instanceof Finding.Idle idle) {
      fail(subject + ": " + idle.reason());
    } else if (finding instanceof Finding.Failed failed) {
      Solution smallest = failed.smallest();
      fail(subject + ": " + smallest.ruling().status().id() + ": " + smallest.ruling().reason());
      if (smallest.attempt() instanceof Attempt.Failed attempt) {
        attempt.output().forEach(line -> print("      | " + line));
      }
      print(
          "      Found among the problems of the kind '%s'. The smallest that fails is %sx%s:"
              .formatted(failed.family(), smallest.problem().width(), smallest.problem().height()));
      print("      " + Reproducer.write(smallest, plugin, out));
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
