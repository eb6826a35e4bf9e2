# Runs in a subshell, so its settings end with it. A one-line `if` expands its command even when false, hence `eval`.
if ($?__corrector_status) eval 'setenv _CORRECTOR_STATUS $__corrector_status'
if ($?NODE_EXTRA_CA_CERTS) eval 'setenv _CORRECTOR_CA_CERTS $NODE_EXTRA_CA_CERTS:q'
if ($?NODE_OPTIONS) eval 'setenv _CORRECTOR_NODE_OPTIONS $NODE_OPTIONS:q'
if ($?histfile) eval 'setenv HISTFILE $histfile:q'
unsetenv NODE_EXTRA_CA_CERTS NODE_OPTIONS
if ($__corrector_event == key) eval 'setenv _CORRECTOR_LINE $__corrector_typed:q'
if ($__corrector_event == fix && ! $?__corrector_status) setenv _CORRECTOR_LINE ""
( ""echo '#alias'; ""alias; ""echo '#literal'; set histlit; ""history -h 9; ""echo '#history'; unset histlit; ""history -h 9 ) | \
  $__corrector_program:q $__corrector_script:q __hook 1 $__corrector_event tcsh $__corrector_args:q
