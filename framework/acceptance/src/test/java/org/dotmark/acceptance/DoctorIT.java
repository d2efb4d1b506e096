package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorIT {
  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    UserFolder.assumeIsolation();
    user = new UserFolder(folder);
  }

  @Test
  void passesAMachineThatHasAllThatIsRequired() {
    assertThat(user.dotmark("doctor --sandbox required").succeeded().out())
        .containsPattern("ok +workers")
        .containsPattern("ok +sandbox");
  }

  @Test
  void namesWhatIsMissingWithItsCommand() {
    UserFolder.Finished doctor = user.withoutTools("doctor --sandbox required");
    assertThat(doctor.status()).isEqualTo(1);
    assertThat(doctor.out())
        .containsPattern("ok +workers")
        .containsPattern("missing +sandbox .*\n +to mend it .*install bubblewrap")
        .containsPattern("missing +pinning .*\n +to mend it .*install util-linux");
  }

  @Test
  void aCgroupThatIsNamedButUnusableIsAnError() {
    UserFolder.Finished doctor = user.shell("DOTMARK_CGROUP=$PWD \"$0\" doctor");
    assertThat(doctor.status()).isEqualTo(2);
    assertThat(doctor.err()).contains("DOTMARK_CGROUP", "not a cgroup");
  }
}
