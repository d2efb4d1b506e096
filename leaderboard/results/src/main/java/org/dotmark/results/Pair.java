package org.dotmark.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Names an instance within a suite. */
public record Pair(
    @JsonProperty("class") String imageClass, int resolution, int source, int target) {
  public static Pair of(Result result) {
    return new Pair(result.imageClass(), result.resolution(), result.source(), result.target());
  }

  public static Pair of(InstanceRecord i) {
    return new Pair(i.imageClass(), i.resolution(), i.source(), i.target());
  }

  @Override
  public String toString() {
    return imageClass + " " + source + "-" + target + " at " + resolution;
  }
}
