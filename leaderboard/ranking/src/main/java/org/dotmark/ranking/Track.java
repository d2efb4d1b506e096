package org.dotmark.ranking;

import java.util.List;
import org.dotmark.results.Pair;

/**
 * The ranking for one suite, resolution, ground cost and division.
 *
 * @param suite the suite's name
 * @param suiteKind {@code official}, {@code generated} or {@code custom}
 * @param division {@code exact} or {@code approximate}
 * @param timeoutSeconds an unsolved instance counts as twice this
 * @param relativeToBaseline whether scores are multiples of the baseline's time, and not seconds
 * @param instances what every standing is scored on
 * @param standings the ranked ones in order, then the others
 */
public record Track(
    String id,
    String suite,
    String suiteKind,
    int resolution,
    String groundCost,
    String division,
    double timeoutSeconds,
    boolean relativeToBaseline,
    String baseline,
    List<Pair> instances,
    List<Standing> standings) {}
