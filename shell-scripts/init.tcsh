# Init code for tcsh. Each line is whole and ends in `;`, because eval "`...`" joins them.
# What needs several lines is in shell-scripts/tcsh-1/, which every release keeps.
if ($?prompt) set __corrector_node = __NODE__ __corrector_script = __SCRIPT__ __corrector_folder = __FOLDER__;
if ($?prompt) set __corrector_gone = __GONE__ __corrector_name = __FIX_NAME__ __corrector_checks = 0;
#if hook
if ($?prompt) set __corrector_checks = __CHECKS__;
#end
if ($?prompt) set __corrector_wrappers = __WRAPPERS__ __corrector_values = __VALUE_FLAGS__ __corrector_stops = __STOP_FLAGS__;
# A version manager moves the package with Node, and then its link on PATH leads there.
if ($?prompt) eval 'if (! -r $__corrector_script:q && -X corrector) eval '\''set __corrector_script = "`which corrector`"; set __corrector_script = "`readlink -f $__corrector_script:q`"; set __corrector_folder = $__corrector_script:h:h:q/shell-scripts/tcsh-1'\';
# Reading an alias costs a fork, so `which` first tells whether there is one.
if ($?prompt) eval 'which precmd >& /dev/null && set __corrector_old = "`alias precmd`" || set __corrector_old = ""';
# The hook notes the status and the line before any earlier precmd runs, and gives that one the status back.
# `printexitvalue` would announce that status again.
if ($?prompt) alias __corrector_tell 'echo $__corrector_gone:q; set __corrector_is_told';
if ($?prompt) alias __corrector_prompt 'if ($__corrector_code && ! $?__corrector_is_told && ! -x $__corrector_node:q && ! -r $__corrector_script:q) eval __corrector_tell; if (-r $__corrector_folder:q/prompt.tcsh) source $__corrector_folder:q/prompt.tcsh';
if ($?prompt) eval 'if ($__corrector_old:q \!~ *__corrector_prompt*) alias precmd '\''set __corrector_code = $status __corrector_typed = $_:q; set status = $__corrector_code >& /dev/null;'\'' $__corrector_old:q "; __corrector_prompt"';
#if fix
if ($?prompt && ! $?__corrector_has_fix) eval 'which $__corrector_name >& /dev/null && set __corrector_is_taken || set __corrector_has_fix';
if ($?prompt && $?__corrector_is_taken) echo __TAKEN__;
if ($?prompt && $?__corrector_has_fix) alias __BARE_FIX_NAME__ 'set __corrector_args = (\!*); if (! -r $__corrector_folder:q/fix.tcsh) echo $__corrector_gone:q; if (-r $__corrector_folder:q/fix.tcsh) source $__corrector_folder:q/fix.tcsh';
#end
#if key
# No variable holds the edit buffer. A macro kills the line, yanks it into a here-document and recalls the fix.
if ($?prompt && $?tcsh && ! $?vimode) bindkey '^[[9991~' kill-whole-line;
if ($?prompt && $?tcsh && ! $?vimode) bindkey '^[[9992~' yank;
if ($?prompt && $?tcsh && ! $?vimode) bindkey '^[[9993~' up-history;
if ($?prompt) alias __corrector_key 'source $__corrector_folder:q/key.tcsh';
if ($?prompt && $?tcsh && ! $?vimode) bindkey -s __KEY__ ' ^[[9991~__corrector_key << \\E^M^[[9992~^M\\E^M^[[9993~';
#end
#if chosen
if ($?prompt && ($?vimode || ! $?tcsh)) echo 'corrector: the fix key is not bound: it needs tcsh with emacs keys';
#end
