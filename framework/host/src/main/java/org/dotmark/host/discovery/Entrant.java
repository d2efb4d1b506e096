package org.dotmark.host.discovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dotmark.host.UsageException;
import org.dotmark.model.GroundCost;
import org.dotmark.results.SolverRecord;

/** A solver that can be run: what it declares, where its code is, and its parameters' values. */
public record Entrant(Declaration declared, Code code, Map<String, String> parameters) {
  Entrant(Declaration declared, Code code) {
    this(declared, code, declared.defaults());
  }

  public String id() {
    return declared.id();
  }

  public boolean supports(GroundCost cost) {
    return declared.costs().contains(cost);
  }

  /** Returns this solver with some of its declared parameters set. */
  public Entrant with(Map<String, String> values) {
    Map<String, String> merged = new TreeMap<>(parameters);
    values.forEach(
        (name, value) -> {
          if (merged.put(name, value) == null) {
            throw UsageException.unknown("parameter of " + id(), name, parameters.keySet());
          }
        });
    return new Entrant(declared, code, merged);
  }

  /** Returns the jar or descriptor that declares the solver. */
  public Path file() {
    return code.files().get(0);
  }

  /** Returns the solver as results describe it. This reads and hashes its files. */
  public SolverRecord toRecord() {
    List<String> costs = declared.costs().stream().map(GroundCost::id).toList();
    return new SolverRecord(
        declared.id(),
        declared.name(),
        declared.version(),
        declared.exact(),
        declared.multiscale(),
        costs,
        parameters,
        FileHashes.sha256(code.files()),
        declared.authors(),
        declared.licence(),
        declared.paper(),
        declared.sourceUrl());
  }
}
