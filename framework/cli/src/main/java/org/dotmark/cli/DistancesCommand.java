package org.dotmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.HostException;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserUnits;
import org.dotmark.model.GroundCost;
import org.dotmark.plot.HeatMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves in this JVM, through the library: no stranger's code runs, so nothing needs a worker. */
@Command(
    name = "distances",
    description = "Compute and certify the distances between many inputs, as a CSV matrix.")
final class DistancesCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE|DIR",
      description = "The images or sets of points, or folders of them. Each gets a row.")
  List<Path> places = new ArrayList<>();

  @Option(
      names = "--against",
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "The inputs of the columns, given after those of the rows. Default: the same.")
  List<Path> against = new ArrayList<>();

  @Option(
      names = "--cost",
      paramLabel = "NAME",
      description = "squared-euclidean (the default), manhattan, euclidean or chebyshev.")
  String costId = GroundCost.SQUARED_EUCLIDEAN.id();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where the CSV goes. Default: standard output.")
  @Nullable Path out;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw a heat map as .png or .svg.")
  @Nullable Path plot;

  @Mixin ThreadOption threads = new ThreadOption();
  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() {
    GroundCost cost = UserUnits.groundCost(costId);
    if (places.isEmpty()) {
      throw new UsageException(
          "give the images first, as in 'distances frames' or 'distances frames --against a.png'");
    }
    int threadCount = threads.count();
    List<Path> rows = MatrixFiles.in(places);
    List<Path> columns = MatrixFiles.in(against);
    List<Path> files = Stream.concat(rows.stream(), columns.stream()).toList();
    OutputFiles.check("--out", out, files);
    OutputFiles.checkPlot(plot, "--out", out, files);
    try {
      InputMeasures inputs = InputMeasures.read(files, reading.reading());
      int count = inputs.measures().size();
      if (count < 2) {
        throw new UsageException(files.get(0) + " is the only image; give two or more");
      }
      compute(
          inputs, names(inputs, files), against.isEmpty() ? count : rows.size(), cost, threadCount);
    } catch (OutOfMemoryError e) {
      throw new HostException(
          "out of memory; use fewer --threads, or raise the limit, as with DOTMARK_OPTS=-Xmx16g");
    }
    return 0;
  }

  /** Inputs that are columns of one file keep the names that tell them apart. */
  private static List<String> names(InputMeasures inputs, List<Path> files) {
    boolean wholeFiles = inputs.names().equals(files.stream().map(Path::toString).toList());
    return wholeFiles ? MatrixFiles.names(files) : inputs.names();
  }

  private void compute(
      InputMeasures inputs, List<String> names, int rows, GroundCost cost, int threadCount) {
    DistanceMatrix matrix = new DistanceMatrix(inputs, rows, cost);
    List<String> rowNames = names.subList(0, rows);
    List<String> columnNames = against.isEmpty() ? names : names.subList(rows, names.size());
    String title =
        "W%s distances in %s, at %s cost"
            .formatted(cost.power(), inputs.pixelSize().unit(), cost.id());
    try (MatrixJournal journal = new MatrixJournal(journalFile(matrix), matrix::reuse)) {
      double[][] values = matrix.solve(threadCount, journal);
      new MatrixCsv(cost, rowNames, columnNames, values).write(out);
      if (plot != null) {
        byte[] figure = new HeatMap(rowNames, columnNames, values).draw(title, plot);
        OutputFiles.write(plot, stream -> stream.write(figure));
      }
      journal.delete();
    }
    matrix.precision().report(title);
  }

  /** The journal lies beside the matrix's file, or in the cache if that has no folder to share. */
  private Path journalFile(DistanceMatrix matrix) {
    try {
      if (out != null
          && !OutputTarget.isStream(out)
          && Files.isWritable(out.toAbsolutePath().resolveSibling("."))) {
        return out.resolveSibling("." + out.getFileName() + ".resume");
      }
    } catch (IOException e) {
      throw new HostException("cannot write " + out, e);
    }
    return CacheFolder.locate().resolve("distances-" + matrix.key().hex() + ".resume");
  }
}
