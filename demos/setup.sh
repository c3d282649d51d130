# Sourced by the demo scripts: builds Gyre if needed, and puts the gyre command on the PATH.

root=$(cd "$(dirname "$0")/.." && pwd)
jar=$root/target/gyre/lib/gyre-cli.jar
if [ ! -f "$jar" ] || [ -n "$(find "$root"/src/*/src/main -newer "$root/target/gyre" -type f | head -n 1)" ]; then
  echo "Building Gyre..." >&2
  (cd "$root" && mvn -q -DskipTests package >&2) || exit
  touch "$root/target/gyre"
fi
PATH=$root/target/gyre/bin:$PATH
