#!/bin/sh
# A backup in five steps. From its second run, it knows its time left. Options go to gyre.
set -eu

if [ -z "${BACKUP_FOLDER-}" ]; then
  . "$(dirname "$0")/setup.sh"
  BACKUP_FOLDER=$(mktemp -d)
  export BACKUP_FOLDER
  trap 'rm -rf "$BACKUP_FOLDER"' EXIT
  trap 'exit 130' INT
  gyre run -N Backup --steps 'dump db=2,pack,copy=3,sign,verify' --remember "$@" -- sh "$0"
  exit
fi
cd "$BACKUP_FOLDER"

# A command that says nothing of its progress.
gyre run -N 'dump db' -- sh -c 'seq 3000000 >dump.sql; sleep 2'

gyre run -N pack -- tar cf backup.tar dump.sql

# A tool's meter moves its step.
if command -v rsync >/dev/null; then
  gyre run -N copy -- rsync --info=progress2 --bwlimit=5M backup.tar copy.tar
else
  gyre pipe -N copy -L 5M backup.tar >copy.tar
fi

# A line for Gyre does as well as a command.
echo '@sign skip no key configured'

echo '@verify start'
cmp backup.tar copy.tar
sleep 1
echo '@verify done the copies match'
