# Sourced by the fix key's macro, which passes the line as a here-document and then recalls the last history entry.
set __corrector_typed = "`/bin/cat`"
set __corrector_event = key __corrector_args = () __corrector_is_handled
source $__corrector_folder:q/call.tcsh
