# Becomes the command of "gyre run", once the program that draws has said which words it is and where its output goes.
#
#   start.sh PIPES NO_STDIN ARGUMENT...        Descriptor 1 is open for reading, on the plan's pipe.

set +eu
gyre_pipes=$1 gyre_newline='
'
[ -z "$2" ] || exec <&-
shift 2

# A shell drops or changes some variables, such as my.key, PS1 and SHLVL. Linux still has them as the caller gave them.
# Each becomes one quoted word for env.
gyre_changed='PWD OLDPWD SHLVL _ IFS OPTIND PS1 PS2 PS4 PPID LINENO RANDOM SECONDS SHELLOPTS BASHOPTS POSIXLY_CORRECT'
gyre_names= gyre_unset=
for gyre_name in $gyre_changed; do
  gyre_names=$gyre_names\|$gyre_name gyre_unset="$gyre_unset -u $gyre_name"
done
gyre_variables=$(LC_ALL=C command -p sed -n -z -E -e "/^(${gyre_names#?})=/!{/^[A-Za-z_][A-Za-z0-9_]*=/d}" \
  -e "s/'/'\\\\''/g" -e "s/^[^=].*=.*/'&' /p" 2>/dev/null </proc/$PPID/environ | command -p tr -d '\0')
[ -n "$gyre_variables" ] || gyre_unset=

# Exits with 127 if there is no such program, and with 126 if it cannot be run.
gyre_check_program() {
  case $1 in
    '') exit 127 ;;
    /*) gyre_path=/: ;;
    */*) gyre_path=.: ;;
    *) gyre_path=$PATH: ;;
  esac
  gyre_status=127
  while [ -n "$gyre_path" ]; do
    gyre_file=${gyre_path%%:*}
    gyre_file=${gyre_file:-.}/$1 gyre_path=${gyre_path#*:}
    [ -f "$gyre_file" ] && [ -x "$gyre_file" ] && return
    [ -e "$gyre_file" ] && gyre_status=126
  done
  exit $gyre_status
}

# The plan sets the arguments, exports variables, and defines gyre_redirect.
IFS= read -r gyre_plan <&1 || exit 255
eval "$gyre_plan"
gyre_check_program "$1"
gyre_redirect
echo "started $$" 1<>"$gyre_pipes/events"

# env would take such a name for a variable.
case $1 in
  *=*) set -- /usr/bin/nice -n 0 -- "$@" ;;
esac
eval "exec /usr/bin/env $gyre_unset -- $gyre_variables"' "$@"'
