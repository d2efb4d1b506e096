package org.dotmark.data.read;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.dotmark.data.error.BadDataException;

/** Decodes PNG, JPEG and TIFF. AWT is loaded only from here, so text files do not wait for it. */
final class PictureFile {
  private static final int MOST_BANDS = 4;

  /** Opens a decoder for one format. */
  private interface Codec {
    ImageReader open() throws IOException;
  }

  private final String file;
  private final byte[] bytes;
  private final Consumer<String> notices;

  private PictureFile(String file, byte[] bytes, Consumer<String> notices) {
    this.file = file;
    this.bytes = bytes;
    this.notices = notices;
  }

  static Samples png(String file, byte[] bytes, Consumer<String> notices) {
    PngChunks.check(file, bytes);
    return new PictureFile(file, bytes, notices).read("PNG", () -> jdkReader("png"), Tags.NONE);
  }

  static Samples jpeg(String file, byte[] bytes, Consumer<String> notices) {
    return new PictureFile(file, bytes, notices)
        .read("JPEG", () -> jdkReader("jpeg"), Tags.ofJpeg(bytes));
  }

  static Samples tiff(String file, byte[] bytes, Consumer<String> notices) {
    Tags tags = Tags.ofTiff(file, bytes);
    return new PictureFile(file, bytes, notices).read("TIFF", () -> tiffReader(tags), tags);
  }

  /** TwelveMonkeys knows more kinds of TIFF than the JDK does, but it clamps floats to 0 to 1. */
  private static ImageReader tiffReader(Tags tags) throws IOException {
    return tags.floats() ? jdkReader("tiff") : new TIFFImageReaderSpi().createReaderInstance();
  }

  private static ImageReader jdkReader(String format) throws IOException {
    for (Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName(format); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
        return reader;
      }
    }
    throw new IOException("this Java has no decoder for it");
  }

  private Samples read(String format, Codec codec, Tags tags) {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      ImageReader reader = codec.open();
      try {
        reader.setInput(in, false, true);
        checkSize(reader, format.equals("TIFF"), tags);
        Samples pixels = Luminance.of(file, decode(reader), tags.signed(), notices);
        tags.describe(file, notices);
        return pixels;
      } finally {
        reader.dispose();
      }
    } catch (BadDataException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged files with all manner of unchecked exceptions.
      throw damaged(file, format, e);
    }
  }

  static BadDataException damaged(String file, String format, Exception cause) {
    String reason = cause instanceof EOFException ? "it is cut short" : InputFile.reason(cause);
    return new BadDataException(
        "%s is a damaged or unusual %s file (%s); save it again as a plain one"
            .formatted(file, format, reason),
        cause);
  }

  private void checkSize(ImageReader reader, boolean paged, Tags tags) throws IOException {
    Samples.checkSize(file, reader.getWidth(0), reader.getHeight(0));
    if (paged && reader.isImageTiled(0)) {
      Samples.checkSize("a tile of " + file, reader.getTileWidth(0), reader.getTileHeight(0));
    }
    int images = paged ? Math.max(reader.getNumImages(true), tags.stacked()) : 1;
    if (images > 1) {
      throw new BadDataException(
          file + " holds " + images + " images; save each in a file of its own");
    }
  }

  private BufferedImage decode(ImageReader reader) throws IOException {
    ImageReadParam parameters = reader.getDefaultReadParam();
    ImageTypeSpecifier stored = reader.getRawImageType(0);
    if (stored != null && stored.getNumBands() > MOST_BANDS) {
      throw new BadDataException(
          file + " has " + stored.getNumBands() + " channels; save one as a grey image");
    }
    // Any other type would take the samples through a colour profile.
    if (stored != null && !reader.getFormatName().equalsIgnoreCase("jpeg")) {
      parameters.setDestination(
          stored.createBufferedImage(reader.getWidth(0), reader.getHeight(0)));
    }
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    BufferedImage image = reader.read(0, parameters);
    for (String warning : warnings) {
      // Of a file that is cut short, a decoder only warns, and makes up the rest.
      if (warning.matches("(?is).*(truncated|premature|corrupt|EOF).*")) {
        throw new IOException(warning);
      }
    }
    return image;
  }
}
