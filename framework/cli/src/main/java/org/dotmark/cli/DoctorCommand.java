package org.dotmark.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.dotmark.host.Capability;
import org.dotmark.host.Home;
import org.dotmark.host.doctor.Doctor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "doctor",
    description = "Say what this machine can enforce, what it lacks, and how to mend that.")
final class DoctorCommand implements Callable<Integer> {
  @Mixin WorkerOptions workers = new WorkerOptions();

  @Override
  public Integer call() {
    Doctor.Report report = Doctor.examine(Home.locate(), workers.request(), Terminal.NOTICES);
    Columns table = new Columns(column -> false);
    for (Capability capability : report.capabilities()) {
      String level =
          capability.level() == Capability.Level.FULL
              ? "ok"
              : capability.level().name().toLowerCase(Locale.ROOT);
      table.add(level, capability.name(), capability.detail());
      if (!capability.remedy().isEmpty()) {
        table.add("", "  to mend it", capability.remedy());
      }
    }
    System.out.print(table);
    if (!report.canRun()) {
      Terminal.error("a run with these flags would not start here; mend what is missing above");
    }
    return report.canRun() ? 0 : Dotmark.FAILED;
  }
}
