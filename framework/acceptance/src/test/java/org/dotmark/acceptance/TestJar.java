package org.dotmark.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dotmark.acceptance.solvers.LineSolver;

/** Builds a real plugin jar from solver classes of the tests. */
public final class TestJar {
  public static final String INDEX = "META-INF/extensions.idx";

  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new TreeMap<>();

  public TestJar(Class<?>... solvers) {
    attribute("Manifest-Version", "1.0")
        .attribute("Plugin-Id", "test")
        .attribute("Plugin-Version", "1.0.0");
    String index = Arrays.stream(solvers).map(Class::getName).collect(Collectors.joining("\n"));
    entries.put(INDEX, index.getBytes(StandardCharsets.UTF_8));
    addNest(LineSolver.class);
    Arrays.stream(solvers).forEach(this::addNest);
  }

  public TestJar addNest(Class<?> member) {
    for (Class<?> type : member.getNestMembers()) {
      try (InputStream in = type.getClassLoader().getResourceAsStream(entryOf(type))) {
        entries.put(entryOf(type), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return this;
  }

  public static String entryOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  public TestJar attribute(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  /** Replaces an entry by what a function makes of it; null removes it. */
  public TestJar change(String entry, UnaryOperator<byte[]> change) {
    entries.compute(entry, (name, bytes) -> change.apply(bytes));
    return this;
  }

  /** Adds all classes of the library that a class comes from. */
  public TestJar bundle(Class<?> sample) throws IOException, URISyntaxException {
    Path library = Path.of(sample.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile zip = new ZipFile(library.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
          entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return this;
  }

  /** Writes the plugin as a folder, with its classes in classes/ and a plugin.properties. */
  public void unpackTo(UserFolder user, String name, String properties) throws IOException {
    user.write(name + "/plugin.properties", properties);
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      Files.write(user.write(name + "/classes/" + entry.getKey(), ""), entry.getValue());
    }
  }

  /** Describes the plugin by a plugin.properties, and not by its manifest. */
  public TestJar properties(String text) {
    manifest.getMainAttributes().keySet().removeIf(name -> name.toString().startsWith("Plugin-"));
    return change("plugin.properties", none -> text.getBytes(StandardCharsets.UTF_8));
  }

  public Path writeTo(UserFolder user, String name) {
    Path jar = user.write(name, "");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jar;
  }
}
