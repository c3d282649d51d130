#!/bin/sh
# Compresses each of Gyre's source files, and pipes the count into a ring. Options go to gyre.
set -eu
. "$(dirname "$0")/setup.sh"

cd "$root"
files=$(find src/*/src/main -name '*.java')
total=$(($(echo "$files" | wc -l)))
count=0
echo "$files" | while read -r file; do
  bytes=$(($(gzip -9 <"$file" | wc -c)))
  count=$((count + 1))
  echo "$count/$total ${file##*/} packs into $bytes bytes"
  sleep 0.02 # The real work is too quick to watch.
done | gyre --label Compressing --unit files "$@"
