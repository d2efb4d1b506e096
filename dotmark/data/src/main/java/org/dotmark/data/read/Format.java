package org.dotmark.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import org.dotmark.data.error.BadDataException;

/** The formats that are read, told apart by a file's first bytes. */
enum Format {
  TEXT,
  NPY,
  PNG,
  JPEG,
  TIFF;

  static final String CHOICES = "save it as delimited text, PNG, JPEG, TIFF or .npy";

  private static final Map<String, Format> SIGNATURES =
      Map.of(
          "\223NUMPY", NPY,
          "\211PNG", PNG,
          "\377\330\377", JPEG,
          "II*\0", TIFF,
          "MM\0*", TIFF,
          "II+\0", TIFF,
          "MM\0+", TIFF);

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "PK\3\4", "a zip, an Excel workbook or an .npz archive",
          "\320\317\21\340", "an Excel workbook",
          "\37\213", "compressed with gzip, as R's .rds files are",
          "MATLAB 5.0 MAT", "a MATLAB .mat file",
          "MATLAB 7.3 MAT", "a MATLAB .mat file",
          "\211HDF", "an HDF5 file",
          "%%MatrixMarket", "a Matrix Market file",
          "%PDF", "a PDF",
          "GIF8", "a GIF",
          "version https://git-lfs", "a Git LFS pointer in place of the image");

  /** Returns the format, which is TEXT for any file with no known signature. */
  static Format of(String file, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 32), ISO_8859_1);
    UNSUPPORTED.forEach(
        (signature, what) -> {
          if (start.startsWith(signature)) {
            throw new BadDataException(file + " is " + what + "; " + CHOICES);
          }
        });
    for (Map.Entry<String, Format> known : SIGNATURES.entrySet()) {
      if (start.startsWith(known.getKey())) {
        return known.getValue();
      }
    }
    return TEXT;
  }
}
