package org.dotmark.host.competition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.data.GeneratedFolder;
import org.dotmark.data.Suite;
import org.dotmark.data.Suites;
import org.dotmark.host.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteChoiceTest {
  private final List<String> notices = new ArrayList<>();

  @TempDir Path folder;

  private Suite open(String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("cup.yaml"), "formatVersion: 2\n" + keys);
    return Competition.of(CompetitionFile.load(file.toString()), file.toString())
        .openSuite(notices::add);
  }

  private void write(Suite suite, String name) throws IOException {
    GeneratedFolder.write(
        suite, suite.classes().subList(0, 1), List.of(4), folder.resolve(name), (done, all) -> {});
  }

  @Test
  void hardSuiteComesFromTheSeed() throws IOException {
    assertThat(open("suite: hard\nseed: 2").name()).isEqualTo(Suites.hard(BigInteger.TWO).name());
    assertThat(open("seed: 2").name()).isEqualTo(Suites.generated(BigInteger.TWO).name());
    assertThatThrownBy(() -> open("suite: harder")).hasMessageContaining("dotmark, hard");
  }

  @Test
  void folderMustHoldTheHardSuite() throws IOException {
    write(Suites.hard(BigInteger.TWO), "hard");
    write(Suites.generated(BigInteger.TWO), "usual");
    assertThat(open("suite: hard\ndata: hard").classes()).containsExactly("HeavyTail");
    assertThatThrownBy(() -> open("suite: hard\ndata: usual"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("does not hold it");
  }

  @Test
  void officialImagesAreUpsampledInARunOfTheirOwn() throws IOException {
    String data = System.getenv("DOTMARK_DATA");
    assumeTrue(data != null, "set DOTMARK_DATA to test on official images");
    String image = "Data/Shapes/data512_1001.csv";
    Files.createDirectories(folder.resolve(image).getParent());
    Files.copy(Path.of(data, image), folder.resolve(image));
    assertThat(open("data: Data\nresolutions: [512]").name()).isEqualTo("official");
    assertThat(notices).isEmpty();
    assertThat(open("data: Data\nresolutions: [1024, 2048]").name()).isEqualTo("custom-upsampled");
    assertThat(notices).singleElement().asString().contains("not official");
    assertThatThrownBy(() -> open("data: Data\nresolutions: [512, 1024]"))
        .hasMessageContaining("a run of their own");
  }
}
