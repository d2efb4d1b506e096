package org.dotmark.host.judging;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dotmark.host.Heartbeat;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.kind.KindAdapter;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;

/** Has the quickest bundled solver compute an optimum, and the referee check it. Thread-safe. */
public final class ReferenceSolver implements ProvenOptima.Source {
  private record Place(InstalledSolver solver, JudgingCpus cpus) {}

  private final SolverCatalog catalog;
  private final WorkerLauncher launcher;
  private final SolverLimits limits;
  private final UserNotices notices;
  private final Map<Place, SolverSession> sessions = new ConcurrentHashMap<>();

  public ReferenceSolver(
      SolverCatalog catalog, WorkerLauncher launcher, Duration timeout, UserNotices notices) {
    this.catalog = catalog;
    this.launcher = launcher;
    this.limits =
        new SolverLimits(
            timeout,
            SolverLimits.ampleMemory(),
            Duration.ZERO,
            SolverLimits.DEFAULT.startupTimeout());
    this.notices = notices;
  }

  @Override
  public Optional<BigInteger> prove(TransportProblem problem, JudgingCpus cpus) {
    InstalledSolver solver = catalog.reference(problem.kind(), problem.groundCost());
    SolverSession session =
        sessions.computeIfAbsent(
            new Place(solver, cpus),
            place ->
                new SolverSession(
                    launcher, solver, limits.withCores(cpus.threads()), cpus.pinned()));
    String what =
        "the optimum of a problem of %s with %s"
            .formatted(KindAdapter.of(problem.kind()).size(problem), solver.id());
    SolverAttempt attempt;
    synchronized (session) {
      try (Heartbeat alive = new Heartbeat("computing " + what, notices::note)) {
        attempt = session.attempt(problem);
      }
    }
    if (attempt instanceof SolverAttempt.Answered answered
        && Referee.judge(problem, answered.answer(), cpus.threads())
            instanceof Verdict.Optimal optimal) {
      return Optional.of(optimal.cost());
    }
    notices.warn(
        "cannot compute %s: %s. Answers that need it stay unchecked; see --reference-timeout"
            .formatted(
                what,
                attempt instanceof SolverAttempt.Failed failed
                    ? failed.reason()
                    : "its proof is not valid"));
    return Optional.empty();
  }

  @Override
  public void close() {
    sessions.values().forEach(SolverSession::close);
  }
}
