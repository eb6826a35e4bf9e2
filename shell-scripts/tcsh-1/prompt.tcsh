# Sourced before each prompt. Builtins only, until a word of the line that just ran is not a command.
# `""name` is the builtin itself, whatever aliases the user has.
# `$_` is the line that ran, and an empty line would leave it as it is.
set _ = ""
if ($?__corrector_is_handled) then
  unset __corrector_is_handled
  exit
endif
# The line ends in a newline, which would stay part of its last word.
set __corrector_typed = $__corrector_typed:as/\
/ /:q
set __corrector_words = ($__corrector_typed:x)
if ($#__corrector_words == 0) exit
set __corrector_status = $__corrector_code
if (! $?__corrector_hints) then
  set __corrector_hints = $?CORRECTOR_HINT_AFTER_COMMAND __corrector_config = ~/.config
  if ($?XDG_CONFIG_HOME) then
    set __corrector_config = $XDG_CONFIG_HOME:q
  endif
  if (-e $__corrector_config:q/corrector/hint-after-command) set __corrector_hints = 1
endif
if ($__corrector_hints) then
  set __corrector_event = hint __corrector_args = ($$)
  source $__corrector_folder:q/call.tcsh
endif
if (! $__corrector_checks) exit
# A line that succeeded has no unknown word, unless it can hide a failure. With `anyerror` a pipe cannot.
if ($__corrector_code == 0 && x$__corrector_typed:q !~ *[\;\`]* && x$__corrector_typed:q !~ *\|\|* && ($?anyerror || x$__corrector_typed:q !~ *\|*)) exit

# If the line succeeded, what follows `||` has not run, or was found.
if ($__corrector_code == 0) set __corrector_typed = $__corrector_typed:as/||/ ; which /:q
set __corrector_words = ($__corrector_typed:as/;/ ; /:as/|/ ; /:as/&&/ ; /:as/(/ ( /:x)
set __corrector_state = command __corrector_wrapper = "" __corrector_quote = "" __corrector_event = ""
foreach __corrector_word ($__corrector_words:q)
  if (x$__corrector_quote:q != x) then
    if (x$__corrector_word:q =~ *$__corrector_quote:q*) set __corrector_quote = ""
  else if (x$__corrector_word:q =~ *\"* && x$__corrector_word:q !~ *\"*\"*) then
    set __corrector_quote = \" __corrector_state = argument
  else if (x$__corrector_word:q =~ *\'* && x$__corrector_word:q !~ *\'*\'* && x$__corrector_word:q !~ *\"*) then
    set __corrector_quote = \' __corrector_state = argument
  else if (x$__corrector_word:q == 'x;') then
    set __corrector_state = command __corrector_wrapper = ""
  else if ($__corrector_state == value) then
    set __corrector_state = command
  else if ($__corrector_state == argument || x$__corrector_word:q == 'x(' || x$__corrector_word:q == 'x&') then
    continue
  else if (x$__corrector_wrapper:q != x && (x$__corrector_word:q =~ x[-+0-9]* || x$__corrector_word:q =~ *=*)) then
    if (" $__corrector_values " =~ *" "$__corrector_wrapper:q$__corrector_word:q" "*) set __corrector_state = value
    if (" $__corrector_stops " =~ *" "$__corrector_wrapper:q$__corrector_word:q" "*) set __corrector_state = argument
  else if (x$__corrector_word:q =~ *[\"\'\\\`\$\!%~\)\<\>*?\&\{\}\[]* && x$__corrector_word:q != 'x$') then
    set __corrector_state = argument
  else if (x$__corrector_word:q == xwhich || x$__corrector_word:q == xwhere || x$__corrector_word:q == xtest) then
    # What follows a probe need not have run.
    break
  else
    set __corrector_state = argument
    # Quoted, the word would not be looked up among aliases and builtins.
    ""which $__corrector_word >& /dev/null
    if ($status != 0 && ! -e $__corrector_word:q/. && ! (x$__corrector_wrapper:q != x && -x /usr/sbin/$__corrector_word:q)) set __corrector_event = after
    if (" $__corrector_wrappers " =~ *" "$__corrector_word:q" "*) set __corrector_wrapper = $__corrector_word:q __corrector_state = command
  endif
end
if ($__corrector_event != after) exit
set __corrector_args = ()
source $__corrector_folder:q/call.tcsh
