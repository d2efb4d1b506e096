package org.dotmark.data.read;

import org.jspecify.annotations.Nullable;

/** A file's samples as an image, with their placement if the file is a coordinate table. */
record Content(Samples samples, @Nullable Placement placement) {
  static Content of(Samples samples) {
    return new Content(samples, null);
  }
}
