# Init code for PowerShell 7 and Windows PowerShell 5.1. It keeps to the syntax of 5.1.
# Only what every start needs is here; shell-scripts/pwsh-1.ps1, which every release keeps, is read at its first use.
$global:__corrector = @{
    Node = __NODE__; Script = __SCRIPT__; Runtime = __RUNTIME__; Gone = __GONE__; Taken = __TAKEN__
    FixName = __FIX_NAME__; Key = __KEY__; Checks = __CHECKS__; LineLimit = __LINE_LIMIT__
    Lists = __LISTS__
    Earlier = $ExecutionContext.SessionState.PSVariable.GetValue('__corrector')
    Previous = $ExecutionContext.InvokeCommand.CommandNotFoundAction
    Module = $null; IsTold = $false; HasFix = $false
    #if resident
    IsResident = $true
    #end
}

# Gives the runtime's functions, or nothing when corrector has been removed.
function global:__corrector_load {
    $state = $global:__corrector
    if (-not $state.Module) {
        if ([IO.File]::Exists($state.Runtime)) { $state.Module = & ([scriptblock]::Create([IO.File]::ReadAllText($state.Runtime))) }
        elseif ($args -or -not ($state.IsTold -or [IO.File]::Exists($state.Node))) { $state.IsTold = $true; [Console]::Error.WriteLine("`r$($state.Gone)") }
    }
    $state.Module
}

#if hook
if ($global:__corrector.Earlier) { $global:__corrector.Previous = $global:__corrector.Earlier.Previous }
$ExecutionContext.InvokeCommand.CommandNotFoundAction = {
    $runtime = __corrector_load
    if ($runtime) { & $runtime.Missing $args[0] $args[1] }
    elseif ($global:__corrector.Previous) { $global:__corrector.Previous.Invoke($args[0], $args[1]) }
}
#end

# An alias outranks the function that PSReadLine and others define, whichever loads first.
function global:__corrector_read {
    $succeeded = $?
    $wasTold = $global:__corrector.IsTold
    $runtime = __corrector_load
    if ($runtime) { & $runtime.Read $succeeded }
    # The message has taken the prompt's place, and an empty line gets a new one.
    elseif ($global:__corrector.IsTold -ne $wasTold) { '' }
    else { & $function:PSConsoleHostReadLine }
}
# Set-Alias would load its module, which takes longer than all the rest; only it can reach out of a function.
if ($ExecutionContext.SessionState.PSVariable.GetValue('local:__corrector')) { $alias:PSConsoleHostReadLine = '__corrector_read' }
else { Set-Alias PSConsoleHostReadLine __corrector_read -Scope Global }

#if fix
if ($global:__corrector.Earlier -or -not (${function:__BARE_FIX_NAME__} -or ${alias:__BARE_FIX_NAME__})) {
    function global:__BARE_FIX_NAME__ {
        $__corrector_succeeded = $?
        $__corrector_runtime = __corrector_load fix
        if ($__corrector_runtime) { . (& $__corrector_runtime.Fix $__corrector_succeeded $args) }
    }
    $global:__corrector.HasFix = $true
} else { [Console]::Error.WriteLine($global:__corrector.Taken) }
#end
