package org.dotmark.host.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dotmark.host.Home;
import org.dotmark.host.UsageException;
import org.pf4j.DefaultVersionManager;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;

/** Reads the solvers of one PF4J jar from its manifest, extension index and class files. */
final class SolverJar {
  private static final String INDEX = "META-INF/extensions.idx";
  private static final int MAX_ENTRY_BYTES = 8 << 20;
  private static final int CLASS_VERSION_OFFSET = 44;

  private SolverJar() {}

  /** Throws a {@link UsageException} that says what is wrong with the jar. */
  static List<InstalledSolver> read(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      // PF4J reads the manifest without a size limit, so its size is checked first.
      bytes(zip, "META-INF/MANIFEST.MF", "the jar has no manifest");
      PluginDescriptor plugin = new ManifestPluginDescriptorFinder().find(jar);
      checkManifest(plugin);
      List<InstalledSolver> solvers = new ArrayList<>();
      List<String> classNames = extensions(zip);
      for (String className : classNames) {
        String entry = className.replace('.', '/') + ".class";
        byte[] classFile = bytes(zip, entry, INDEX + " lists " + className + ", which is missing");
        checkClassVersions(zip, entry.substring(0, entry.lastIndexOf('/') + 1));
        Code code = new Code(jar, className, List.of(jar), Map.of());
        SolverClass.declaration(classFile, plugin)
            .ifPresent(declared -> solvers.add(new InstalledSolver(declared, code)));
      }
      if (solvers.isEmpty()) {
        throw new UsageException(
            classNames.isEmpty()
                ? "it has no extensions; annotate the solver with @Extension"
                : "none of its extensions is annotated with @SolverInfo");
      }
      return solvers;
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // ASM and PF4J meet damaged or deeply nested input with any unchecked throwable.
      throw new UsageException("the jar is corrupt (" + e.getMessage() + "); build it again", e);
    }
  }

  private static void checkManifest(PluginDescriptor plugin) {
    if (plugin.getPluginId() == null || plugin.getPluginId().isBlank()) {
      throw new UsageException("its manifest has no Plugin-Id, so it is not a PF4J plugin");
    }
    if (plugin.getVersion() == null || plugin.getVersion().isBlank()) {
      throw new UsageException("its manifest has no Plugin-Version");
    }
    for (PluginDependency dependency : plugin.getDependencies()) {
      if (!dependency.isOptional()) {
        throw new UsageException(
            "it depends on the plugin '%s', but each jar runs alone; put what it needs inside it"
                .formatted(dependency.getPluginId()));
      }
    }
    String requires = plugin.getRequires().strip();
    if (!requires.equals("*") && !isMet(requires)) {
      throw new UsageException(
          "its Plugin-Requires is '%s', but this is DOTmark Arena %s"
              .formatted(requires, Home.version()));
    }
  }

  private static boolean isMet(String requires) {
    // As in PF4J, a bare version is a lower bound.
    String range = requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires;
    try {
      return new DefaultVersionManager().checkVersionConstraint(Home.version(), range);
    } catch (RuntimeException e) {
      throw new UsageException(
          "its Plugin-Requires '" + requires + "' is malformed; write it like >=1.0.0", e);
    }
  }

  private static List<String> extensions(ZipFile zip) throws IOException {
    String missing =
        "it has no extensions (%s is missing); annotate the solver with @Extension, and list PF4J in the compiler's annotationProcessorPaths"
            .formatted(INDEX);
    return new String(bytes(zip, INDEX, missing), UTF_8)
        .lines()
        .map(line -> (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip())
        .filter(line -> !line.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Looks at the solver's own package only: libraries may hold newer classes that they never use.
   */
  private static void checkClassVersions(ZipFile zip, String folder) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (name.startsWith(folder)
          && name.endsWith(".class")
          && name.indexOf('/', folder.length()) < 0) {
        try (InputStream in = zip.getInputStream(entry)) {
          int java = ByteBuffer.wrap(in.readNBytes(8)).getChar(6) - CLASS_VERSION_OFFSET;
          if (java > Runtime.version().feature()) {
            throw new UsageException(
                "%s is compiled for Java %s, but this is Java %s; compile it with --release 17"
                    .formatted(name, java, Runtime.version().feature()));
          }
        }
      }
    }
  }

  private static byte[] bytes(ZipFile zip, String name, String ifMissing) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new UsageException(ifMissing);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MAX_ENTRY_BYTES + 1);
      if (bytes.length > MAX_ENTRY_BYTES) {
        throw new UsageException(name + " is larger than 8 MiB");
      }
      return bytes;
    }
  }
}
