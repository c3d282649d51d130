#!/bin/sh
# Packs a file through a pipeline with two meters, and then shows a gauge for gzip, which reports nothing itself.
set -eu
. "$(dirname "$0")/setup.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
seq 8000000 >numbers

gyre pipe -N raw -L 15M numbers | gzip -1 | gyre pipe -N packed >quick.gz
gyre run -- gzip -9 numbers
