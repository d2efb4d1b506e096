#!/usr/bin/env python3
"""Rewrites all that the project quotes of the published leaderboard. See docs/leaderboard.md."""

import argparse
import json
import re
import statistics
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

Record = dict[str, Any]
OURS = "DOTmark Arena"
COSTS = {"squared-euclidean": "squared Euclidean"}


def digits(value: float) -> str:
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:#.3g}"


def milliseconds(standing: Record) -> str:
    return digits(1000 * standing["score"]["value"])


def table(header: str, alignment: str, rows: Iterable[Iterable[str]]) -> str:
    rule = "".join("|--:" if side == "r" else "|---" for side in alignment) + "|"
    return "\n".join([f"| {header} |", rule, *("| " + " | ".join(row) + " |" for row in rows)])


def problem(track: Record) -> str:
    size, cost = track["resolution"], track["groundCost"]
    what = f"{size:,} points" if track["kind"] == "clouds" else f"{size} × {size} pixels"
    return f"{what}, {COSTS.get(cost, cost.capitalize())}"


def tracks(board: Record, sealed: bool, division: str) -> list[Record]:
    chosen = [t for t in board["tracks"] if t["sealed"] == sealed and t["division"] == division]
    return sorted(chosen, key=lambda track: bool(track["kind"] == "clouds"))


def complete(track: Record) -> list[Record]:
    """Returns the ranked entries whose score is a time, since it has no penalty in it."""
    return [one for one in track["standings"] if "rank" in one and not one["unsolved"]]


def headline(board: Record, _: str) -> str:
    exact = tracks(board, False, "exact")
    rows = []
    for track in exact:
        if track["cores"] > 1 or (track["kind"], track["suiteKind"]) == ("images", "generated"):
            continue
        ours = [one for one in complete(track) if one["solver"]["authors"] == OURS]
        others = [one for one in complete(track) if one not in ours]
        if not ours:
            sys.exit(f"error: none of our solvers has a time on the track {track['id']}")
        best = ours[0]["label"]
        row = [problem(track), f"`{best}`", milliseconds(ours[0]), "", "", "", ""]
        for wider in (t for t in exact if t["cores"] == 2 and problem(t) == problem(track)):
            row[3] = "".join(milliseconds(e) for e in complete(wider) if e["label"] == best)
        if others:
            factor = others[0]["score"]["value"] / ours[0]["score"]["value"]
            row[4:] = f"`{others[0]['label']}`", milliseconds(others[0]), f"{digits(factor)}×"
        rows.append(row)
    header = "Problem and cost | Ours | One core | Two cores | Best of the others | One core | Lead"
    return table(header, "llrrlrr", rows)


def place(standing: Record, total: int) -> str:
    rank = f"{'=' * standing['tied']}{standing['rank']}." if "rank" in standing else "no rank:"
    timed = "rank" in standing and not standing["unsolved"]
    result = milliseconds(standing) if timed else f"({standing['solved']}/{total})"
    return f"{rank} `{standing['label']}` {result}"


def results(board: Record, _: str) -> str:
    rows = []
    for track in tracks(board, True, "exact"):
        places = ", ".join(place(one, len(track["instances"])) for one in track["standings"])
        rows.append([problem(track), str(track["cores"]), places])
    return table("Problem and cost | Cores | Places", "lrl", rows)


def approximating(board: Record, _: str) -> str:
    rows = []
    for track in tracks(board, False, "approximate"):
        exact = [one for one in complete(track) if one["solver"]["exact"]]
        for one in track["standings"]:
            if track["cores"] == 1 and not one["solver"]["exact"] and "reached" in one:
                gain = exact[0]["score"]["value"] / one["reached"]["seconds"]
                met = f"{one['solved']}/{len(track['instances'])}"
                rows.append([problem(track), f"`{one['label']}`", one["gives"], met, digits(gain)])
    return table("Problem and cost | Solver | Gives | Within 1% | Times as fast", "lllrr", rows)


def class_times(board: Record, old: str, resolution: int) -> str:
    """Keeps a table's rows, columns and bracketed figures, and sets our times before those."""
    runs = [stored["run"] for stored in board["runs"]]
    runs = [run for run in runs if run["suite"]["kind"] == "official"]
    runs = [run for run in runs if run["settings"]["groundCost"] == "squared-euclidean"]
    found = [r for run in runs for r in run["results"] if r["resolution"] == resolution]
    header, rule, *lines = [line for line in old.splitlines() if line.startswith("|")]
    rows = []
    for line in lines:
        name = line.split()[1]
        own = [result for result in found if name in (result["class"], "Overall")]
        if not own:
            rows.append(re.sub(r"\| [^|(]*\(", "| (", line))
            continue
        means = [
            statistics.mean(result["seconds"] for result in own if result["solver"] == solver)
            for solver in re.findall(r"`(.*?)`", header)
        ]
        cells = [
            "{0}{1}{0} {2}".format("**" * (mean == min(means)), digits(1000 * mean), theirs)
            for mean, theirs in zip(means, re.findall(r"\(.*?\)", line))
        ]
        rows.append("| " + " | ".join([name, *cells]) + " |")
    return "\n".join([f"Measured with release {runs[0]['productVersion']}.\n", header, rule, *rows])


def competition(definition: Record) -> str:
    keys = {**definition, "solvers": ["added"]}
    lines = [f"{key}: {json.dumps(value)}\n".replace('"', "") for key, value in keys.items()]
    return "# Open tracks of the published leaderboard. figures.py writes this.\n" + "".join(lines)


def due(root: Path, paper: Path | None) -> dict[Path, str]:
    """Returns what each file should hold. One that should not exist holds nothing."""
    board = json.loads((root / "leaderboard/leaderboard.json").read_bytes())
    blocks: list[tuple[str, str, Callable[[Record, str], str]]] = [
        ("README.md", "headline", headline),
        ("docs/leaderboard.md", "results", results),
        ("docs/accuracy.md", "approximating", approximating),
        ("docs/paper.md", "table-2", lambda board, old: class_times(board, old, 32)),
    ]
    if paper:
        run = json.loads((paper / "leaderboard.json").read_bytes())
        blocks.append(("docs/paper.md", "table-3", lambda _, old: class_times(run, old, 64)))
    files = dict.fromkeys((root / "leaderboard/competitions").glob("*.yaml"), "")
    for page, name, make in blocks:
        text = files.get(root / page) or (root / page).read_text("utf-8")
        block = re.search(f"<!-- board: {name} -->(.*?)<!-- end -->", text, re.DOTALL)
        if not block:
            sys.exit(f"error: {page} lacks '<!-- board: {name} -->' or its '<!-- end -->'")
        before, after = text[: block.start(1)], text[block.end(1) :]
        files[root / page] = f"{before}\n\n{make(board, block[1])}\n\n{after}"
    for track in tracks(board, False, "exact"):
        [run] = [stored["run"] for stored in board["runs"] if stored["id"] == track["definedBy"]]
        path = root / "leaderboard/competitions" / f"{run['competition']}.yaml"
        files[path] = competition(run["definition"])
    return files


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing; fail if one is stale")
    parser.add_argument("--paper", type=Path, metavar="RUN", help="the run for the paper's Table 3")
    arguments = parser.parse_args()
    stale = {
        path: text
        for path, text in due(Path(__file__).resolve().parent.parent, arguments.paper).items()
        if not path.exists() or path.read_text("utf-8") != text
    }
    if arguments.check and stale:
        names = ", ".join(path.name for path in stale)
        sys.exit(f"error: out of step with the leaderboard: {names}; run leaderboard/figures.py")
    for path, text in stale.items():
        if text:
            path.write_text(text, "utf-8")
        else:
            path.unlink()


if __name__ == "__main__":
    main()
