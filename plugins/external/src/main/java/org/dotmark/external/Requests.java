package org.dotmark.external;

import java.io.IOException;
import java.util.Map;
import org.dotmark.model.Problem;

/** The messages to the program. */
final class Requests {
  private Requests() {}

  static void setup(WordWriter out, long memoryBytes, Map<String, String> parameters)
      throws IOException {
    out.words(Marker.WORD, memoryBytes, parameters.size());
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      out.text(parameter.getKey());
      out.text(parameter.getValue());
    }
    out.words(Marker.WORD);
    out.flush();
  }

  static void problem(WordWriter out, Problem problem) throws IOException {
    out.words(Marker.WORD, problem.width(), problem.height());
    out.text(problem.groundCost().id());
    out.words(problem.source().masses());
    out.words(problem.target().masses());
    out.words(Marker.WORD);
    out.flush();
  }
}
