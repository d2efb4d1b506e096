package org.dotmark.host.judge;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.HostException;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.Entrant;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Contestant;
import org.dotmark.host.session.Limits;
import org.dotmark.host.session.WorkerLauncher;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;

/**
 * Optimal costs whose certificates the referee has checked, in the ground cost's own unit. A
 * bundled solver supplies those that are not known yet. Thread-safe.
 */
@Singleton
public final class Optima implements AutoCloseable {
  private final Catalog catalog;
  private final WorkerLauncher launcher;
  private final OptimaCache cache = new OptimaCache(CacheFolder.locate());
  private final Map<String, BigInteger> proven = new ConcurrentHashMap<>();
  private final Map<Seat, Contestant> references = new ConcurrentHashMap<>();

  private record Seat(GroundCost cost, OptionalInt cpu) {}

  @Inject
  public Optima(Catalog catalog, WorkerLauncher launcher) {
    this.catalog = catalog;
    this.launcher = launcher;
  }

  /** Returns a problem's optimum, from the cache if it is there. */
  public BigInteger of(Problem problem, OptionalInt cpu) {
    String key = OptimaCache.key(problem);
    BigInteger known = proven.get(key);
    return known != null ? known : cache.read(key).orElseGet(() -> prove(key, problem, cpu));
  }

  /** Returns a problem's optimum. The cache may confirm a claim, but only a proof refutes it. */
  public BigInteger confirm(Problem problem, BigInteger claimed, OptionalInt cpu) {
    String key = OptimaCache.key(problem);
    BigInteger known = proven.get(key);
    return known != null
        ? known
        : cache.read(key).filter(claimed::equals).orElseGet(() -> prove(key, problem, cpu));
  }

  /** Takes an optimum that the referee has just proved. */
  void remember(Problem problem, BigInteger optimum) {
    remember(OptimaCache.key(problem), optimum);
  }

  private void remember(String key, BigInteger optimum) {
    if (proven.put(key, optimum) == null && cache.read(key).filter(optimum::equals).isEmpty()) {
      cache.write(key, optimum);
    }
  }

  private BigInteger prove(String key, Problem problem, OptionalInt cpu) {
    Entrant solver = catalog.reference(problem.groundCost());
    Contestant reference =
        references.computeIfAbsent(
            new Seat(problem.groundCost(), cpu),
            seat -> new Contestant(launcher, solver, Limits.untimed(Limits.ampleMemory()), cpu));
    Attempt attempt;
    synchronized (reference) {
      attempt = reference.attempt(problem);
    }
    String failure = "its certificate is not valid";
    if (attempt instanceof Attempt.Failed failed) {
      failure = failed.reason();
    } else if (Referee.judge(problem, ((Attempt.Answered) attempt).answer())
        instanceof Verdict.Optimal optimal) {
      remember(key, optimal.cost());
      return optimal.cost();
    }
    throw new HostException("cannot get a certified optimum from " + solver.id() + ": " + failure);
  }

  @Override
  public void close() {
    references.values().forEach(Contestant::close);
  }
}
