package org.dotmark.ranking;

import java.util.List;
import org.dotmark.results.Omittable;
import org.dotmark.results.SolverRecord;
import org.jspecify.annotations.Nullable;

/**
 * One solver's place on a track.
 *
 * @param rank from 1, and shared by tied solvers; absent if there is a reason
 * @param label the solver's id, with a suffix where the track has that id more than once
 * @param reason why it has no rank
 * @param score absent if it is disqualified, or its times cannot be compared with the others
 * @param solved the instances on which every attempt counted
 * @param missing the track's instances without any attempt; they count as unsolved
 * @param unchecked whether some of its costs were not compared with a certified optimum
 * @param machines the ids of its machines
 * @param runs the ids of its runs
 * @param instanceScores in the score's unit and the track's order, with penalties; or empty
 * @param unsolved the positions, among the track's instances, of those it did not solve
 */
public record Standing(
    @Omittable @Nullable Integer rank,
    boolean tied,
    String label,
    boolean disqualified,
    @Omittable @Nullable String reason,
    @Omittable @Nullable Score score,
    int solved,
    int missing,
    boolean selfReported,
    boolean unchecked,
    SolverRecord solver,
    List<String> machines,
    List<String> runs,
    List<ClassMean> classes,
    List<Double> instanceScores,
    List<Integer> unsolved) {}
