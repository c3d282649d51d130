#!/bin/sh
# Checksums Gyre's own archive through a slowed pipe, then clones this checkout under git's own progress.
set -eu
. "$(dirname "$0")/setup.sh"

gyre pipe --label Checksum -L 600k "$root/target/gyre.tar.gz" | cksum

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
gyre run --label Cloning --show failure -- git clone "file://$root" "$scratch/clone"
