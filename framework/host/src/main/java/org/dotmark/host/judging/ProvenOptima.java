package org.dotmark.host.judging;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dotmark.model.TransportProblem;
import org.dotmark.ranking.CostSettlement;

/** Optimal costs, in pixels, whose certificates the referee has checked. Thread-safe. */
public final class ProvenOptima implements AutoCloseable {
  /** Supplies the optima that are not known yet, in the ground cost's own unit. */
  public interface Source {
    /** Returns nothing if it fails. It may use the given CPUs. */
    Optional<BigInteger> prove(TransportProblem problem, JudgingCpus cpus);

    default void close() {}
  }

  private final Source source;
  private final OptimaCache cache;

  /** Failures are kept too, so that no problem takes the source's whole time limit twice. */
  private final Map<String, Optional<BigInteger>> proven = new ConcurrentHashMap<>();

  public ProvenOptima(Source source, Path cacheFolder) {
    this.source = source;
    this.cache = new OptimaCache(cacheFolder);
  }

  /**
   * Returns a problem's optimum, unless it cannot be computed.
   *
   * @param plausible a cached value that fails this is computed again, in case the cache is damaged
   */
  public Optional<BigDecimal> of(
      TransportProblem problem, Predicate<BigDecimal> plausible, JudgingCpus cpus) {
    String key = OptimaCache.key(problem);
    Function<BigInteger, BigDecimal> inPixels =
        cost -> CostSettlement.inPixels(new BigDecimal(cost), problem.groundCost());
    if (!proven.containsKey(key)) {
      Optional<BigDecimal> cached = cache.read(key).map(inPixels).filter(plausible);
      if (cached.isPresent()) {
        return cached;
      }
      source.prove(problem, cpus).ifPresent(optimum -> remember(key, optimum));
    }
    return proven.computeIfAbsent(key, failed -> Optional.empty()).map(inPixels);
  }

  /** Takes an optimum that the referee has just proved. */
  void remember(TransportProblem problem, BigInteger optimum) {
    remember(OptimaCache.key(problem), optimum);
  }

  private void remember(String key, BigInteger optimum) {
    Optional<BigInteger> value = Optional.of(optimum);
    if (!value.equals(proven.put(key, value)) && !value.equals(cache.read(key))) {
      cache.write(key, optimum);
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
