package org.dotmark.ranking;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.RunResults;

/** Makes sure that runs which share a suite's name also share its images. */
final class ImageCheck {
  private record Image(String suite, String imageClass, int resolution, int number) {}

  private record Sighting(String sha256, String source) {}

  private final Evidence evidence;
  private final Map<Image, Sighting> seen = new HashMap<>();

  ImageCheck(Evidence evidence) {
    this.evidence = evidence;
  }

  void check(Sourced sourced) {
    RunResults run = sourced.run().run();
    String suite = run.suite().name();
    for (InstanceRecord i : run.instances()) {
      Optional<String> flaw = evidence.flaw(run.suite(), i);
      if (flaw.isPresent()) {
        throw new BadFileException(
            "%s: its data is not that of the suite %s: %s"
                .formatted(sourced.source(), suite, flaw.get()));
      }
      see(new Image(suite, i.imageClass(), i.resolution(), i.source()), i.sourceSha256(), sourced);
      see(new Image(suite, i.imageClass(), i.resolution(), i.target()), i.targetSha256(), sourced);
    }
  }

  private void see(Image image, String sha256, Sourced sourced) {
    Sighting first = seen.computeIfAbsent(image, i -> new Sighting(sha256, sourced.source()));
    if (!first.sha256().equals(sha256)) {
      throw new BadFileException(
          "%s: image %s of %s at %s differs from that in %s, although both name the suite %s"
              .formatted(
                  sourced.source(),
                  image.number(),
                  image.imageClass(),
                  image.resolution(),
                  first.source(),
                  image.suite()));
    }
  }
}
