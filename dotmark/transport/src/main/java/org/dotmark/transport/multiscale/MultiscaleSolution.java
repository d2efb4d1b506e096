package org.dotmark.transport.multiscale;

import org.dotmark.model.Answer;
import org.dotmark.model.Plan;

/** An optimal plan between the pixels of a level, and the potentials by node that prove it. */
final class MultiscaleSolution {
  final MultiscaleLevel level;
  final Plan plan;
  final int[] potential;
  final int updates;

  MultiscaleSolution(MultiscaleLevel level, Plan plan, int[] potential, int updates) {
    this.level = level;
    this.plan = plan;
    this.potential = potential;
    this.updates = updates;
  }

  Answer toAnswer() {
    long[] source = new long[level.pixels];
    long[] target = new long[level.pixels];
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      int node = level.nodeAt[pixel];
      source[pixel] = level.square(node) - 2L * potential[node];
      target[pixel] = level.square(node) - 2L * potential[level.pixels + node];
    }
    return Answer.exact(plan).withPotentials(source, target).withCounter("iterations", updates);
  }
}
