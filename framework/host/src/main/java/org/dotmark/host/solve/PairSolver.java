package org.dotmark.host.solve;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.execution.Attempt;
import org.dotmark.host.execution.Isolation;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.judging.Optima;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** The front door for solving single problems. Nothing is ranked, so nothing is pinned. */
public final class PairSolver implements AutoCloseable {
  private final Catalog catalog;
  private final WorkerLauncher launcher;
  private final Optima optima;
  private final ResultAssembler assembler;

  @Inject
  PairSolver(
      Catalog catalog,
      Isolation isolation,
      WorkerLauncher launcher,
      Optima optima,
      Notices notices) {
    if (!catalog.added().isEmpty()) {
      isolation.warning().ifPresent(notices::warn);
    }
    this.catalog = catalog;
    this.launcher = launcher;
    this.optima = optima;
    this.assembler = new ResultAssembler(optima, isolation);
    Runtime.getRuntime().addShutdownHook(new Thread(launcher::cancel));
  }

  /** Calls the module's providers itself, since an injector takes longer than a small problem. */
  public static PairSolver open(
      Home home, List<Path> plugins, IsolationRequest request, Notices notices) {
    Duration unlimited = Limits.untimed(0).timeout();
    HostModule host =
        new HostModule(
            home, new HostModule.Workers(plugins, request, List.of(), false, unlimited), notices);
    Catalog catalog = host.catalog();
    Isolation isolation = host.isolation();
    WorkerLauncher launcher = new WorkerLauncher(home, isolation);
    return new PairSolver(catalog, isolation, launcher, host.optima(catalog, launcher), notices);
  }

  /** Returns the solver with an id, or without one the quickest for the cost. */
  public InstalledSolver solver(@Nullable String id, GroundCost cost) {
    return id == null ? catalog.reference(cost) : catalog.get(id);
  }

  /** Solves one problem in a fresh worker. */
  public Solution solve(InstalledSolver solver, Problem problem, Limits limits) {
    try (SolverSession session = session(solver, limits)) {
      return solve(session, problem);
    }
  }

  /** Returns a session that keeps its worker from problem to problem. */
  public SolverSession session(InstalledSolver solver, Limits limits) {
    return new SolverSession(launcher, solver, limits, OptionalInt.empty());
  }

  public Solution solve(SolverSession session, Problem problem) {
    Attempt attempt = session.attempt(problem);
    Result result = assembler.assemble(session.solver(), problem, attempt, OptionalInt.empty());
    return new Solution(
        problem,
        result,
        attempt instanceof Attempt.Answered answered && result.status().solved()
            ? Optional.of(answered.answer())
            : Optional.empty());
  }

  @Override
  public void close() {
    optima.close();
  }
}
