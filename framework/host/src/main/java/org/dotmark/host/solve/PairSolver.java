package org.dotmark.host.solve;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dotmark.host.Installation;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.host.judging.JudgingCpus;
import org.dotmark.host.judging.ProvenOptima;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.ProblemKind;
import org.dotmark.model.TransportProblem;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** The front door for solving single problems. Nothing is ranked, so nothing is pinned. */
public final class PairSolver implements AutoCloseable {
  private final SolverCatalog catalog;
  private final WorkerLauncher launcher;
  private final ProvenOptima optima;
  private final ResultAssembler assembler;
  private final JudgingCpus cpus;

  @Inject
  PairSolver(
      SolverCatalog catalog,
      Isolation isolation,
      WorkerLauncher launcher,
      ProvenOptima optima,
      UserNotices notices) {
    if (!catalog.added().isEmpty()) {
      isolation.warning().ifPresent(notices::warn);
    }
    this.catalog = catalog;
    this.launcher = launcher;
    this.optima = optima;
    this.assembler = new ResultAssembler(optima, isolation);
    this.cpus = JudgingCpus.ONE;
    Runtime.getRuntime().addShutdownHook(new Thread(launcher::cancel));
  }

  private PairSolver(PairSolver other, JudgingCpus cpus) {
    this.catalog = other.catalog;
    this.launcher = other.launcher;
    this.optima = other.optima;
    this.assembler = other.assembler;
    this.cpus = cpus;
  }

  /** Returns a view that judges, and computes optima, on so many threads instead of one. */
  PairSolver judgingOn(int threads) {
    return new PairSolver(this, new JudgingCpus(CpuSet.ANY, threads));
  }

  /** Calls the module's providers itself, since an injector takes longer than a small problem. */
  public static PairSolver open(
      Installation home, List<Path> plugins, IsolationRequest request, UserNotices notices) {
    Duration unlimited = SolverLimits.untimed(0).timeout();
    HostModule host =
        new HostModule(
            home, new HostModule.Workers(plugins, request, List.of(), false, unlimited), notices);
    SolverCatalog catalog = host.catalog();
    Isolation isolation = host.isolation();
    WorkerLauncher launcher = new WorkerLauncher(home, isolation, notices);
    return new PairSolver(catalog, isolation, launcher, host.optima(catalog, launcher), notices);
  }

  /** Returns the solver with an id, or without one the quickest for images at the cost. */
  public InstalledSolver solver(@Nullable String id, GroundCost cost) {
    return id == null ? catalog.reference(ProblemKind.IMAGES, cost) : catalog.get(id);
  }

  SolverCatalog catalog() {
    return catalog;
  }

  /** Solves one problem in a fresh worker. */
  public SolvedPair solve(InstalledSolver solver, TransportProblem problem, SolverLimits limits) {
    try (SolverSession session = session(solver, limits)) {
      return solve(session, problem);
    }
  }

  /** Returns a session that keeps its worker from problem to problem. */
  public SolverSession session(InstalledSolver solver, SolverLimits limits) {
    return new SolverSession(launcher, solver, limits, CpuSet.ANY);
  }

  public SolvedPair solve(SolverSession session, TransportProblem problem) {
    return settle(judge(session, problem));
  }

  /** Certifies an approximate answer that was computed elsewhere. */
  public SolvedPair score(TransportProblem problem, Answer answer) {
    return settle(judge(problem, answer));
  }

  /** Returns what the referee alone finds. An answer that needs the optimum is left unchecked. */
  SolvedPair judge(SolverSession session, TransportProblem problem) {
    SolverAttempt attempt = session.attempt(problem);
    Optional<Answer> answer =
        attempt instanceof SolverAttempt.Answered answered
            ? Optional.of(answered.answer())
            : Optional.empty();
    return new SolvedPair(
        problem, assembler.judge(session.solver(), problem, attempt, cpus), answer);
  }

  SolvedPair judge(TransportProblem problem, Answer answer) {
    return new SolvedPair(problem, assembler.judge(problem, answer, cpus), Optional.of(answer));
  }

  /** Holds an answer against the optimum, and drops it unless it counts. */
  SolvedPair settle(SolvedPair judged) {
    Result result = assembler.settle(judged.result(), judged.problem(), cpus);
    return new SolvedPair(
        judged.problem(), result, judged.answer().filter(answer -> result.status().solved()));
  }

  /** Returns the optimum, in pixels, against which an answer has just been settled. */
  BigDecimal optimum(TransportProblem problem) {
    return optima.of(problem, checkedJustNow -> true, cpus).orElseThrow();
  }

  @Override
  public void close() {
    optima.close();
  }
}
