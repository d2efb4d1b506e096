package org.dotmark.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.stream.ImageInputStream;

/**
 * The TIFF and Exif tags that change what a picture's samples mean.
 *
 * @param stacked how many images ImageJ says there are; it may list only the first
 */
record Tags(boolean turned, boolean whiteIsZero, boolean signed, boolean floats, int stacked) {
  static final Tags NONE = new Tags(false, false, false, false, 1);

  private static final String EXIF = "Exif\0\0";
  private static final int EXIF_WITHIN = 1 << 16;
  private static final Pattern STACK = Pattern.compile("(?s)ImageJ=.*\\nimages=(\\d{1,9})");
  private static final int SIGNED = 2;
  private static final int FLOATS = 3;

  static Tags ofTiff(String file, byte[] bytes) {
    try {
      Directory tags = directory(bytes, 0);
      int format = value(tags, TIFF.TAG_SAMPLE_FORMAT);
      if (format > FLOATS || (format == FLOATS && value(tags, TIFF.TAG_BITS_PER_SAMPLE) < 32)) {
        throw new IOException("its samples are neither integers nor floats of 32 or 64 bits");
      }
      Entry description = tags.getEntryById(TIFF.TAG_IMAGE_DESCRIPTION);
      Matcher stack = STACK.matcher(description == null ? "" : description.getValueAsString());
      return new Tags(
          value(tags, TIFF.TAG_ORIENTATION) > 1,
          value(tags, TIFF.TAG_PHOTOMETRIC_INTERPRETATION) == 0,
          format == SIGNED,
          format == FLOATS,
          stack.lookingAt() ? Integer.parseInt(stack.group(1)) : 1);
    } catch (IOException | RuntimeException e) {
      throw PictureFile.damaged(file, "TIFF", e);
    }
  }

  /** Exif data is a TIFF directory near the start of the file. */
  static Tags ofJpeg(byte[] bytes) {
    int at = new String(bytes, 0, Math.min(bytes.length, EXIF_WITHIN), ISO_8859_1).indexOf(EXIF);
    try {
      boolean turned =
          at >= 0 && value(directory(bytes, at + EXIF.length()), TIFF.TAG_ORIENTATION) > 1;
      return new Tags(turned, false, false, false, 1);
    } catch (IOException | RuntimeException e) {
      // Viewers ignore damaged Exif data too.
      return NONE;
    }
  }

  private static Directory directory(byte[] bytes, int start) throws IOException {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes, start, bytes.length - start)) {
      return new TIFFReader().read(in);
    }
  }

  private static int value(Directory tags, int tag) {
    Entry entry = tags.getEntryById(tag);
    if (entry == null) {
      return -1;
    }
    Object value = entry.getValue();
    return ((Number) (value.getClass().isArray() ? Array.get(value, 0) : value)).intValue();
  }

  void describe(String file, Consumer<String> notices) {
    if (turned) {
      notices.accept(file + " has an orientation tag, so viewers may show it turned or mirrored");
    }
    if (whiteIsZero) {
      notices.accept(file + " stores white as zero; its brightness was taken as the mass");
    }
  }
}
