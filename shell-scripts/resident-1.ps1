# PowerShell's side of the resident process, on Unix; docs/resident.md describes the exchange.
# It gives the reply, or nothing, and the cold path follows.
param($request)

$state = $global:__corrector
$top = if ($env:XDG_RUNTIME_DIR) { $env:XDG_RUNTIME_DIR } else { "$env:XDG_CACHE_HOME" }
if (-not $top.StartsWith('/')) { $top = "$HOME/.cache" }
$folder = "$top/corrector/resident-1"
$errorCount = $global:Error.Count
$word = ''; $isRaw = $false; $pipe = $null; $reading = $null
# A pipe that is opened both ways never blocks.
$open = { [IO.FileStream]::new($args[0], 'Open', 'ReadWrite', 'ReadWrite', 1) }

try {
    $id = if ([IO.File]::Exists("$folder/pid")) { [IO.File]::ReadAllText("$folder/pid").Trim() }
    $stat = if ([IO.File]::Exists('/proc/self/stat')) { [IO.File]::ReadAllText('/proc/self/stat') } else { '' }
    $isThere = $id -match '^\d+$' -and (-not $stat -or [IO.Directory]::Exists("/proc/$id"))
    # Only a cmdlet tells a file's owner, and slowly, so each process's folder is checked once.
    if ($isThere -and $state.Run['Resident'] -ne "$folder/$id") {
        $item = Microsoft.PowerShell.Management\Get-Item -LiteralPath $folder -Force
        $isThere = $item.UnixMode -eq 'drwx------' -and $item.User -ceq [Environment]::UserName
        if ($isThere) { $state.Run['Resident'] = "$folder/$id" }
    }
    $slot = $null
    if ($isThere) { foreach ($each in 0..7) { if (-not [IO.File]::Exists("$folder/$id/$each.request")) { $slot = "$folder/$id/$each"; break } } }
    if ($slot) {
        $pairs = @(foreach ($table in [Environment]::GetEnvironmentVariables(), $request.Variables) {
                foreach ($entry in $table.GetEnumerator()) { $entry.Key + '=' + $entry.Value }
            })
        $arguments = $request.Arguments[1..($request.Arguments.Count - 1)]
        $sections = & $state.Module.Sections $request.Kind $request.Line $request.Flags
        $fields = @('', $PID, $stat, $request.Script, $request.Folder, $arguments.Count) + $arguments + $pairs.Count + $pairs + ($sections -join "`n")
        $bytes = [Text.Encoding]::UTF8.GetBytes($fields -join "`0")
        # Only one shell can make a slot's request file.
        $file = [IO.FileStream]::new("$slot.request", 'CreateNew', 'Write')
        try { $file.Write($bytes, 0, $bytes.Length) } finally { $file.Dispose() }
        $pipe = & $open $slot
        # .NET has noted the terminal's modes since it started.
        [IO.File]::WriteAllText("$slot.ready", '')
        $bell = & $open "$folder/$id/bell"
        try { $bell.WriteByte([byte]$slot[-1]) } finally { $bell.Dispose() }
        $patience = if ($env:CORRECTOR_RESIDENT_WAIT -match '^(?=.*[1-9])\d*\.?\d+$') { 1000 * [double]$env:CORRECTOR_RESIDENT_WAIT } else { 400 }
        $reader = [IO.StreamReader]::new($pipe)
        do {
            $reading = $reader.ReadLineAsync()
            $word = if ($reading.Wait([int]$patience)) { $reading.Result } else { '' }
            if ($word -eq 'asking') { $isRaw = $true }
        } while ($word -eq 'wait' -or $word -eq 'asking')
        if ($word -eq "done $PID") { return [IO.File]::ReadAllText("$slot.reply") }
        # Nobody may have read the request, and it holds the environment.
        [IO.File]::WriteAllText("$slot.request", '')
    }
} catch {
    $word = ''
} finally {
    # A read that still waits would keep the pipe open, and the process would go on asking.
    if ($reading -and -not $reading.IsCompleted) { $pipe.WriteByte(10); $null = $reading.Wait(100) }
    if ($pipe) { $pipe.Dispose() }
    while ($global:Error.Count -gt $errorCount) { $global:Error.RemoveAt(0) }
}

if ($isRaw) {
    # .NET restores the terminal for a child that shares it.
    $start = [Diagnostics.ProcessStartInfo]::new('/bin/sh', '-c :')
    [Diagnostics.Process]::Start($start).WaitForExit()
    [Console]::WriteLine("$([char]27)[?2004l")
}
if ($word -ne 'cold') {
    $start = [Diagnostics.ProcessStartInfo]::new($request.Node)
    foreach ($each in $request.Script, '__resident', $folder) { $start.ArgumentList.Add($each) }
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    foreach ($name in 'NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS') { $null = $start.Environment.Remove($name) }
    [Diagnostics.Process]::Start($start).Dispose()
}
