#!/bin/sh
# Runs one of the Java demos, such as: demos/java.sh Loop
set -eu
. "$(dirname "$0")/setup.sh"

exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" --enable-native-access=ALL-UNNAMED -cp "$root/target/gyre/lib/*" \
  "$root/demos/${1:?name a demo, such as Loop}.java"
