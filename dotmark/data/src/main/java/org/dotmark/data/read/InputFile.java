package org.dotmark.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;

/**
 * A file that should hold an image. Its format is told from its content.
 *
 * @param name what messages call it
 */
public record InputFile(Path path, String name) {
  /** The endings of the files that are taken for images in a folder. */
  public static final List<String> EXTENSIONS =
      List.of(".csv", ".tsv", ".txt", ".dat", ".npy", ".png", ".jpg", ".jpeg", ".tif", ".tiff");

  private static final int MAX_BYTES = 256 << 20;

  public static InputFile of(Path path) {
    return new InputFile(path, path.toString());
  }

  /** Reads the image, and tells of anything in the file that was left out or converted. */
  public PlacedImage read(Reading reading, Consumer<String> notices) {
    return new PlacedImage(new MassRules(name, samples(notices), reading, notices).masses(), null);
  }

  /** Reads the image with no options. */
  public Pixels read(Consumer<String> notices) {
    return read(Reading.DEFAULT, notices).pixels();
  }

  /** Reads values that are no masses: they may be negative, or all zero. */
  public SignedImage readSigned(Consumer<String> notices) {
    return new MassRules(name, samples(notices), Reading.DEFAULT, notices).signed();
  }

  private Samples samples(Consumer<String> notices) {
    byte[] bytes = bytes();
    return switch (Format.of(name, bytes)) {
      case TEXT -> TextImage.read(name, bytes, notices);
      case NPY -> NpyImage.read(name, bytes);
      case PNG -> PictureFile.png(name, bytes, notices);
      case JPEG -> PictureFile.jpeg(name, bytes, notices);
      case TIFF -> PictureFile.tiff(name, bytes, notices);
    };
  }

  /** Reads the whole file, unless it is past the size limit. */
  public byte[] bytes() {
    if (Files.isDirectory(path)) {
      throw new BadDataException(name + " is a folder; give an image file");
    }
    try {
      long size = Files.size(path);
      if (size <= MAX_BYTES) {
        // A pipe has no size, and a zip may understate one, so the read has a limit too.
        boolean zipped = !path.getFileSystem().equals(FileSystems.getDefault());
        try (InputStream in = Files.newInputStream(path)) {
          byte[] bytes = in.readNBytes(zipped ? (int) size : MAX_BYTES);
          if (in.read() < 0) {
            return bytes;
          }
        }
        if (zipped) {
          throw new BadDataException(name + " is larger than its zip says; the zip is damaged");
        }
      }
    } catch (IOException e) {
      throw new BadDataException(name + " cannot be read: " + reason(e), e);
    }
    throw new BadDataException(name + " is larger than the limit of 256 MiB for an image file");
  }

  /** Puts a failure in words; the JDK's messages for the most common ones hold only the path. */
  public static String reason(Exception failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return cause == null || cause.getMessage() == null ? failure.toString() : cause.getMessage();
  }
}
