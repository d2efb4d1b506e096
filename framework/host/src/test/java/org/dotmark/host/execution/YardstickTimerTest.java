package org.dotmark.host.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.results.Sha256;
import org.junit.jupiter.api.Test;

class YardstickTimerTest {
  @Test
  void theWorkloadIsTheOneThatItsVersionNames() throws IOException {
    Path source = Path.of("../worker/src/main/java/org/dotmark/yardstick/Yardstick.java");
    assertThat(Sha256.of(Files.readString(source).replace("\r\n", "\n")))
        .as("a changed workload needs a new version, and cannot be compared with stored results")
        .isEqualTo(YardstickTimer.SHA_256);
  }
}
