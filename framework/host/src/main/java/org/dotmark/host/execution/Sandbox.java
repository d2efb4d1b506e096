package org.dotmark.host.execution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dotmark.host.Command;
import org.dotmark.host.HostException;

/**
 * Builds bubblewrap command lines. A worker starts from an empty file system and gets the system's
 * programs and libraries and its own files, all read-only and at their usual paths.
 */
final class Sandbox {
  static final Path TEMPORARY = Path.of("/tmp");
  static final Map<String, String> ENVIRONMENT =
      Map.of("PATH", "/usr/local/bin:/usr/bin:/bin", "HOME", "/tmp", "LANG", "C.UTF-8");

  private static final String TEMPORARY_BYTES = Long.toString(256L << 20);
  private static final String SHARED_MEMORY_BYTES = Long.toString(16L << 20);
  private static final List<String> CONFINEMENT =
      List.of("--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL");
  private static final List<String> SYSTEM =
      List.of(
          "/usr",
          "/bin",
          "/sbin",
          "/lib",
          "/lib32",
          "/lib64",
          "/opt",
          "/nix/store",
          "/sys/devices/system/cpu",
          "/sys/kernel/mm/transparent_hugepage",
          "/etc/alternatives",
          "/etc/crypto-policies",
          "/etc/ld.so.cache");

  private final List<Path> exposed;
  private final List<Path> secrets;

  Sandbox(List<Path> exposed, List<Path> secrets) {
    this.exposed = exposed;
    this.secrets = secrets;
  }

  /** Starts a sandbox to see if that works here, and returns the reason if it does not. */
  Optional<String> obstacle() {
    if (!ProcStatus.available()) {
      return Optional.of("bubblewrap takes Linux");
    }
    if (bubblewrap().isEmpty()) {
      return Optional.of("bwrap is not installed; install bubblewrap 0.8 or later");
    }
    try (Scratch scratch = Scratch.create()) {
      Command trial =
          Command.run(wrap(List.of("/bin/sh", "-c", ":"), List.of(), scratch.path()), "");
      return trial.succeeded() ? Optional.empty() : Optional.of(trial.output());
    } catch (IOException e) {
      return Optional.of(HostException.reason(e));
    }
  }

  List<String> wrap(List<String> command, List<Path> visible, Path scratch) throws IOException {
    List<String> line = new ArrayList<>();
    if (SyscallFilter.available()) {
      // bubblewrap takes the filter on a descriptor, which only a shell can open for it.
      Path filter = Files.write(scratch.resolve("filter"), SyscallFilter.program());
      line.addAll(List.of("/bin/sh", "-c", "exec \"$@\" 3<\"$0\"", filter.toString()));
      line.addAll(List.of(bubblewrap().orElseThrow(), "--seccomp", "3"));
    } else {
      line.add(bubblewrap().orElseThrow());
    }
    line.addAll(CONFINEMENT);
    line.addAll(List.of("--proc", "/proc", "--dev", "/dev"));
    line.addAll(List.of("--size", SHARED_MEMORY_BYTES, "--tmpfs", "/dev/shm"));
    line.addAll(List.of("--size", TEMPORARY_BYTES, "--tmpfs", TEMPORARY.toString()));
    line.addAll(mounts(visible));
    line.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/"));
    line.addAll(List.of("--chdir", TEMPORARY.toString(), "--"));
    line.addAll(command);
    return line;
  }

  /** Mounts from the root down, so that the rule for the deepest path holds. */
  private List<String> mounts(List<Path> visible) throws IOException {
    Map<Path, Path> shown = new TreeMap<>();
    for (Path path : Stream.of(system(), exposed, visible).flatMap(List::stream).toList()) {
      if (Files.exists(path)) {
        shown.put(path.toAbsolutePath().normalize(), path.toRealPath());
      }
    }
    Map<Path, List<String>> mounts = new TreeMap<>();
    shown.forEach(
        (at, real) -> mounts.put(at, List.of("--ro-bind", real.toString(), at.toString())));
    List<String> seals = new ArrayList<>();
    for (Path place : placesOfSecrets(shown)) {
      if (Files.isDirectory(place)) {
        mounts.put(place, List.of("--tmpfs", place.toString()));
        seals.addAll(List.of("--remount-ro", place.toString()));
      } else {
        mounts.put(place, List.of("--ro-bind", "/dev/null", place.toString()));
      }
    }
    return Stream.concat(mounts.values().stream().flatMap(List::stream), seals.stream()).toList();
  }

  /** Returns where secrets would show up inside what is shown, such as data under /opt. */
  private List<Path> placesOfSecrets(Map<Path, Path> shown) throws IOException {
    List<Path> hidden = new ArrayList<>(secrets);
    Path home = Path.of(System.getProperty("user.home"));
    if (!shown.containsKey(home)) {
      hidden.add(home);
    }
    List<Path> places = new ArrayList<>();
    for (Path secret : hidden.stream().filter(Files::exists).toList()) {
      Path real = secret.toRealPath();
      shown.forEach(
          (at, root) -> {
            if (real.startsWith(root)) {
              places.add(at.resolve(root.relativize(real)));
            }
          });
    }
    return places;
  }

  /** Adds the JDK, and the folders in /etc where distributions keep its configuration. */
  private static List<Path> system() throws IOException {
    List<Path> paths = new ArrayList<>(SYSTEM.stream().map(Path::of).toList());
    paths.add(Path.of(System.getProperty("java.home")));
    try (Stream<Path> etc = Files.list(Path.of("/etc"))) {
      etc.filter(path -> path.toString().startsWith("/etc/java")).forEach(paths::add);
    }
    return paths;
  }

  /** Looks on the host's PATH, since the worker's is another. */
  private static Optional<String> bubblewrap() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, "bwrap"))
        .filter(path -> path.isAbsolute() && Files.isExecutable(path))
        .map(Path::toString)
        .findFirst();
  }
}
