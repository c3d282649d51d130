# Passes on to the command each signal that was sent to the supervisor alone. One that was sent to the whole process
# group, as Ctrl-C is, has reached the command already; it is known by reaching this process too.
#
#   witness.sh PID        The supervisor's lines come on stdin, and go on to the program that draws.

set +eu
for name in HUP INT QUIT TERM TSTP CONT USR1 USR2 ALRM; do
  eval "seen_$name="
  trap "seen_$name=1 interrupted=1" $name
done

while interrupted=; read -r event name number || [ -n "$interrupted" ]; do
  case $event in
    signal)
      echo "$event $name $number"
      eval "seen=\$seen_$name seen_$name="
      [ -n "$seen" ] || kill -s "$name" "$1" ;;
    ended)
      echo "$event $name"
      exit 0 ;;
  esac
done

# The supervisor has been killed, by a signal that was meant for the command.
kill -s KILL "$1"
