# Passes on to the command each signal that was sent to the supervisor alone. One that was sent to the whole process
# group, as Ctrl-C is, has reached the command already; it is known by reaching this process too.
#
#   witness.sh PID        The supervisor writes each signal's name to stdin, and then "ended".

set +eu
for name in HUP INT QUIT TERM TSTP CONT USR1 USR2 ALRM; do
  eval "seen_$name="
  trap "seen_$name=1 interrupted=1" $name
done

while interrupted= name=; read -r name || [ -n "$interrupted" ]; do
  case $name in
    '') ;;
    ended) exit ;;
    *)
      eval "seen=\$seen_$name seen_$name="
      [ -n "$seen" ] || kill -s "$name" "$1" ;;
  esac
done

# The supervisor has been killed, by a signal that was meant for the command.
kill -s KILL "$1"
