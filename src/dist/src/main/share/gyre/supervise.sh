# Sourced by the launcher. This shell stays as the process that its caller sees: it gets the signals, starts the command
# of "gyre run", and ends as that command did. The program that draws runs beside it. Launcher.java has the protocol.
#
# The launcher sets gyre_share to this folder, and defines gyre_program, which execs the program that draws.

# Runs in a "&" child, which starts with SIGINT and SIGQUIT ignored. Execs its arguments with both as the caller had them.
gyre_exec() {
  case $gyre_reset in
    env) exec /usr/bin/env "--default-signal=$gyre_heeded" "$@" ;;
    perl) PERL_BADLANG=0 exec perl -e \
      'delete $ENV{PERL_BADLANG}; $SIG{$_} = "DEFAULT" for split /,/, shift; exec @ARGV' "$gyre_heeded" "$@" ;;
  esac
  trap - INT QUIT
  exec "$@"
}

# Finds a way for gyre_exec that works. dash and BusyBox cannot undo the ignoring themselves.
gyre_find_reset() {
  gyre_reset=trap
  # A signal that the caller ignores cannot be trapped, and stays ignored.
  "$gyre_shell" -c 'n=0; trap "n=\$((n + 1))" INT; trap "n=\$((n + 2))" QUIT; kill -s INT $$; kill -s QUIT $$; exit $n'
  case $? in
    0) return 0 ;;
    1) gyre_heeded=INT ;;
    2) gyre_heeded=QUIT ;;
    *) gyre_heeded=INT,QUIT ;;
  esac
  for gyre_way in ${BASH_VERSION:+trap} env trap perl; do
    gyre_reset=$gyre_way
    (
      gyre_exec "$gyre_shell" -c 'trap "exit 0" $0; kill -s $0 $$; exit 1' "${gyre_heeded%,*}" &
      wait $!
    ) && return
  done
  return 1
}

# Makes the pipes in a folder of the user's own. In the C locale, Java can open only a name in ASCII.
gyre_make_pipes() {
  for gyre_folder in "${TMPDIR-}" /tmp /dev/shm; do
    case $gyre_folder in
      *[!\ -~]* | [!/]* | '') continue ;;
    esac
    gyre_pipes=$gyre_folder/gyre.$$.$PPID
    command -p mkdir -m 700 "$gyre_pipes" || continue
    command -p mkfifo "$gyre_pipes/events" ${gyre_runs:+"$gyre_pipes/plan" "$gyre_pipes/signals" "$gyre_pipes/notes" \
      "$gyre_pipes/out" "$gyre_pipes/err"} && return
    command -p rm -rf "$gyre_pipes"
  done 2>/dev/null
  return 1
}

# A shell gives a "&" child /dev/null for stdin, so the real one goes round by another descriptor.
gyre_start_program() {
  gyre_spare=9
  while [ $gyre_spare != 3 ] && [ -e /dev/fd/$gyre_spare ]; do
    gyre_spare=$((gyre_spare - 1))
  done
  eval "{ gyre_in_program \"\$@\" <&$gyre_spare $gyre_spare<&- & } $gyre_spare<&0"
  gyre_drawer=$!
}

gyre_in_program() {
  trap '' HUP INT QUIT TERM ${gyre_runs:+TSTP USR1 ALRM}
  # This waits until the supervisor has the other end.
  : <"$gyre_pipes/events"
  export GYRE_LAUNCHER="$$ ${gyre_runs:-0} $gyre_pipes"
  # It holds the plan's pipe open, so that start.sh ends if it does.
  eval "gyre_program \"\$@\" ${gyre_runs:+$gyre_spare>\"\$gyre_pipes/plan\"}"
}

# Takes a signal's name, and its number if it is one that ends a process for good.
gyre_signalled() {
  gyre_interrupted=1
  [ -z "${2-}" ] || gyre_fatal=$((128 + $2))
  [ -z "$gyre_is_connected" ] || { echo "signal $1 ${2:-0}" >&9; echo "$1" >&8; }
}

# The program asks for this once the command has stopped and its last output is on the screen.
gyre_stop() {
  gyre_interrupted=1
  trap - TSTP
  kill -s TSTP $$
  trap 'gyre_signalled TSTP' TSTP
  kill -s CONT "$gyre_drawer"
  echo continued >&9
}

# The command's parent. It has no traps, because bash loses a child's status when a trap interrupts "wait" at that moment.
# It writes the command's number, its status, and its line in the list of jobs.
gyre_in_parent() {
  { gyre_exec "$gyre_shell" "$gyre_share/start.sh" "$gyre_pipes" "$gyre_no_stdin" "$@" <&1 1<"$gyre_pipes/plan" & } 1<&0
  trap '' HUP INT QUIT TERM TSTP USR1 USR2 ALRM PIPE
  exec </dev/null >"$gyre_pipes/notes" 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
  echo $!
  [ -z "$BASH_VERSION" ] || set +o posix
  wait $!
  echo $?
  jobs %%
}

# Reads a line from the command's parent, however many traps run meanwhile.
gyre_read_note() {
  while gyre_interrupted=; ! read -r "$1" <&7 && [ -n "$gyre_interrupted" ]; do :; done
}

# "exit 130" and death by SIGINT have one status, but only the latter stops a script. The list of jobs tells them apart:
# it shows the number of a plain exit. bash lists no job that a signal ended, and some shells list none at all.
gyre_await_command() {
  gyre_read_note gyre_command_status
  gyre_read_note gyre_job
  gyre_command_status=${gyre_command_status:-137} gyre_end=signal
  case $gyre_job in
    *"$gyre_command_status"*) gyre_end=exit ;;
    '') [ -n "$BASH_VERSION" ] || [ "$gyre_command_status" = "$gyre_fatal" ] || gyre_end=exit ;;
  esac
  [ "$gyre_command_status" -gt 128 ] || gyre_end=exit
  # yash and ksh93 add 384 or 256 to a signal's number.
  [ "$gyre_command_status" -lt 256 ] || gyre_command_status=$((gyre_command_status % 128 + 128)) gyre_end=signal
  echo ended >&8
  exec 8>/dev/null
  echo "ended $gyre_command_status" >&9
  trap - TSTP
  # A signal may have ended start.sh before it opened the plan's pipe. The program would then wait for a reader for ever.
  [ ! -p "$gyre_pipes/plan" ] || command exec 4<>"$gyre_pipes/plan"
}

gyre_await_program() {
  gyre_interrupted=1
  while [ -n "$gyre_interrupted" ]; do
    gyre_interrupted=
    wait "$gyre_drawer"
    gyre_status=$?
  done
}

# Ends with a status above 128 by dying of that signal.
gyre_die() {
  gyre_name=$(kill -l "$1")
  case $gyre_name in
    '' | STOP | TSTP | TTIN | TTOU) ;;
    *)
      ulimit -c 0
      trap - "$gyre_name"
      kill -s "$gyre_name" $$
      # bash and BusyBox ignore SIGQUIT, so kill itself takes their place. It would exit with 0 if it did not die either.
      "$gyre_shell" -c 'exec /usr/bin/env kill -s $0 $$' "$gyre_name"
      [ $? != "$1" ] || [ $$ = 1 ] || exec /usr/bin/env kill -s "$gyre_name" $$ ;;
  esac
  exit "$1"
}

# Opens the supervisor's ends of the pipes: 7 from the command's parent, 8 to the witness, and 9 to the program. Each is
# first opened both ways, since that cannot block.
gyre_connect() {
  exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>/dev/null 9<>"$gyre_pipes/events"
  if [ -n "$gyre_runs" ]; then
    exec 6<>"$gyre_pipes/notes" 7<"$gyre_pipes/notes" 8<>"$gyre_pipes/signals" 5<"$gyre_pipes/signals"
    [ -n "$gyre_fatal" ] || read -r gyre_command <&7
  fi
  gyre_is_connected=1
  if [ -n "$gyre_fatal" ]; then
    # The signal may have caught any of the others half started. This frees those that wait for a pipe.
    kill -s KILL "$gyre_drawer"
    exec 4<>"$gyre_pipes/plan"
    command -p rm -rf "$gyre_pipes"
    gyre_die "$gyre_fatal"
  fi
  [ -n "$gyre_runs" ] || return
  exec 6>&-
  gyre_exec "$gyre_shell" "$gyre_share/witness.sh" "$gyre_command" <&5 8>&- 9>&- &
  for gyre_name in TSTP CONT USR1 USR2 ALRM; do
    trap "gyre_signalled $gyre_name" $gyre_name
  done
  trap gyre_stop URG
}

# Takes the command line. It returns only if this system lacks what it needs, and then it has started nothing.
gyre_supervise() {
  set +eu
  gyre_shell=/bin/sh gyre_runs= gyre_fatal= gyre_is_connected=
  [ -z "$BASH_VERSION" ] || gyre_shell=$BASH
  # Options may stand before the subcommand, so this also matches some that run nothing. Their start.sh gets no plan.
  for gyre_word; do
    case $gyre_word in
      run | spin | gradle) gyre_runs=1 ;;
    esac
  done
  trap 'gyre_signalled HUP 1' HUP
  trap 'gyre_signalled INT 2' INT
  trap 'gyre_signalled QUIT 3' QUIT
  trap 'gyre_signalled TERM 15' TERM
  if ! { [ -z "$gyre_runs" ] || gyre_find_reset 2>/dev/null; } || ! gyre_make_pipes; then
    trap - HUP INT QUIT TERM
    [ -z "$gyre_fatal" ] || gyre_die "$gyre_fatal"
    return
  fi

  # The command comes first, while every descriptor is still the caller's. Its stdin goes round by its stdout.
  [ -z "$gyre_runs" ] || { gyre_in_parent "$@" <&1 2>/dev/null & } 1<&0
  gyre_start_program "$@"
  gyre_connect

  gyre_command_status=255
  [ -z "$gyre_runs" ] || gyre_await_command
  gyre_await_program
  [ ! -d "$gyre_pipes" ] || command -p rm -rf "$gyre_pipes"
  if [ "$gyre_status" = "$gyre_command_status" ]; then
    [ "$gyre_end" != signal ] || gyre_die "$gyre_status"
  elif [ "$gyre_command_status" = 255 ] || [ "$gyre_status" = "$gyre_fatal" ]; then
    # No command ran, or the program gave up on its output.
    [ "${gyre_fatal:-$gyre_status}" -le 128 ] || gyre_die "${gyre_fatal:-$gyre_status}"
  fi
  exit "$gyre_status"
}
