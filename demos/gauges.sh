#!/bin/sh
# Shows some gauges, one after another, each under its notation. Options go to gyre.
set -eu
. "$(dirname "$0")/setup.sh"

count() {
  step=0
  while [ "$step" -le 100 ]; do
    echo "$step"
    step=$((step + 2))
    sleep 0.04
  done
}

three_jobs() {
  count | while read -r step; do
    echo "@fetch $((step * 2 > 100 ? 100 : step * 2))"
    echo "@build $step"
    echo "@test $((step * step / 100))"
  done
}

announce() {
  printf '\n%s\n' "$1" >&2
  GYRE_FIGURE=$1
  export GYRE_FIGURE
}

announce 'ring rows=9 thickness=2 text-size=cell inner=(ring color=gold inner=(ring color=hotpink))'
three_jobs | gyre --keep --label 'Nested rings' "$@"

announce 'ring rows=9 dashes=12 dash-centered dash-length=2 track-thickness=3 align=in offset=1'
gyre timer 5s --keep --label Countdown "$@"

announce 'ring rows=5 icon=status'
for outcome in 'done' 'fail no route' 'warn slow reply'; do
  { sleep 1.5 && echo "@ $outcome"; } | gyre --keep --label Connecting "$@" || true
done

announce 'pie rows=9 icon=check icon-background=seagreen icon-behind mask=show'
count | gyre --keep --label Revealed "$@"

announce 'graph rows=4 columns=40'
files=$(find "$root"/src/*/src/main -name '*.java')
echo "$files" | while read -r file; do
  for _ in 1 2 3 4 5 6 7 8; do gzip -9 <"$file"; done >/dev/null
  echo +1
done | gyre --keep --label 'Time to compress each file' --total $(($(echo "$files" | wc -l))) "$@"
