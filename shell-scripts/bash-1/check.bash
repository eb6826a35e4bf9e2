# shellcheck shell=bash disable=SC2034,SC2154
# The filter that keeps Node from starting for a correct line. It may report too much: corrector parses the line again.

# Whether the line has a command word that the shell cannot find. Builtins only, and no subshell.
# shellcheck disable=SC2016
function __corrector_has_unknown {
  local __corrector_plain IFS=$' \t' word wrapper='' state=first found=1
  __corrector_known=
  ((${#1} <= __corrector_limit)) && __corrector_flatten "$1" || return 1
  # Drops a comment, a here-document, the `&` and `|` of redirections, and what the loop would expand as a pattern.
  word=" $__corrector_plain"
  word=${word%%[[:blank:]]\#*} word=${word%%<<*}
  word=${word//[<>][\&|]/>} word=${word//\&>/>} word=${word//[*?]/'${}'}
  # What follows `||` need not run.
  word=${word%%||*}
  for word in ${word//[;|\&$'\n']/ ; }; do
    case $state:$word in
      *:\;) state=start wrapper= ;;
      *:PATH=* | *:PATH+=*) break ;;
      argument:*) [[ $__corrector_providing != *" $word "* ]] || break ;;
      value:*) state=start ;;
      *:if | *:while | *:until | *:do | *:! | *:\{ | *:[A-Za-z_]*=*) ;;
      *)
        if [[ -n $wrapper && $word == [-+0-9]* ]]; then
          [[ $__corrector_value_flags != *" $wrapper$word "* ]] || state=value
          [[ $__corrector_stop_flags != *" $wrapper$word "* ]] || state=argument
          # `command -v` is a probe.
          [[ $wrapper$state != commandargument ]] || break
          continue
        fi
        word=${word%%[<>]*}
        [[ $__corrector_last_words != *" $word "* ]] || break
        case $word in
          '' | [0-9] | [%!^~]* | *\$?* | *[\{\}]*) ;;
          */*) [[ $state != first || -e $word ]] || found=0 ;;
          *)
            if \builtin type -t -- "$word" >/dev/null || { [[ -d $word ]] && \builtin shopt -q autocd 2>/dev/null; } ||
              [[ -n $wrapper && (-x /usr/sbin/$word || -x /sbin/$word) ]]; then
              __corrector_known+=$word$'\n'
              [[ $__corrector_wrappers == *" $word "* ]] && wrapper=$word state=start && continue
            else found=0; fi
            ;;
        esac
        state=argument
        ;;
    esac
  done
  return "$found"
}

# Sets __corrector_plain to the line with quoted text blanked out and `;` before each nested command. A test becomes
# the word `test`. `open` is the stack of quotes and brackets, and each round takes one special character.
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
      ?:'[[ '*']]'* | :'[[ '*']]'*) rest=${rest#*]]} plain+='test' ;;
      ?:'[ '* | :'[ '*) rest=${rest:1} plain+='test' ;;
      ?:\[* | :\[*) rest=${rest:1} plain+='${}' ;;
      ?:'(('*'))'* | :'(('*'))'*) rest=${rest#*\)\)} plain+='test' ;;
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
