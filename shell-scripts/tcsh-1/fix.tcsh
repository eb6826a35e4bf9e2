# Sourced by `f`.
set __corrector_event = fix __corrector_args = ($__corrector_name $__corrector_args:q) __corrector_is_handled
source $__corrector_folder:q/call.tcsh
if ($?__corrector_status) eval 'set status = $__corrector_status'
