package org.dotmark.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.dotmark.data.ImagePair;
import org.dotmark.data.error.BadDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures were saved by Pillow, tifffile and NumPy, so no decoder meets its own encoder. */
class InputFileTest {
  private static final Path FIXTURES = Path.of("src/test/resources/org/dotmark/data/read");

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Pixels read(Path file) {
    return InputFile.of(file).read(notices::add);
  }

  private void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadDataException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  static List<Path> losslessForms() throws Exception {
    try (Stream<Path> files = Files.list(FIXTURES.resolve("same"))) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("losslessForms")
  void losslessFormIsTheSameDistributionAsTheText(Path form) throws Exception {
    Path text = Files.writeString(folder.resolve("a.csv"), "0,7,200\n255,31,128\n");
    ImagePair pair = ImagePair.read(text, form, notices::add);
    assertThat(pair.target()).isEqualTo(pair.source());
  }

  @ParameterizedTest
  @CsvSource({
    "int8.tif, 'row 1, column 3: -56 is negative'",
    "stack.tif, holds 2 images",
    "imagej-stack.tif, holds 2 images",
    "cmyk.tif, other than grey or RGB",
    "animated.png, is animated",
    "nan.npy, 'row 2, column 3: NaN is not a number'",
    "complex.npy, neither integers nor plain floats",
    "cube.npy, 'has shape (2, 2, 3)'",
    "archive.npz, .npz archive",
    "absent.png, there is no such file",
    "., is a folder"
  })
  void unusableFileIsRefusedWithItsCause(String name, String message) {
    assertRefused(FIXTURES.resolve("refused").resolve(name), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"same/grey16.png", "same/grey8.tif", "same/uint8.npy", "turned.jpg"})
  void fileThatIsCutShortAnywhereIsRefused(String name) throws Exception {
    byte[] whole = Files.readAllBytes(FIXTURES.resolve(name));
    for (int length = whole.length - 3; length > 0; length -= 7) {
      assertRefused(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length)), "cut");
    }
  }

  @Test
  void colourIsTakenByLuminanceAndLaidOverBlack() throws Exception {
    BufferedImage image = new BufferedImage(4, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 4, 1, new int[] {0xff010000, 0xff000100, 0x0a000001, 0x00ffffff}, 0, 4);
    Path file = folder.resolve("misnamed.csv");
    ImageIO.write(image, "png", file.toFile());
    assertThat(read(file).values()).containsExactly(299 * 255, 587 * 255, 114 * 10, 0);
    assertThat(String.join("\n", notices)).contains("luminance", "laid over black");
  }

  @Test
  void jpegIsReadAsStoredAndItsOrientationIsMentioned() {
    assertThat(read(FIXTURES.resolve("turned.jpg")).values())
        .hasSize(64)
        .containsOnly(new double[] {90}, within(1.0));
    assertThat(notices).singleElement().asString().contains("orientation");
  }

  @Test
  void pngHeaderIsCheckedBeforeDecoding() throws Exception {
    byte[] png = Files.readAllBytes(FIXTURES.resolve("same/grey8.png"));
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 30_000);
    assertRefused(Files.write(folder.resolve("flipped.png"), png), "damaged");

    CRC32 checksum = new CRC32();
    checksum.update(png, 12, 17);
    ByteBuffer.wrap(png).putInt(29, (int) checksum.getValue());
    assertRefused(Files.write(folder.resolve("vast.png"), png), "30000 rows and 40000 columns");
  }

  @Test
  void fileOverTheLimitIsRefused() throws Exception {
    Path file = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((256L << 20) + 1);
    }
    assertRefused(file, "limit of 256 MiB");
  }
}
