package org.dotmark.host.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dotmark.host.Capability;
import org.jspecify.annotations.Nullable;

/** Says which of a worker's limits the kernel enforces, and which the host only watches. */
record KernelLimits(@Nullable Sandbox sandbox, Optional<Cgroup> delegated) {
  List<Capability> describe() {
    List<Capability> all = new ArrayList<>(List.of(memory(), tasks(), detachedChildren()));
    if (sandbox != null) {
      all.add(temporaryFolder(sandbox));
      all.add(systemCalls());
    }
    return all;
  }

  Capability memory() {
    String name = "memory limit";
    if (!ProcStatus.available()) {
      return Capability.missing(name, "only the Java heap is limited", Remedies.USE_LINUX);
    }
    return controls("memory")
        ? Capability.full(name, "sampled every 20 ms, and capped by a cgroup")
        : Capability.partial(name, "sampled every 20 ms; no cgroup caps it", delegate("memory"));
  }

  private Capability tasks() {
    String name = "process limit";
    String limit = Isolation.MAX_TASKS + " processes and threads";
    if (!ProcStatus.available()) {
      return Capability.partial(name, "processes are counted, but not threads", Remedies.USE_LINUX);
    }
    return controls("pids") || (sandbox != null && sandbox.limitsTasks())
        ? Capability.full(name, limit + ", counted by the host and capped by the kernel")
        : Capability.partial(name, limit + ", counted by the host alone", delegate("pids"));
  }

  private Capability detachedChildren() {
    String name = "detached children";
    if (sandbox != null || delegated.isPresent()) {
      return Capability.full(
          name, "end with the worker's " + (sandbox != null ? "sandbox" : "cgroup"));
    }
    return ProcStatus.available()
        ? Capability.partial(
            name, "are found by a mark, which a solver can shed", Remedies.DELEGATE)
        : Capability.missing(name, "may outlive the worker", Remedies.USE_LINUX);
  }

  private static Capability temporaryFolder(Sandbox sandbox) {
    String name = "private /tmp";
    return sandbox.isSized()
        ? Capability.full(name, "holds at most 256 MiB")
        : Capability.partial(
            name,
            "this bubblewrap cannot cap it, so the host watches its size",
            "install bubblewrap 0.7 or later, without setuid");
  }

  private static Capability systemCalls() {
    String name = "system call filter";
    return SyscallFilter.available()
        ? Capability.full(name, "workers cannot change their CPU, or hold memory uncounted")
        : Capability.partial(
            name, "only x86-64 and ARM64 have one, so the host watches affinity", "");
  }

  private boolean controls(String controller) {
    return delegated.filter(group -> group.passesOn(controller)).isPresent();
  }

  /** A controller that version 1 of cgroups holds cannot be delegated. */
  private String delegate(String controller) {
    boolean inVersionOne =
        ProcStatus.read("self/cgroup")
            .text()
            .lines()
            .anyMatch(line -> line.matches("\\d+:(\\w+,)*" + controller + "[,:].*"));
    if (inVersionOne) {
      return "boot with systemd.unified_cgroup_hierarchy=1, then: " + Remedies.DELEGATE;
    }
    return delegated
        .map(
            group -> "have the %s controller delegated to %s".formatted(controller, group.folder()))
        .orElse(Remedies.DELEGATE);
  }
}
