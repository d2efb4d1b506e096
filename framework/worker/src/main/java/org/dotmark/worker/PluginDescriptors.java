package org.dotmark.worker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDescriptor;
import org.pf4j.PropertiesPluginDescriptorFinder;

/**
 * Finds the descriptor of a jar or an unpacked plugin. The manifest comes before plugin.properties,
 * which a bundled library may have brought along. Unlike PF4J's own finders, it reads with a limit.
 */
public final class PluginDescriptors extends ManifestPluginDescriptorFinder {
  private static final int MAX_BYTES = 8 << 20;

  private static final class PropertiesForm extends PropertiesPluginDescriptorFinder {
    PluginDescriptor parse(InputStream in) throws IOException {
      Properties properties = new Properties();
      // Editors on Windows start a file with a byte order mark, which would hide the first key.
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "");
      properties.load(new StringReader(text));
      return createPluginDescriptor(properties);
    }
  }

  /** Returns a descriptor without an id if the plugin has none. */
  @Override
  public PluginDescriptor find(Path plugin) {
    try {
      for (String name :
          Files.isDirectory(plugin)
              ? PluginLayout.FOLDER_MANIFESTS
              : List.of(PluginLayout.MANIFEST)) {
        Manifest manifest = new Manifest(read(plugin, name));
        if (manifest.getMainAttributes().getValue(PLUGIN_ID) != null) {
          return createPluginDescriptor(manifest);
        }
      }
      return new PropertiesForm().parse(read(plugin, PluginLayout.PROPERTIES));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** A missing file reads as empty. */
  private static InputStream read(Path plugin, String name) throws IOException {
    if (Files.isDirectory(plugin)) {
      Path file = plugin.resolve(name);
      return Files.isRegularFile(file)
          ? limited(Files.newInputStream(file), name)
          : InputStream.nullInputStream();
    }
    try (ZipFile jar = new ZipFile(plugin.toFile())) {
      ZipEntry entry = jar.getEntry(name);
      return entry == null
          ? InputStream.nullInputStream()
          : limited(jar.getInputStream(entry), name);
    }
  }

  private static InputStream limited(InputStream in, String name) throws IOException {
    try (in) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException(name + " is larger than 8 MiB");
      }
      return new ByteArrayInputStream(bytes);
    }
  }
}
