# shellcheck shell=bash
# Init code for bash. It keeps to what bash 3.2 parses; there, only the not-found hook and `f` work.
# `\builtin` and the `function` keyword keep the user's aliases and functions out of it.
if [[ $- == *i* ]]; then

# Sets __corrector_program. Node may have moved since this code was printed.
function __corrector_find {
  local node=__NODE__ script=__SCRIPT__
  __corrector_program=("$node" "$script")
  [[ -x $node && -r $script ]] && return 0
  if [[ -r $script ]]; then
    __corrector_program[0]=$(\builtin type -P node || :)
  else
    __corrector_program=("$(\builtin type -P corrector || :)")
  fi
  [[ ${__corrector_program[0]} == /* ]] && return 0
  if [[ $1 == fix || (! -x $node && -z ${__corrector_told-}) ]]; then
    __corrector_told=1
    \builtin printf '%s\n' __GONE__ >&2
  fi
  return 1
}

function __corrector_names {
  \builtin printf '#flags\n%s\n#known\n%s\n#alias\n' "${__corrector_flags-}" "${__corrector_known-}"
  \builtin alias -p
  \builtin printf '#function\n'
  \builtin compgen -A function || :
  \builtin printf '#builtin\n'
  \builtin compgen -b
  \builtin printf '#variable\n'
  \builtin compgen -v
}

# EVENT LINE STATUS [ARGUMENT...]
function __corrector_start {
  \builtin export _CORRECTOR_CA_CERTS="${NODE_EXTRA_CA_CERTS-}" _CORRECTOR_NODE_OPTIONS="${NODE_OPTIONS-}" HISTFILE
  _CORRECTOR_LINE=$2 _CORRECTOR_STATUS=$3 _CORRECTOR_HANDOVER=$__corrector_handover NODE_EXTRA_CA_CERTS='' NODE_OPTIONS='' \
    \builtin exec "${__corrector_program[@]}" __hook 1 "$1" bash "${@:4}" 2>/dev/null
}

# Sets __corrector_reply, from the resident process if there is one, or else from a new Node.
# shellcheck source=/dev/null
function __corrector_ask {
  local __corrector_resident=__RESIDENT__
  [[ -r $__corrector_resident ]] && \builtin source "$__corrector_resident" && __corrector_resident_call "$@" && return 0
  __corrector_reply=$(__corrector_start "$@" < <(__corrector_names))
}

# Sets __corrector_action and __corrector_fix, and defines the aliases that were chosen.
function __corrector_call {
  local __corrector_reply=
  __corrector_action=keep
  __corrector_find "$1" || return 0
  __corrector_ask "$@" || return 0
  case $__corrector_reply in
    run[$' \n']* | edit[$' \n']*)
      __corrector_action=run
      __corrector_reply=${__corrector_reply#*$'\n'}
      __corrector_fix=${__corrector_reply#*$'\n'}
      \builtin eval "${__corrector_reply%%$'\n'*}"
      ;;
    pass*) __corrector_action=pass ;;
    cancel*) __corrector_action=cancel ;;
  esac
}

#if check
# Sets __corrector_plain to the line with quoted text blanked out and `;` before each nested command.
# shellcheck disable=SC2016,SC1003
function __corrector_flatten {
  local rest=$1 part open='' plain=''
  while [[ -n $rest ]]; do
    if [[ $open == *\" ]]; then part=${rest%%[\"\\\$]*}; else part=${rest%%[\'\"\\\(\)\`\[]*} plain+=$part; fi
    rest=${rest:${#part}}
    case ${open:+${open:${#open}-1}}:$rest in
      *:) ;;
      ?:\\* | :\\*) rest=${rest:2} plain+='${}' ;;
      \":\"*) rest=${rest:1} open=${open%?} ;;
      \":\$\([!\(]*) rest=${rest:2} open+='(' plain+=';' ;;
      \":*) rest=${rest:1} ;;
      ?:\"* | :\"*) rest=${rest:1} open+=\" plain+='${}' ;;
      ?:\'*\'* | :\'*\'*) rest=${rest#\'*\'} plain+='${}' ;;
      ?:\'* | :\'*) return 1 ;;
      ?:'[[ '*']]'* | :'[[ '*']]'*) rest=${rest#*]]} plain+='${}' ;;
      ?:\[* | :\[*) rest=${rest:1} plain+='${}' ;;
      ?:'(('*'))'* | :'(('*'))'*) rest=${rest#*\)\)} plain+='${}' ;;
      ?:\(\)* | :\(\)*) return 1 ;;
      \`:\`* | ?:\)*) rest=${rest:1} open=${open%?} plain+=';${} ' ;;
      :\)*) return 1 ;;
      *)
        # An array or a pattern list holds no commands.
        if [[ $rest == \(*\)* && $plain == *[=@?*+!] ]]; then rest=${rest#*\)} plain+='${}'; else open+=${rest:0:1} rest=${rest:1} plain+=';'; fi
        ;;
    esac
  done
  __corrector_plain=$plain
  [[ -z $open ]]
}

# Whether the line has a command word that the shell cannot find. Builtins only, and no subshell.
# shellcheck disable=SC2016
function __corrector_has_unknown {
  local __corrector_plain IFS=$' \t' word wrapper='' state=first found=1
  __corrector_known=
  ((${#1} <= __LINE_LIMIT__)) && __corrector_flatten "$1" || return 1
  word=" $__corrector_plain"
  word=${word%%[[:blank:]]\#*} word=${word%%<<*}
  word=${word//[<>][\&|]/>} word=${word//\&>/>} word=${word//[*?]/'${}'}
  for word in ${word//[;|\&$'\n']/ ; }; do
    case $state:$word in
      *:\;) state=start wrapper= ;;
      *:PATH=* | *:PATH+=*) break ;;
      argument:*) case $word in __PROVIDING_ARGUMENTS__) break ;; esac ;;
      value:*) state=start ;;
      *:if | *:then | *:elif | *:else | *:while | *:until | *:do | *:! | *:\{ | *:[A-Za-z_]*=*) ;;
      *)
        if [[ -n $wrapper && $word == [-+0-9]* ]]; then
          case $wrapper$word in __VALUE_FLAGS__) state=value ;; __STOP_FLAGS__) state=argument ;; esac
          continue
        fi
        word=${word%%[<>]*}
        case $word in
          case | function | __PROVIDERS__) break ;;
          __WRAPPERS__) \builtin type -t "$word" >/dev/null && wrapper=$word state=start && continue; found=0 ;;
          '' | [0-9] | [%!^~]* | *\$?* | *[\{\}]*) ;;
          */*) [[ $state != first || -e $word ]] || found=0 ;;
          *)
            if \builtin type -t -- "$word" >/dev/null || { [[ -d $word ]] && \builtin shopt -q autocd; } ||
              [[ -n $wrapper && (-x /usr/sbin/$word || -x /sbin/$word) ]]; then
              __corrector_known+=$word$'\n'
            else found=0; fi
            ;;
        esac
        state=argument
        ;;
    esac
  done
  return "$found"
}

# Runs before readline accepts a line. Its argument only keeps `$_` as it was.
function __corrector_enter {
  # Later lines continue the command, or are the input of `read -e`; history knows which.
  if ((__corrector_enters++ > 0)); then
    __corrector_last=
    return 0
  fi
  if __corrector_has_unknown "$READLINE_LINE"; then
    __corrector_call check "$READLINE_LINE" ''
    case $__corrector_action in
      run) READLINE_LINE=$__corrector_fix READLINE_POINT=${#__corrector_fix} ;;
      cancel) READLINE_LINE='' READLINE_POINT=0 ;;
      keep) __corrector_asked=1 ;;
    esac
  fi
  case $READLINE_LINE in
    __FIX_NAME__ | __FIX_NAME__\ *) ;;
    *![!\ =\"]* | ^*) __corrector_last='' __corrector_is_new=1 ;;
    *[![:space:]]*) __corrector_last=$READLINE_LINE __corrector_is_new=1 ;;
  esac
}
#end

#if key
function __corrector_key {
  __corrector_call key "$READLINE_LINE" ''
  [[ $__corrector_action != run ]] || READLINE_LINE=$__corrector_fix READLINE_POINT=${#__corrector_fix}
}
#end

#if hook
# The second net. It runs in a copy of the shell, for a command that the check could not judge.
function __corrector_missing {
  local __corrector_words
  # Not for functions, sourced files, substitutions, completions or prompts.
  if [[ ${#FUNCNAME[@]} -eq 2 && $BASH_SUBSHELL -eq 0 && -z ${COMP_LINE-}${__corrector_asked-} && " ${PROMPT_COMMAND[*]-} " != *[\ \;]"$1"[\ \;]* &&
    "${__corrector_last-} $(\builtin history 1)" == *"$1"* ]]; then
    \builtin printf -v __corrector_words ' %q' "${@:2}"
    [[ $# -gt 1 ]] || __corrector_words=
    [[ $1 == *[\ \'\"\\\$\`\;\&\|\(\)\<\>\*\?\[\{\#\!]* || $1 == *[[:cntrl:]]* ]] || __corrector_call missing "$1$__corrector_words" ''
    case ${__corrector_action-} in
      run) \builtin eval "$__corrector_fix"; return ;;
      cancel) return 130 ;;
    esac
  fi
  if [[ ${__corrector_flags-} == handler && -z ${__corrector_is_chained-} ]]; then
    __corrector_is_chained=1 __corrector_previous_handler "$@"
  else
    \builtin printf '%s: %s: command not found\n' "${BASH##*/}" "$1" >&2
    return 127
  fi
}
#end

#if fix
function __corrector_previous {
  local status=$1
  [[ -z ${__corrector_last-unset} ]] && __corrector_last=$(\builtin fc -ln -1 2>/dev/null || :) && __corrector_last=${__corrector_last#$'\t '}
  __corrector_enters=1
  __corrector_call fix "${__corrector_last-}" "$status" __FIX_NAME__ "${@:2}"
  [[ $__corrector_action == run ]] || return "$status"
  __corrector_last=$__corrector_fix
  \builtin history -s -- "$__corrector_fix"
}

if [[ ${__corrector_fix_name-} != __FIX_NAME__ ]] && \builtin type -t __FIX_NAME__ >/dev/null; then
  \builtin printf '%s\n' __TAKEN__ >&2
else
  __corrector_fix_name=__FIX_NAME__
  function __FIX_NAME__ {
    __corrector_previous "$?" "$@" || return
    [[ $__corrector_action != run ]] || \builtin eval "$__corrector_fix"
  }
fi
#end

function __corrector_unseen {
  "$@"
  __bp_inside_preexec=0
}

# Waits for the first prompt, so that it sees what the rest of the profile binds and defines.
# shellcheck disable=SC2016
function __corrector_install {
  local map found='' open='' close=''
  __corrector_is_installed=1
  [[ -e ${XDG_CONFIG_HOME:-~/.config}/corrector/hint-after-command || -n ${CORRECTOR_HINT_AFTER_COMMAND-} ]] && __corrector_hints=1
  # One subshell for all that only a builtin's output tells.
  found=$(
    \builtin bind -q accept-line 2>/dev/null || \builtin echo
    { \builtin bind -s; \builtin bind -X; } 2>/dev/null || :
    \builtin declare -f command_not_found_handle || :
  )
  #if hook
  if [[ $found == *$'\n'command_not_found_handle* && $found != *__corrector_missing* ]]; then
    \builtin eval "function __corrector_previous_handler${found#*$'\n'command_not_found_handle}" && __corrector_flags=handler
  fi
  # shellcheck disable=SC2317
  function command_not_found_handle { __corrector_missing "$@"; }
  #end
  [[ ${BASH_VERSINFO[0]} -ge 4 && ${TERM-dumb} != dumb && (-o emacs || -o vi) ]] || return 0
  # bash-preexec would take our bindings for the user's command. A redirection is expanded before its trap runs.
  if [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; then
    open='{ __corrector_unseen ' close='; } 9<&$((__bp_inside_preexec = 1, 0))'
    # At its first prompt it runs before us, and would now miss the first line.
    ! \builtin declare -F __bp_interactive_mode >/dev/null || __bp_interactive_mode
  fi
  local keys=${found%%$'\n'*}
  for map in emacs vi-insert vi-command; do
    #if check
    \builtin bind -m "$map" -x '"\e[9991~":'"$open"'__corrector_enter "$_"'"$close"
    \builtin bind -m "$map" '"\e[9992~":accept-line'
    # A key that the user has bound to something else stays theirs.
    [[ $keys != *'"\C-m"'* ]] || \builtin bind -m "$map" '"\C-m":"\e[9991~\e[9992~"'
    [[ $keys != *'"\C-j"'* ]] || \builtin bind -m "$map" '"\C-j":"\e[9991~\e[9992~"'
    __corrector_is_bound=1
    #end
    #if key
    [[ $found == *\"__KEY__\"* || $map == vi-command ]] || \builtin bind -m "$map" -x \"__KEY__\":"$open"'__corrector_key "$_"'"$close"
    #end
  done
}

function __corrector_prompt {
  local status=$?
  if [[ -z ${__corrector_is_installed-} ]]; then
    __corrector_install
  elif [[ $__corrector_enters -eq 0 && (-z ${__corrector_is_bound-} || $__corrector_count != "${HISTCMD-}") ]]; then
    # The line came some other way than through Enter.
    __corrector_last=
  fi
  #if hook
  if [[ -e $__corrector_handover ]]; then
    # shellcheck source=/dev/null
    \builtin source "$__corrector_handover"
    \command rm -f -- "$__corrector_handover"
  fi
  #end
  if [[ -n ${__corrector_hints-} && -n ${__corrector_is_new-} && -n ${__corrector_last-} ]] && __corrector_find hint; then
    (__corrector_start hint "$__corrector_last" '' $$ </dev/null >/dev/null &)
  fi
  __corrector_enters=0 __corrector_asked='' __corrector_is_new='' __corrector_action='' __corrector_count=${HISTCMD-}
  return "$status"
}

__corrector_is_installed='' __corrector_enters=0 __corrector_count=''
__corrector_handover=${XDG_CACHE_HOME:-~/.cache}/corrector/bash-$$
if [[ ${PROMPT_COMMAND[*]-} != *__corrector_prompt* ]]; then
  # As an element of its own it leaves `$?` and PIPESTATUS to other hooks, and outlives `PROMPT_COMMAND=...`.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)) && \builtin eval '[[ -z ${PROMPT_COMMAND-} || ${PROMPT_COMMAND@a} != *x* ]]'; then
    PROMPT_COMMAND[0]=${PROMPT_COMMAND[0]-}
    PROMPT_COMMAND+=(__corrector_prompt)
  else
    # A child shell that inherits it, and lacks our functions, expands this to nothing.
    # shellcheck disable=SC2016,SC2178,SC2179
    PROMPT_COMMAND+=$'\n''${__corrector_handover+__corrector_prompt}'
  fi
fi

fi
