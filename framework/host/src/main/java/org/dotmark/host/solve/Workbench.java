package org.dotmark.host.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.Entrant;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.host.isolation.IsolationRequest;
import org.dotmark.host.judge.Judge;
import org.dotmark.host.judge.Optima;
import org.dotmark.host.judge.Ruling;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Contestant;
import org.dotmark.host.session.Limits;
import org.dotmark.host.session.WorkerLauncher;
import org.dotmark.model.Problem;

/**
 * Workers and a judge for commands that rank nothing, so nothing is pinned. It is wired by hand,
 * because an injector would take longer than a small problem.
 */
public final class Workbench implements AutoCloseable {
  private final WorkerLauncher launcher;
  private final Optima optima;
  private final Judge judge;

  /** Takes, as {@code secrets}, the user's files that no worker may see. */
  public Workbench(
      Home home, Catalog catalog, IsolationRequest request, List<Path> secrets, Notices notices) {
    List<Path> hidden = new ArrayList<>(secrets);
    hidden.add(CacheFolder.locate());
    Isolation isolation = Isolation.probe(request, hidden, false);
    if (!catalog.added().isEmpty()) {
      isolation.warning().ifPresent(notices::warn);
    }
    this.launcher = new WorkerLauncher(home, isolation);
    this.optima = new Optima(catalog, launcher);
    this.judge = new Judge(optima);
    Runtime.getRuntime().addShutdownHook(new Thread(launcher::cancel));
  }

  public Contestant contestant(Entrant entrant, Limits limits) {
    return new Contestant(launcher, entrant, limits, OptionalInt.empty());
  }

  public Ruling rule(Entrant entrant, Problem problem, Attempt attempt) {
    return judge.rule(problem, attempt, entrant.declared().exact(), OptionalInt.empty());
  }

  public Optima optima() {
    return optima;
  }

  @Override
  public void close() {
    optima.close();
  }
}
