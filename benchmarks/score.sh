#!/bin/sh
# Times `headpin score` and `headpin stats`: one game from a cold start, then logs of random games in three layouts.
# Usage: benchmarks/score.sh [GAMES]    Needs awk, and GNU time at /usr/bin/time for the peak memory.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
games=${1-1000000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The launcher builds what is stale. Time the tool itself, as it runs once installed.
"$root/headpin" score X >/dev/null
tool=$root/artifacts/bin/Headpin.Cli/release/Headpin.Cli.dll

awk -v games="$games" -v work="$work" '
  # Bowls one ball, adding its count to the ball columns and its mark to the frame.
  function bowl(  pins) {
    pins = rand() < 0.4 ? up : int(rand() * (up + 1))
    counts = counts "," pins
    marks = marks (pins == up ? (fresh ? "X" : "/") : pins == 0 ? "-" : pins)
    fresh = pins == up
    up = fresh ? 10 : up - pins
    return fresh
  }
  BEGIN {
    srand(1)
    for (f = 1; f <= 10; f++) {
      ballHeader = ballHeader ",f" f "_b1,f" f "_b2"
      frameHeader = frameHeader ",Frame " f
    }
    print "Bowler,Date" ballHeader ",f10_b3" >(work "/balls.csv")
    print "Bowler,Date" frameHeader >(work "/frames.csv")
    for (g = 0; g < games; g++) {
      counts = marks = ""
      for (f = 1; f <= 10; f++) {
        marks = marks " "; up = 10; fresh = 1
        cleared = bowl()
        if (f < 10 && cleared) counts = counts ","
        else if ((bowl() || cleared) && f == 10) bowl()
      }
      name = "Player " (g % 8 + 1)
      date = sprintf("2025-%02d-%02d", int(g / 672) % 12 + 1, int(g / 24) % 28 + 1)
      print name ":" marks >(work "/marks.txt")
      print name "," date counts >(work "/balls.csv")
      gsub(/ /, ",", marks)
      print name "," date marks >(work "/frames.csv")
    }
  }'

# Prints the median of some runs by wall time.
measure() {
  label=$1 runs=$2
  shift 2
  : >"$work/runs"
  for _ in $(seq "$runs"); do
    /usr/bin/time -a -o "$work/runs" -f '%e %U %S %M' dotnet "$tool" "$@" >/dev/null
  done
  sort -n "$work/runs" | awk -v label="$label" -v middle=$(((runs + 1) / 2)) \
    'NR == middle { printf "%-32s %6.2f s wall %6.2f s CPU %5.0f MB\n", label, $1, $2 + $3, $4 / 1024 }'
}

measure "one game, scorecard" 21 score "X 7/ 9- X -8 8/ -6 X X X81"
measure "one game, JSON" 21 score "X 7/ 9- X -8 8/ -6 X X X81" --json
for log in marks.txt balls.csv frames.csv; do
  measure "score, $games in $log" 3 score --file "$work/$log" --json
  measure "stats, $games in $log" 3 stats --file "$work/$log" --json
done
