# Sourced by the demo scripts: builds Gyre if needed, and puts the gyre command on the PATH.

root=$(cd "$(dirname "$0")/.." && pwd)
jar=$root/target/gyre/lib/gyre-cli.jar
if [ ! -f "$jar" ] || [ -n "$(find "$root"/src/*/src/main -newer "$root/target/gyre" -type f | head -n 1)" ]; then
  echo "Building Gyre with Maven. The first time, with its downloads, that takes about a minute." >&2
  # Maven writes stray colour codes even when it is quiet, so its output is shown only if it fails.
  log=$(cd "$root" && mvn -B -q -DskipTests package 2>&1) || {
    printf '%s\n' "$log" >&2
    exit 1
  }
  touch "$root/target/gyre"
fi
PATH=$root/target/gyre/bin:$PATH
