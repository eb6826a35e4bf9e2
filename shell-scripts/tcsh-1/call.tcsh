# Asks corrector about $__corrector_event, and runs the fix that was accepted.
set __corrector_program = $__corrector_node:q
if (! -x $__corrector_program:q) set __corrector_program = "`which node`"
if (! -x $__corrector_program:q || ! -r $__corrector_script:q) then
  if ($__corrector_event == fix || ! $?__corrector_is_told) ""echo $__corrector_gone:q
  set __corrector_is_told
  exit
endif
if ($__corrector_event == hint) then
  ( ( source $__corrector_folder:q/start.tcsh ) >& /dev/null & )
  exit
endif
set __corrector_reply = "`source $__corrector_folder:q/start.tcsh`"
if ($#__corrector_reply != 1) exit
if (! -f $__corrector_reply:q/line) exit
source -h $__corrector_reply:q/line
# Its first line removes the folder, since the fix may never return here.
source $__corrector_reply:q/run
if ($__corrector_event != key) set __corrector_status = $status
