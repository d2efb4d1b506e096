package org.dotmark.worker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pf4j.util.FileUtils;

/**
 * The forms of a PF4J plugin: a jar, a folder with classes/ and lib/, or a zip of such a folder.
 * The host and the worker both go by this, so that they see the same classes.
 */
public final class PluginLayout {
  static final String PROPERTIES = "plugin.properties";
  static final String MANIFEST = "META-INF/MANIFEST.MF";
  static final List<String> FOLDER_MANIFESTS = List.of("classes/" + MANIFEST, MANIFEST);

  /** A zip is unpacked into the sandbox's temporary folder, and must leave some room there. */
  private static final long MAX_UNPACKED_BYTES = 192L << 20;

  private PluginLayout() {}

  public static boolean isJar(Path file) {
    return hasSuffix(file, ".jar");
  }

  public static boolean isZip(Path file) {
    return hasSuffix(file, ".zip");
  }

  private static boolean hasSuffix(Path file, String suffix) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix) && !Files.isDirectory(file);
  }

  /** A build's target folder has classes/ too, but stands for the jars that are in it. */
  public static boolean isUnpacked(Path folder) {
    String[] jars = folder.toFile().list((parent, name) -> isJar(folder.resolve(name)));
    boolean described =
        Files.exists(folder.resolve(PROPERTIES))
            || FOLDER_MANIFESTS.stream().map(folder::resolve).anyMatch(Files::exists);
    return jars != null && jars.length == 0 && described && !classPath(folder).isEmpty();
  }

  /** Returns the folders and jars that hold the classes of a jar or an unpacked plugin. */
  public static List<Path> classPath(Path plugin) {
    if (!Files.isDirectory(plugin)) {
      return List.of(plugin);
    }
    List<Path> roots = new ArrayList<>();
    if (Files.isDirectory(plugin.resolve("classes"))) {
      roots.add(plugin.resolve("classes"));
    }
    FileUtils.getJars(plugin.resolve("lib")).stream()
        .map(File::toPath)
        .sorted()
        .forEach(roots::add);
    return roots;
  }

  /** PF4J would unpack a zip beside itself, where a worker cannot write, and without a limit. */
  public static void unpack(Path file, Path folder) throws IOException {
    long room = MAX_UNPACKED_BYTES;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path place = folder.resolve(entry.getName()).normalize();
        if (!place.startsWith(folder.normalize())) {
          throw new IOException("its entry " + entry.getName() + " points outside it");
        }
        if (entry.isDirectory()) {
          continue;
        }
        Files.createDirectories(place.getParent());
        try (InputStream in = zip.getInputStream(entry);
            OutputStream out = Files.newOutputStream(place)) {
          for (int count = 0; count >= 0; count = in.read(buffer)) {
            room -= count;
            if (room < 0) {
              throw new IOException(
                  "it unpacks to more than 192 MiB; give it as a folder or a jar");
            }
            out.write(buffer, 0, count);
          }
        }
      }
    }
  }
}
