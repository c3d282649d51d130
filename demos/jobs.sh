#!/bin/sh
# Three jobs in parallel share one pipe. Options go to gyre.
set -eu
. "$(dirname "$0")/setup.sh"

job() {
  step=0
  while [ "$step" -le "$2" ]; do
    echo "@$1 $step/$2"
    step=$((step + 1))
    sleep 0.05
  done
  echo "@$1 done"
  echo "$1 has finished"
}

{
  echo "# three jobs at once"
  job frontend 50 &
  job backend 120 &
  job docs 80 &
  wait
} | gyre --label Release "$@"
