#!/bin/sh
# Runs a Gradle task that reports its progress with Gyre: first in Gradle's own status area, and then under the ring.
# It needs Gradle 7.4 or later on the PATH.
set -eu
. "$(dirname "$0")/setup.sh"

cd "$root/demos/gradle-build"
gradle checksums "$@"
gyre gradle checksums "$@"
