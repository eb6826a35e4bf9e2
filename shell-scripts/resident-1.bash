# shellcheck shell=bash disable=SC2154,SC2034
# bash's side of the resident process; docs/resident.md describes the exchange.
# It often runs in a copy of the shell, so it keeps nothing between calls. Its variables have the prefix because it
# reads the user's exported ones by name.

# EVENT LINE STATUS [ARGUMENT...]: sets __corrector_reply, or fails, and the cold path follows.
function __corrector_resident_call {
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) && [[ $PWD -ef . ]] || return 1
  local - __corrector_folder=${XDG_RUNTIME_DIR:-${XDG_CACHE_HOME-}} __corrector_pid='' __corrector_slot __corrector_word=''
  # With noclobber, only one shell can make a slot's request file.
  \builtin set -C +aeux
  [[ $__corrector_folder == /* ]] || __corrector_folder=$HOME/.cache
  __corrector_folder+=/corrector/resident-1
  {
    [[ -O $__corrector_folder && ! -L $__corrector_folder ]] && IFS='' \builtin read -r __corrector_pid <"$__corrector_folder/pid"
    # bash cannot read a mode. The process makes its own subfolder private, and nobody else can make one that is ours.
    local __corrector_own=$__corrector_folder/$__corrector_pid
    if [[ $__corrector_pid == [1-9]* && -O $__corrector_own && ! -L $__corrector_own && -p $__corrector_own/bell ]] &&
      \builtin kill -0 "$__corrector_pid"; then
      for __corrector_slot in "$__corrector_own"/{0,1,2,3,4,5,6,7}; do
        [[ -p $__corrector_slot ]] || continue
        \builtin compgen -e >"$__corrector_slot.request" || continue
        # A pipe that is opened both ways never blocks, and this way it closes however the function ends.
        __corrector_resident_exchange "$@" 9<>"$__corrector_slot" && return 0
        break
      done
    fi
    [[ $__corrector_word == cold ]] ||
      (NODE_OPTIONS='' NODE_EXTRA_CA_CERTS='' "${__corrector_program[@]}" __resident "$__corrector_folder" </dev/null >/dev/null &)
  } 2>/dev/null
  return 1
}

function __corrector_resident_exchange {
  local __corrector_stty=/bin/stty __corrector_modes __corrector_is_raw='' __corrector_caller=$BASHPID
  local __corrector_patience=${CORRECTOR_RESIDENT_WAIT-}
  [[ $__corrector_patience == *[1-9]* && $__corrector_patience != *[!0-9.]* && $__corrector_patience != *.*.* ]] || __corrector_patience=0.4
  [[ -x $__corrector_stty ]] || __corrector_stty='stty'
  # shellcheck disable=SC2094
  __corrector_resident_request "$@" <"$__corrector_slot.request" >>"$__corrector_slot.request" &&
    \builtin printf %s "${__corrector_slot##*/}" 1<>"${__corrector_slot%/*}/bell" || return 1
  # The process changes the terminal's modes only once they are noted here.
  __corrector_word=cold
  __corrector_modes=$(LC_ALL=C \builtin exec "$__corrector_stty" -g </dev/tty) || return 1
  \builtin : >"$__corrector_slot.ready"
  while IFS='' \builtin read -r -t "$__corrector_patience" -u 9 __corrector_word; do
    case $__corrector_word in
      wait) ;;
      asking) __corrector_is_raw=1 ;;
      "done $__corrector_caller")
        __corrector_reply=''
        IFS='' \builtin read -r -d '' __corrector_reply <"$__corrector_slot.reply"
        return 0
        ;;
      *) break ;;
    esac
  done
  # Nobody may have read the request, and it holds the environment.
  \builtin : >|"$__corrector_slot.request"
  if [[ -n $__corrector_is_raw ]]; then
    \command "$__corrector_stty" "$__corrector_modes" </dev/tty
    \builtin printf '\e[?2004l\n' >|/dev/tty
  fi
  return 1
}

# Reads the names of the exported variables, and prints the request.
function __corrector_resident_request {
  local __corrector_name __corrector_stat='' __corrector_exported __corrector_pairs=()
  \builtin mapfile -t __corrector_exported
  for __corrector_name in "${__corrector_exported[@]}" ${HISTFILE+HISTFILE}; do
    __corrector_pairs+=("$__corrector_name=${!__corrector_name}")
  done
  __corrector_pairs+=("_CORRECTOR_CA_CERTS=$NODE_EXTRA_CA_CERTS" "_CORRECTOR_NODE_OPTIONS=$NODE_OPTIONS"
    "_CORRECTOR_HANDOVER=$__corrector_handover" "_CORRECTOR_STATUS=$3" "_CORRECTOR_LINE=$2")
  IFS='' \builtin read -r __corrector_stat </proc/self/stat
  \builtin printf '%s\0' '' "$BASHPID" "$__corrector_stat" "${__corrector_program[-1]}" "$PWD" \
    "$#" 1 "$1" bash "${@:4}" "${#__corrector_pairs[@]}" "${__corrector_pairs[@]}" && __corrector_names
}
