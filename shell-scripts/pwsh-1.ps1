# The part of the PowerShell init code that is read at the first prompt. It keeps to the syntax of 5.1.
# It gives a table of script blocks, so that it adds no command to the user's session. Init code of any release calls
# Read, Missing and Fix. pwsh-check-1.ps1 and pwsh-call-1.ps1 add their blocks to the table when they are needed.
# DebuggerHidden keeps what runs for a correct line out of Set-PSDebug's trace.
[Diagnostics.DebuggerHidden()] param()

$global:__corrector.Known = @{}
$global:__corrector.Run = @{
    IsReady = $false; IsBusy = $false; IsAsked = $false; Hints = $false; Parts = @{}
    # The line editor, and whether the check stands inside VS Code's wrapper around it.
    Editor = $null; IsInside = $false; Succeeded = $true
    # The fix that the next prompt runs, the last line, and the words that the check left to the not-found hook.
    Next = $null; Last = $null; Guarded = @()
    Status = 0; Records = @(); Added = 0; FixLines = @{}; Answers = @{}; AnswersFor = -1; All = $null
}

@{
    # Stands in for PSConsoleHostReadLine: the line that it returns runs as if it had been typed.
    # The prompt and the user's key handlers run below Read and Edit, so these have no variable that could hide theirs.
    Read = {
        [Diagnostics.DebuggerHidden()] param($__corrector_succeeded)
        $__corrector_run = $global:__corrector.Run
        # After a message, an empty line gets a new prompt.
        if (-not $__corrector_run.IsReady -and (& $global:__corrector.Module.Install)) { return '' }
        $__corrector_run.Succeeded = $__corrector_succeeded
        if ($__corrector_run.Editor -ne $function:PSConsoleHostReadLine) { & $global:__corrector.Module.StepInside }
        if ($__corrector_run.IsInside) { & $__corrector_run.Editor } else { & $global:__corrector.Module.Edit $__corrector_run.Editor }
    }

    Edit = {
        [Diagnostics.DebuggerHidden()] param($__corrector_editor)
        $__corrector_run = $global:__corrector.Run
        $__corrector_run.IsAsked = $false
        if ($__corrector_run.Hints -and $__corrector_run.Last) { $null = & $global:__corrector.Module.Ask hint $__corrector_run.Last '' '' '' $PID }
        $__corrector_run.Last = $null
        if ($__corrector_run.Next) {
            $__corrector_line = $__corrector_run.Next; $__corrector_run.Next = $null
            [Console]::WriteLine($__corrector_line)
            [Microsoft.PowerShell.PSConsoleReadLine]::AddToHistory($__corrector_line)
            return $__corrector_line
        }
        # PSReadLine colours the prompt by $?.
        if (-not $__corrector_run.Succeeded) { Microsoft.PowerShell.Utility\Write-Error '' -ErrorAction Ignore }
        $__corrector_line = & $__corrector_editor
        if ($global:__corrector.Checks -and $__corrector_line -is [string]) { $__corrector_line = & $global:__corrector.Module.Check $__corrector_line }
        $__corrector_run.Last = $__corrector_line
        $__corrector_line
    }

    # VS Code wraps the editor and reports the line that it returns. From inside that wrapper, this is the line that runs.
    StepInside = {
        [Diagnostics.DebuggerHidden()] param()
        $run = $global:__corrector.Run
        $run.Editor = $function:PSConsoleHostReadLine
        $run.IsInside = $false
        if ("$($run.Editor)" -notlike '*__VSCode*') { return }
        $inner = {
            [Diagnostics.DebuggerHidden()] param()
            if ($global:__corrector.Module -and $global:__corrector.Run.IsInside) { & $global:__corrector.Module.Edit $global:__corrector_inner }
            else { & $global:__corrector_inner }
        }
        # Older versions keep the editor in a variable, and newer ones in a table.
        $variables = $ExecutionContext.SessionState.PSVariable
        $holder = $variables.Get('global:__VSCodeOriginalPSConsoleHostReadLine'); $field = 'Value'
        if (-not $holder) {
            $holder = $variables.GetValue('global:__VSCodeState'); $field = 'OriginalPSConsoleHostReadLine'
            if (-not ($holder -is [hashtable] -and $holder[$field])) { return }
        }
        if ("$($holder.$field)" -notlike '*__corrector_inner*') { $global:__corrector_inner = $holder.$field; $holder.$field = $inner }
        $run.IsInside = $true
    }

    # Gives the line that is to run. One whose commands have all been found before costs a parse and no more.
    Check = {
        [Diagnostics.DebuggerHidden()] param($line)
        $state = $global:__corrector
        if ($line.Length -gt $state.LineLimit) { return $line }
        $tokens = $null; $isKnown = -not $line.Contains('$(')
        $null = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$tokens, [ref]$null)
        foreach ($token in $tokens) {
            if ($token.TokenFlags -band [Management.Automation.Language.TokenFlags]::CommandName -and -not $state.Known[$token.Text]) { $isKnown = $false; break }
        }
        if ($isKnown) { return $line }
        # An error that left this block would cost the user their line.
        try { if (-not ((& $state.Module.Use check) -and (& $state.Module.HasUnknown $line))) { return $line } }
        catch { $global:Error.RemoveAt(0); return $line }
        $reply = & $state.Module.Ask check $line '' '' ''
        $state.Run.IsAsked = $reply.action -eq 'keep'
        if ($reply.action -eq 'run') { [Microsoft.PowerShell.PSConsoleReadLine]::AddToHistory($reply.line); $reply.line }
        elseif ($reply.action -eq 'cancel') { '' }
        else { $line }
    }

    # Gives $true if it wrote a message.
    Install = {
        [Diagnostics.DebuggerHidden()] param()
        $state = $global:__corrector
        $state.Run.IsReady = $true
        $config = if ($env:XDG_CONFIG_HOME) { $env:XDG_CONFIG_HOME } elseif ($env:APPDATA) { $env:APPDATA } else { "$HOME/.config" }
        $state.Run.Hints = $env:CORRECTOR_HINT_AFTER_COMMAND -or [IO.File]::Exists("$config/corrector/hint-after-command")
        # A program of that name is looked for here, because a search of PATH would delay every script's start.
        if ($state['HasFix'] -and (& $state.Module.IsProgram $state.FixName)) {
            Microsoft.PowerShell.Management\Remove-Item "function:$($state.FixName)" -ErrorAction Ignore
            [Console]::Error.WriteLine("`r$($state.Taken)")
            $true
        }
        $editor = 'Microsoft.PowerShell.PSConsoleReadLine' -as [type]
        # A key that the user has bound stays theirs, unless they chose it for us. 5.1 cannot be asked about one key.
        if ($state.Key -and $editor -and ($state['IsKeyChosen'] -or $PSVersionTable.PSVersion.Major -lt 7 -or -not @($editor::GetKeyHandlers([string[]]$state.Key)))) {
            $editor::SetKeyHandler([string[]]$state.Key, $state.Module.Key, 'corrector', 'Fix the line without running it')
        }
    }

    # PowerShell's own search lists every folder on PATH. On Unix, where a name has one spelling, two tests a folder do.
    IsProgram = {
        [Diagnostics.DebuggerHidden()] param($name)
        if ([IO.Path]::PathSeparator -eq ';' -or $env:PATH -match '(^|:)[^/~:]') {
            return @($ExecutionContext.InvokeCommand.GetCommands($name, 'Application, ExternalScript', $false)).Count -gt 0
        }
        foreach ($folder in $env:PATH -split ':') {
            if ($folder -like '~*') { $folder = $HOME + $folder.Substring(1) }
            if ($folder -and ([IO.File]::Exists("$folder/$name") -or [IO.File]::Exists("$folder/$name.ps1"))) { return $true }
        }
        $false
    }

    Key = {
        $line = ''; $cursor = 0
        [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref]$line, [ref]$cursor)
        $reply = & $global:__corrector.Module.Ask key $line '' '' newline
        if ($reply.wrote) { [Microsoft.PowerShell.PSConsoleReadLine]::InvokePrompt($null, [Console]::CursorTop) }
        if ($reply.action -eq 'edit') { [Microsoft.PowerShell.PSConsoleReadLine]::Replace(0, $line.Length, $reply.line) }
    }

    # CommandNotFoundAction. corrector's own lookups come here too.
    Missing = {
        [Diagnostics.DebuggerHidden()] param($name, $lookup)
        $state = $global:__corrector
        if ($state.Run.IsBusy) { return }
        if (-not $state.Run.IsAsked -and (& $state.Module.Use check) -and (& $state.Module.Replace $name $lookup)) { return }
        if ($state.Previous) { $state.Previous.Invoke($name, $lookup) }
    }

    # `f`. It gives a script block for the caller to run, which is empty where the next prompt runs the fix.
    Fix = {
        param($succeeded, $options)
        $state = $global:__corrector
        if (& $state.Module.Use call) { return & $state.Module.FixPrevious $succeeded $options }
        [Console]::Error.WriteLine($state.Gone)
        {}
    }

    Ask = {
        $module = $global:__corrector.Module
        if ((& $module.Use check) -and (& $module.Use call)) { & $module.Call @args } else { @{ action = 'keep'; wrote = $false } }
    }

    # Adds the blocks of pwsh-NAME-1.ps1 to this table. Gives $false if corrector has been removed.
    Use = {
        [Diagnostics.DebuggerHidden()] param($name)
        $module = $global:__corrector.Module
        if ($module["Has $name"]) { return $true }
        $part = & $module.Part "pwsh-$name-1.ps1"
        if (-not $part) { return $false }
        foreach ($entry in (& $part).GetEnumerator()) { $module[$entry.Key] = $entry.Value }
        ($module["Has $name"] = $true)
    }

    # The script block of another file in this folder, or nothing where that file is missing.
    Part = {
        [Diagnostics.DebuggerHidden()] param($name)
        $parts = $global:__corrector.Run.Parts
        if (-not $parts[$name]) {
            $file = [IO.Path]::Combine([IO.Path]::GetDirectoryName($global:__corrector.Runtime), $name)
            $parts[$name] = if ([IO.File]::Exists($file)) { [scriptblock]::Create([IO.File]::ReadAllText($file)) }
        }
        $parts[$name]
    }
}
