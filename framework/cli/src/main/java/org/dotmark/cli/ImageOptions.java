package org.dotmark.cli;

import java.util.ArrayList;
import java.util.List;
import org.dotmark.host.competition.DataSource;
import picocli.CommandLine.Option;

/** The flags that say where the images of earlier runs are. */
final class ImageOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR|ZIP",
      description = "A run's images, unless they are the default or fetched ones. Repeatable.")
  List<String> data = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "A run's seed. Repeatable.")
  List<String> seeds = new ArrayList<>();

  @Option(names = "--seed-file", paramLabel = "FILE", description = "A file that holds one.")
  List<String> seedFiles = new ArrayList<>();

  List<DataSource> sources() {
    List<DataSource> sources = new ArrayList<>();
    data.forEach(place -> sources.add(new DataSource(place, null, null)));
    seeds.forEach(seed -> sources.add(new DataSource(null, seed, null)));
    seedFiles.forEach(file -> sources.add(new DataSource(null, null, file)));
    return sources;
  }
}
