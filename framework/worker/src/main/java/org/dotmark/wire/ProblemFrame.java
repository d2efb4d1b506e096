package org.dotmark.wire;

import java.nio.ByteBuffer;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/** A problem on the wire. It carries no name, so a worker cannot tell which instance it has. */
public final class ProblemFrame {
  private ProblemFrame() {}

  public static void write(Link link, Problem problem) {
    String cost = problem.groundCost().name();
    ByteBuffer out = link.compose(Kind.SOLVE, 16 + Fields.maxBytes(cost) + 16 * problem.pixels());
    out.putInt(problem.width()).putInt(problem.height());
    Fields.put(out, problem.source().masses());
    Fields.put(out, problem.target().masses());
    Fields.put(out, cost);
  }

  public static Problem read(ByteBuffer in) throws MalformedException {
    int width = in.getInt();
    int height = in.getInt();
    return new Problem(
        new Grid(width, height, Fields.longs(in)),
        new Grid(width, height, Fields.longs(in)),
        GroundCost.valueOf(Fields.text(in)));
  }
}
