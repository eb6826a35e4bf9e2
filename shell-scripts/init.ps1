# Init code for PowerShell 7 and Windows PowerShell 5.1. It keeps to the syntax of 5.1.
# Only what every start needs is here; shell-scripts/pwsh-1.ps1, which every release keeps, is read at its first use.
# The first use of each kind of expression makes .NET compile it, and that is most of the cost of a start. So outside
# the functions there is no method call and no operator.
# FullLanguage is 0. The other modes forbid the .NET calls that corrector needs, so there it stays off.
if ($ExecutionContext.SessionState.LanguageMode) {} else {
    # Under Set-StrictMode an unset variable is an error, and a missing function is not.
    $__corrector_earlier = $null; $__corrector_previous = $ExecutionContext.InvokeCommand.CommandNotFoundAction
    if ($function:__corrector_read) { $__corrector_earlier = $global:__corrector; $__corrector_previous = $__corrector_earlier.Previous }
    $__corrector_hasFix = $false
    #if fix
    if ($__corrector_earlier) { $__corrector_hasFix = $__corrector_earlier.HasFix }
    if (${function:__BARE_FIX_NAME__}) {} elseif (${alias:__BARE_FIX_NAME__}) {} else { $__corrector_hasFix = $true }
    #end

    # This sets the global variable too, unless a function loads this code.
    $global:__corrector = $null
    $__corrector = @{
        Node = __NODE__; Script = __SCRIPT__; Runtime = __RUNTIME__; Gone = __GONE__; Taken = __TAKEN__
        FixName = __FIX_NAME__; Key = __KEY__; IsKeyChosen = __KEY_IS_CHOSEN__; Checks = __CHECKS__; LineLimit = __LINE_LIMIT__
        Lists = __LISTS__
        Previous = $__corrector_previous; HasFix = $__corrector_hasFix
        Module = $null; IsTold = $false; IsSought = $false
        #if resident
        IsResident = $true
        #end
    }

    # An alias outranks the function that PSReadLine and others define, whichever loads first.
    # Set-Alias would load its module, which is slow; but only it can reach out of a function that loads this code.
    if ($global:__corrector) { $alias:PSConsoleHostReadLine = '__corrector_read' }
    else { $global:__corrector = $__corrector; Set-Alias PSConsoleHostReadLine __corrector_read -Scope Global }

    # Gives the runtime's functions, or nothing when corrector has been removed.
    # DebuggerHidden keeps a function out of Set-PSDebug's trace.
    function global:__corrector_load {
        [Diagnostics.DebuggerHidden()] param($isAsked)
        $state = $global:__corrector
        if ($state.Module) { return $state.Module }
        # A new version of Node has its own folder of packages, which the command on PATH leads to.
        if (-not ($state.IsSought -or [IO.File]::Exists($state.Runtime))) {
            $state.IsSought = $true
            foreach ($command in $ExecutionContext.InvokeCommand.GetCommands('corrector', 'Application, ExternalScript', $false)) {
                $file = [IO.FileInfo]$command.Source
                $root = if ($file.Extension -or -not $file.PSObject.Properties['ResolvedTarget']) { "$($file.Directory)/node_modules/corrector" } else { [IO.Path]::GetFullPath("$($file.ResolvedTarget)/../..") }
                if ([IO.File]::Exists("$root/shell-scripts/pwsh-1.ps1")) { $state.Runtime = "$root/shell-scripts/pwsh-1.ps1"; $state.Script = "$root/bin/run.js"; break }
            }
        }
        if ([IO.File]::Exists($state.Runtime)) { $state.Module = & ([scriptblock]::Create([IO.File]::ReadAllText($state.Runtime))) }
        elseif ($isAsked -or -not ($state.IsTold -or [IO.File]::Exists($state.Node))) { $state.IsTold = $true; [Console]::Error.WriteLine("`r$($state.Gone)") }
        $state.Module
    }

    #if hook
    $ExecutionContext.InvokeCommand.CommandNotFoundAction = {
        [Diagnostics.DebuggerHidden()] param($name, $lookup)
        $runtime = __corrector_load
        if ($runtime) { & $runtime.Missing $name $lookup }
        elseif ($global:__corrector.Previous) { $global:__corrector.Previous.Invoke($name, $lookup) }
    }
    #end

    # The prompt and the user's key handlers run below this function, so its variables must not hide theirs.
    function global:__corrector_read {
        [Diagnostics.DebuggerHidden()] param()
        $__corrector_succeeded = $?
        $__corrector_wasTold = $global:__corrector.IsTold
        if (__corrector_load) { & $global:__corrector.Module.Read $__corrector_succeeded }
        # The message has taken the prompt's place, and an empty line gets a new one.
        elseif ($global:__corrector.IsTold -ne $__corrector_wasTold) { '' }
        else { & $function:PSConsoleHostReadLine }
    }

    #if fix
    if ($__corrector_hasFix) {
        function global:__BARE_FIX_NAME__ {
            $__corrector_succeeded = $?
            $__corrector_runtime = __corrector_load fix
            if ($__corrector_runtime) { . (& $__corrector_runtime.Fix $__corrector_succeeded $args) }
        }
    } else { [Console]::Error.WriteLine($global:__corrector.Taken) }
    #end
}
