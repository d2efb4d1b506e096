package org.dotmark.data;

import java.util.List;
import java.util.Optional;
import org.dotmark.model.Grid;

/** Images in classes. Any two of one class and resolution make a problem. Thread-safe. */
public interface Suite {
  /** Where a suite's images come from. */
  enum Kind {
    OFFICIAL,
    GENERATED,
    CUSTOM
  }

  /** Returns OFFICIAL only if every image present has its official checksum. */
  Kind kind();

  /**
   * Returns the name of the suite's tracks: {@code official}, or {@code generated-} or {@code
   * custom-} and a short hash. It is the same for the same images, and holds no seed and no path.
   */
  String name();

  /** Returns the classes, the paper's in the paper's order and others by name. */
  List<String> classes();

  /** Returns the resolutions present, ascending. A generated suite has others too. */
  List<Integer> resolutions();

  /**
   * Returns the images of a class at a resolution, by ascending number; empty if there are none.
   */
  List<ImageId> images(String imageClass, int resolution);

  /** Loads an image. All images of one class and resolution have one size and one total. */
  Grid load(ImageId image);

  /**
   * Returns the suite of another name that is made from the same source: the hard suite of a seed,
   * or the official images upsampled to 1024 and 2048.
   */
  default Optional<Suite> companion() {
    return Optional.empty();
  }
}
