# Which commands of a line are missing, before it runs and as it runs. pwsh-1.ps1 adds these blocks to its table.
[Diagnostics.DebuggerHidden()] param()

@{
    # A line's commands; with $isDeep, also those in its script blocks. A line that does not parse has none.
    Commands = {
        [Diagnostics.DebuggerHidden()] param($line, $isDeep)
        $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$null, [ref]$errors)
        if (-not $errors) { $tree.FindAll({ [Diagnostics.DebuggerHidden()] param($node) $node -is [Management.Automation.Language.CommandAst] }, $isDeep) }
    }

    # Whether the line allows for this command's absence: it is inside `try`, or the line has looked for it first.
    IsProbed = {
        [Diagnostics.DebuggerHidden()] param($command, $line)
        for ($parent = $command.Parent; $parent; $parent = $parent.Parent) {
            if ($parent -is [Management.Automation.Language.TryStatementAst]) { return $true }
        }
        $before = $line.Substring(0, $command.Extent.StartOffset)
        $name = [regex]::Escape($command.CommandElements[0].Extent.Text)
        $before -match "\b(Get-Command|gcm|Test-Path|which|where\.exe|command)\s[^;|&]*(?<![\w-])$name(?![\w-])"
    }

    # Whether a condition decides if this command runs. If it does run, the not-found hook asks.
    IsInBranch = {
        [Diagnostics.DebuggerHidden()] param($command)
        for ($child = $command; $child.Parent; $child = $child.Parent) {
            # By name, because 5.1 lacks the type of `? :`.
            $kind = $child.Parent.GetType().Name
            if ($kind -eq 'TrapStatementAst' -or ($kind -eq 'IfStatementAst' -and $child -ne $child.Parent.Clauses[0].Item1)) { return $true }
            if ($kind -in 'SwitchStatementAst', 'TernaryExpressionAst' -and $child -ne $child.Parent.Condition) { return $true }
        }
        $false
    }

    # PowerShell's own lookup, without the question that a failure would bring.
    Find = {
        [Diagnostics.DebuggerHidden()] param($name, $types = 'All')
        $global:__corrector.Run.IsBusy = $true
        try { $ExecutionContext.InvokeCommand.GetCommand($name, $types) } finally { $global:__corrector.Run.IsBusy = $false }
    }

    # The cheap places first: only the last step searches the modules that are not loaded, and tries Get-NAME.
    Exists = {
        [Diagnostics.DebuggerHidden()] param($name)
        $module = $global:__corrector.Module; $types = 'Alias, Function, Filter, Cmdlet'
        @($ExecutionContext.InvokeCommand.GetCommands($name, $types, $false)).Count -or (& $module.IsProgram $name) -or (& $module.Find $name $types)
    }

    HasUnknown = {
        [Diagnostics.DebuggerHidden()] param($line)
        $state = $global:__corrector; $lists = $state.Lists; $module = $state.Module
        # In a remote session the commands are another machine's.
        if (($Host.PSObject.Properties['IsRunspacePushed'] -and $Host.IsRunspacePushed) -or $line -match '\b(function|filter)\s|\$env:path\b') { return $false }
        $state.Run.Guarded = @()
        $isMissing = $false
        # An earlier part of the line may provide what follows it, so the search ends there.
        :commands foreach ($command in & $module.Commands $line $false) {
            if ($command.InvocationOperator -eq 'Dot') { break }
            $isGuarded = $command.Extent.StartOffset -and ((& $module.IsInBranch $command) -or (& $module.IsProbed $command $line))
            $wrapper = ''; $isValue = $false; $isArgument = $false
            foreach ($element in $command.CommandElements) {
                $word = $element.Extent.Text
                if ($isArgument) { if ($lists.Providing.Contains(" $word ")) { break commands }; continue }
                if ($isValue) { $isValue = $false; continue }
                if ($wrapper -and $word -match '^[-+\d]|=') {
                    $isValue = $lists.Values.Contains(" $wrapper$word "); $isArgument = $lists.Stops.Contains(" $wrapper$word ")
                    continue
                }
                if ($lists.Providers.IndexOf(" $word ", [StringComparison]::OrdinalIgnoreCase) -ge 0) { break commands }
                $isWrapper = $lists.Wrappers.Contains(" $word ")
                if ($isGuarded) { $state.Run.Guarded += $word }
                elseif ($state.Known.ContainsKey($word) -or $word -match '[$''"`({*?[]') { }
                # A path depends on the folder and on what has run, so only the line's first word is looked at.
                elseif ($word -match '[/\\]') { if (-not ($element.Extent.StartOffset -or (& $module.Find $word))) { $isMissing = $true } }
                # A wrapper's line always needs this closer look, so it is entered as found but not as plain.
                elseif ((& $module.Exists $word) -or ($wrapper -and [IO.File]::Exists("/usr/sbin/$word"))) { $state.Known[$word] = -not $isWrapper }
                else { $isMissing = $true }
                if ($isWrapper) { $wrapper = $word } else { $isArgument = $true }
            }
        }
        $isMissing
    }

    # Asks in the not-found hook, which can replace the name alone. Gives $true if that has ended the search.
    Replace = {
        [Diagnostics.DebuggerHidden()] param($name, $lookup)
        $module = $global:__corrector.Module; $run = $global:__corrector.Run
        $command = & $module.FindTyped $name
        if (-not $command) { return $false }
        # In `where { Name -like 'a*' }` and `% { Name }` no command was meant. Another name cannot mend that, and `f` can.
        $next = if ($command.CommandElements.Count -gt 2) { $command.CommandElements[1].Extent.Text }
        if ($next -match '^(-[ci]?(eq|ne|[gl][te]|(not)?(like|match|contains|in))|[=!<>]?=)$') { return $false }
        if ($command.Parent.Parent.Parent.Extent.Text -cmatch '^\{\s*([A-Z][a-z]+)+\s*\}$') { return $false }
        # A loop meets the same typo many times.
        $line = @(Microsoft.PowerShell.Core\Get-History -Count 1 | Microsoft.PowerShell.Core\ForEach-Object Id) -join ''
        if ($run.AnswersFor -ne $line) { $run.Answers = @{}; $run.AnswersFor = $line }
        if (-not $run.Answers[$name]) { $run.Answers[$name] = & $module.Ask missing $command.Extent.Text '' '' '' }
        $reply = $run.Answers[$name]
        if ($reply.action -eq 'cancel') { $lookup.CommandScriptBlock = { throw [Management.Automation.PipelineStoppedException]::new() } }
        elseif ($reply.action -eq 'run') {
            $meant = @($reply.renames | Microsoft.PowerShell.Core\Where-Object name -eq $name)[0].command
            if ($meant -notmatch ' ') { $lookup.Command = & $module.Find $meant }
            else { $lookup.CommandScriptBlock = [scriptblock]::Create("if (`$MyInvocation.ExpectingInput) { `$input | $meant @args } else { $meant @args }") }
        } else { return $false }
        ($lookup.StopSearch = $true)
    }

    # The command of this name that a line typed at the prompt is about to run. Scripts, functions and probes have none.
    # The hook's own account of its origin is no help: a typed `Get-Command gti` has the same as a typed `gti`.
    FindTyped = {
        [Diagnostics.DebuggerHidden()] param($name)
        $module = $global:__corrector.Module
        $start = [Environment]::GetCommandLineArgs() -join ' '
        if ([Console]::IsInputRedirected -or ($start -match ' -(noni\w*|c|co\w*d|com\w*|f|file|e|ec|enc\w*)( |$)' -and $start -notmatch ' -noe')) { return }
        $global:__corrector.Run.IsBusy = $true
        try { $frames = @(Microsoft.PowerShell.Utility\Get-PSCallStack) } finally { $global:__corrector.Run.IsBusy = $false }
        # The first four frames are this block, Replace, Missing and the action itself.
        if ($frames.Count -le 4) { return }
        foreach ($frame in $frames[4..($frames.Count - 1)]) { if ($frame.ScriptName -or $frame.FunctionName -notlike '<ScriptBlock>*') { return } }
        $running = $frames[4].Position
        $line = $running.StartScriptPosition.GetFullScript()
        foreach ($command in & $module.Commands $line $true) {
            $isRunning = $command.Extent.StartOffset -ge $running.StartOffset -and $command.Extent.EndOffset -le $running.EndOffset
            if ($isRunning -and $command.GetCommandName() -ceq $name -and -not (& $module.IsProbed $command $line)) { return $command }
        }
    }
}
