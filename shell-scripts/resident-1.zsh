# zsh's side of the resident process; docs/resident.md describes the exchange.
# It may run in a copy of the shell, so it keeps nothing between calls. Its variables have the prefix because it
# reads the user's exported ones by name.

# EVENT LINE STATUS [ARGUMENT...]: sets __corrector_reply, or fails, and the cold path follows.
function __corrector_resident_call {
  # With noclobber, only one shell can make a slot's request file.
  \builtin emulate -L zsh -o noclobber -o nomultios -o nobgnice
  [[ $PWD -ef . ]] || return 1
  local __corrector_folder=${XDG_RUNTIME_DIR:-$XDG_CACHE_HOME} __corrector_pid= __corrector_slot= __corrector_word= __corrector_pressed=
  [[ $__corrector_folder == /* ]] || __corrector_folder=$HOME/.cache
  __corrector_folder+=/corrector/resident-1
  {
    () { (( $# )) } $__corrector_folder(N/Uf700) && __corrector_pid=$(<$__corrector_folder/pid)
    if [[ $__corrector_pid == <1-> && -O $__corrector_folder/$__corrector_pid/bell ]] && \builtin kill -0 $__corrector_pid; then
      for __corrector_slot in $__corrector_folder/$__corrector_pid/{0..7}; do
        [[ -p $__corrector_slot ]] && \builtin true >$__corrector_slot.request || continue
        # A pipe that is opened both ways never blocks, and this way it closes however the function ends.
        __corrector_resident_exchange "$@" 9<>$__corrector_slot && return 0
        break
      done
    fi
    [[ $__corrector_word == cold ]] ||
      (NODE_OPTIONS= NODE_EXTRA_CA_CERTS= $__corrector_program __resident $__corrector_folder </dev/null >/dev/null &)
  } 2>/dev/null
  # The cold path never sees the key that was read to restore the terminal.
  [[ $__corrector_pressed == $'\x03' ]] && __corrector_reply='cancel wrote'
}

function __corrector_resident_exchange {
  local __corrector_modes= __corrector_is_raw= __corrector_caller= __corrector_stat=
  local -F SECONDS __corrector_heard=0 __corrector_patience=${${(M)CORRECTOR_RESIDENT_WAIT:#(|<->)(|.)<->}:-0.4}
  (( __corrector_patience )) || __corrector_patience=0.4
  # $$ is the shell itself, even in a copy.
  [[ -r /proc/self/stat ]] && __corrector_stat=$(</proc/self/stat)
  __corrector_caller=${__corrector_stat%% *}
  [[ -n $__corrector_caller ]] || { \builtin zmodload -F zsh/system p:sysparams && __corrector_caller=$sysparams[pid] }
  # zsh knows the terminal's modes, so it is ready at once. Only a copy of the shell has to note them.
  (( ! ZSH_SUBSHELL )) || __corrector_modes=$(\builtin command -p stty -g </dev/tty) || { __corrector_word=cold; return 1; }
  __corrector_resident_request "$@" >>$__corrector_slot.request && \builtin true >|$__corrector_slot.ready &&
    \builtin print -n ${__corrector_slot:t} 1<>${__corrector_slot:h}/bell || return 1
  # A signal, such as that of a resized window, can end a read early.
  for (( __corrector_heard = SECONDS; SECONDS - __corrector_heard < __corrector_patience; )); do
    __corrector_word=
    IFS= \builtin read -r -t $__corrector_patience -u 9 __corrector_word || continue
    __corrector_heard=SECONDS
    case $__corrector_word in
      (wait) ;;
      (asking) __corrector_is_raw=1 ;;
      ("done $__corrector_caller") __corrector_reply=$(<$__corrector_slot.reply); return 0 ;;
      (*) break ;;
    esac
  done
  # Nobody may have read the request, and it holds the environment.
  \builtin true >|$__corrector_slot.request
  if [[ -n $__corrector_is_raw ]]; then
    # Reading a key ends with zsh's own modes put back. In a widget, the line editor sees to that.
    if (( ZSH_SUBSHELL )); then \builtin command -p stty $__corrector_modes </dev/tty; else \builtin read -t 0 -k 1 -s __corrector_pressed; fi
    \builtin print '\e[?2004l' >|/dev/tty
  fi
  return 1
}

function __corrector_resident_request {
  local __corrector_name=
  local -a __corrector_pairs=()
  for __corrector_name in ${(k)parameters[(R)(scalar|integer|float)*-export*]}; do
    __corrector_pairs+=("$__corrector_name=${(P)__corrector_name}")
  done
  __corrector_pairs+=("HISTFILE=$HISTFILE" "ZDOTDIR=${ZDOTDIR:-$HOME}" "_CORRECTOR_CA_CERTS=$NODE_EXTRA_CA_CERTS"
    "_CORRECTOR_NODE_OPTIONS=$NODE_OPTIONS" "_CORRECTOR_HANDOVER=$__corrector_handover" "_CORRECTOR_STATUS=$3" "_CORRECTOR_LINE=$2")
  \builtin print -rN -- '' $__corrector_caller "$__corrector_stat" $__corrector_program[-1] $PWD \
    $# 1 $1 zsh "${@[4,-1]}" $#__corrector_pairs $__corrector_pairs && __corrector_names
}
