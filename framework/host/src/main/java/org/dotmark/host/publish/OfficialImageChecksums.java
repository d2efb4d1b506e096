package org.dotmark.host.publish;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.dotmark.data.OfficialChecksums;
import org.dotmark.ranking.RunEvidence;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.SuiteRecord;

/** Knows the official images by their checksums, and nothing else. */
final class OfficialImageChecksums implements RunEvidence {
  @Override
  public Optional<String> flaw(SuiteRecord suite, InstanceRecord instance) {
    List<String> official =
        SuiteLocator.images(instance).stream()
            .flatMap(image -> OfficialChecksums.of(image).stream())
            .toList();
    boolean genuine = official.equals(List.of(instance.sourceSha256(), instance.targetSha256()));
    return genuine || !SuiteLocator.isOfficial(suite)
        ? Optional.empty()
        : Optional.of("its images are not the official ones");
  }

  @Override
  public Optional<BigDecimal> optimum(
      SuiteRecord suite, InstanceRecord instance, String groundCost) {
    return Optional.empty();
  }
}
