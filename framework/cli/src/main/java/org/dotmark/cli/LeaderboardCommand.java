package org.dotmark.cli;

import picocli.CommandLine.Command;

@Command(
    name = "leaderboard",
    description = "Merge results into a leaderboard, and publish it.",
    subcommands = {MergeCommand.class, SiteCommand.class, BuildCommand.class})
final class LeaderboardCommand {}
