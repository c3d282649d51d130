#!/bin/sh
# Installs Gyre and the demo plugin in the local Maven repository under the ring, then runs the plugin's goal:
# first by itself, and then with the extension.
set -eu
. "$(dirname "$0")/setup.sh"

# The build replaces the jar, so Maven runs on a copy.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$root/target/gyre/ext/gyre-maven-extension.jar" "$work"
extension=-Dmaven.ext.class.path=$work/gyre-maven-extension.jar

(cd "$root" && mvn "$extension" -DskipTests install)
cd "$work"
mvn com.example:checksum-maven-plugin:1.0:checksum
mvn "$extension" com.example:checksum-maven-plugin:1.0:checksum
