# What a PowerShell session knows about a line, as one line of JSON: see src/fixers/powershell/facts.ts.
# It reads syntax trees, reflection and stored values. It calls no getter, method or script of the user's, and imports
# no module; that rules out tab completion, which does all of these. It keeps to the syntax of 5.1.
param([string]$line, $records)
if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return }
Microsoft.PowerShell.Core\Set-StrictMode -Off
$ErrorActionPreference = 'Stop'; $PSDefaultParameterValues = @{}
$language = 'System.Management.Automation.Language'
$longestLine = 2000
$commands = @{}; $inputs = @{}; $variables = @{}; $missing = [Collections.ArrayList]::new()
# The runtime reads this file as text, which has no $PSScriptRoot.
. $(if ($global:__corrector.Module) { & $global:__corrector.Module.Part 'pwsh-shapes-1.ps1' } else { "$PSScriptRoot/pwsh-shapes-1.ps1" })

function __Parameter($name, $aliases, $type, $position, $values, $isNeeded) {
    if ($type.IsGenericType -and $type.Name -match '^(Nullable|FlagsExpression)') { $type = $type.GetGenericArguments()[0] }
    $element = if ($type.IsArray) { $type.GetElementType() } else { $type }
    $isEnum = -not $values -and $element.IsEnum
    if ($isEnum) { $values = [Enum]::GetNames($element) }
    @{ name = $name; aliases = @($aliases); type = "$($type.Name)"; position = $position; values = @($values); isEnum = [bool]$isEnum; isNeeded = [bool]$isNeeded }
}

# Functions and scripts are read from their text: asking for their Parameters would run dynamicparam and value generators.
function __Signature($info) {
    if ($info.CommandType -eq 'Cmdlet') {
        $parameters = foreach ($each in $info.Parameters.psbase.Values) {
            $position = -1; $values = @(); $isNeeded = $false
            foreach ($attribute in $each.Attributes) {
                if ($attribute -is [Parameter] -and $attribute.Mandatory -and $attribute.ParameterSetName -in '__AllParameterSets', $info.DefaultParameterSet) { $isNeeded = $true }
                if ($attribute -is [Parameter]) { if ($attribute.Position -ge 0 -and ($position -lt 0 -or $attribute.Position -lt $position)) { $position = $attribute.Position } }
                elseif ($attribute -is [ValidateSet] -and $info.ModuleName -like 'Microsoft.*') { $values = $attribute.ValidValues }
            }
            __Parameter $each.Name $each.Aliases $each.ParameterType $position $values $isNeeded
        }
        return @{ name = $info.Name; kind = 'cmdlet'; parameters = @($parameters) }
    }
    $tree = if ($info.CommandType -ne 'ExternalScript') { $info.ScriptBlock.Ast } else { __Parse ([IO.File]::ReadAllText($info.Path)) ([ref]$null) }
    $body = if ($tree.Body) { $tree.Body } else { $tree }
    if (-not $body) { return }
    $next = 0; $isAdvanced = [bool]$body.ParamBlock.Attributes.Count
    $parameters = foreach ($each in @($tree.Parameters) + @($body.ParamBlock.Parameters) -ne $null) {
        $listed = @{ Alias = @(); ValidateSet = @() }; $position = $null
        foreach ($attribute in $each.Attributes) {
            $name = $attribute.TypeName.Name
            if ($listed.ContainsKey($name)) { $listed[$name] = @(foreach ($value in $attribute.PositionalArguments) { if ($null -ne $value.Value) { "$($value.Value)" } }) }
            if ($name -eq 'Parameter') { $isAdvanced = $true }
            foreach ($named in $attribute.NamedArguments) { if ($named.ArgumentName -eq 'Position') { $position = $named.Argument.Value -as [int] } }
        }
        if ($null -eq $position) { $position = if ($each.StaticType -eq [switch]) { -1 } else { ($next++) } }
        __Parameter $each.Name.VariablePath.UserPath $listed.Alias $each.StaticType $position $listed.ValidateSet
    }
    $takesAny = $body.DynamicParamBlock -or $body.Extent.Text -match '[$@]args\b|ValueFromRemainingArguments'
    @{ name = $info.Name; kind = $(if ($takesAny) { 'open' } elseif ($isAdvanced) { 'advanced' } else { 'simple' }); parameters = @($parameters) }
}

# The parser itself loads what `using module` and a DSC configuration name, so those words are hidden from it.
function __Parse($text, $errors) {
    $text = $text -replace '\busing(?=[\s`]+(module|assembly)\b)', '#sing' -replace '\bconfiguration(?=\s+[\w-]+\s*\{)', 'xonfiguration'
    [Management.Automation.Language.Parser]::ParseInput($text, [ref]$null, $errors)
}

# Notes a place that may be wrong, with the names that would be right there. Node decides whether one was meant.
function __Miss($kind, $extent, $fields) {
    $fields.kind = $kind; $fields.start = $extent.StartOffset; $fields.end = $extent.EndOffset
    $null = $missing.Add($fields)
}

# A list answers for the members of its items too.
function __Names($shape, $field) { if ($shape) { $shape[$field].psbase.Keys; __Names $shape.Items $field } }

# An assignment to a table makes its key, and a method without brackets may be asked for its overloads.
function __CheckMember($node) {
    $name = $node.Member.Value; $isCall = $node -is "$language.InvokeMemberExpressionAst"
    if ($name -isnot [string] -or $name -match '^(ps(object|base|typenames|adapted|extended)$|[gs]et_)') { return }
    $type = __Type $node.Expression.TypeName
    if ($type) {
        if (-not $node.Static -and $type.GetType().GetMember($name, 'Public, Instance, IgnoreCase')) { return }
        $static = 'Public, Static, FlattenHierarchy'; $owner = $type.Name
        $properties = @($type.GetProperties($static).Name) + $type.GetFields($static).Name -ne $null
        $methods = @($type.GetMethods($static).Name) + 'new' -match '^(?!get_|set_|op_).'
    } else {
        $shape = if (-not $node.Static) { __Shape $node.Expression }
        if (-not $shape -or ($shape.IsMap -and $node.Parent.Left -eq $node)) { return }
        $owner = $(if ($shape.Items -and $shape.Types[0].IsArray) { $shape.Items } else { $shape }).Types[0].Name -replace '`.*'
        # PowerShell gives every value a Length, but that of a table is always 1.
        $properties = @(__Names $shape Properties) + 'Count' + @(if (-not $shape.IsMap) { 'Length' }); $methods = @(__Names $shape Methods) + 'Where', 'ForEach'
    }
    $needsColons = $type -and -not $node.Static
    if (-not $needsColons -and $(if ($isCall) { $methods } else { $properties }) -contains $name) { return }
    if (-not $isCall -and $methods -contains $name -and $node.Parent -is "$language.MemberExpressionAst" -and $node.Parent.Member.Value -match '^(Invoke|OverloadDefinitions)$') { return }
    __Miss member $node.Member.Extent @{ owner = $owner; properties = @($properties); methods = @($methods); needsColons = [bool]$needsColons }
}

# Text that a method would turn into a value of an enum.
function __CheckArguments($node) {
    $types = if ($node.Static) { __Type $node.Expression.TypeName } else { (__Shape $node.Expression).Types }
    $overloads = @(foreach ($type in $types) { $type.GetMember("$($node.Member.Value)", 'Method', 'Public, Instance, Static, IgnoreCase') })
    for ($at = 0; $at -lt $node.Arguments.Count; $at++) {
        if ($node.Arguments[$at] -isnot "$language.StringConstantExpressionAst") { continue }
        $taken = @(foreach ($method in $overloads) { $list = $method.GetParameters(); if ($list.Length -ge $node.Arguments.Count) { $list[$at].ParameterType } })
        $enum = @(foreach ($type in $taken) { if ($type.IsEnum) { $type } })[0]
        if ($enum -and ($records -or $taken -notcontains [string])) { __Miss value $node.Arguments[$at].Extent @{ owner = $enum.Name; names = [Enum]::GetNames($enum) } }
    }
}

# Automatic variables, and those that the line itself sets, need not exist now.
function __CheckVariable($node) {
    $name = $node.VariablePath.UserPath -replace '^(global|script):'
    if ($name -match ':|^(_|PSItem|args|input|this|matches|LASTEXITCODE|foreach|switch|OFS|PSCmdlet|\W)$' -or $assigned.psbase.ContainsKey($name)) { return }
    $variable = $ExecutionContext.SessionState.PSVariable.Get("global:$name")
    if (__Variable $name) {
        $value = $variable.Value
        # An object can have a GetType of its own, which would be the user's code.
        if (-not [object]::ReferenceEquals($value, $null)) { $variables[$name.ToLowerInvariant()] = [Type]::GetTypeArray(@(, $value.psobject.BaseObject))[0].Name }
    }
    if (-not $variable -and $name -notin 'null', 'true', 'false') {
        $names = @((Microsoft.PowerShell.Utility\Get-Variable -Scope Global).Name) + @($assigned.psbase.Keys) + 'null', 'LASTEXITCODE', 'PSItem', 'Matches'
        __Miss variable $node.Extent @{ names = @($names -notlike '__*'); properties = @(__Names (__CurrentShape $node 0) Properties) }
    } elseif ($node.Parent -is "$language.ExpandableStringExpressionAst" -and $line[$node.Extent.EndOffset] -eq '.') {
        $shape = __Shape $node
        if ($shape) { __Miss expansion $node.Extent @{ owner = $shape.Types[0].Name; properties = @(__Names $shape Properties) + 'Count' } }
    } elseif ($faults -and $node.Parent -is "$language.CommandExpressionAst" -and (__Variable $name)) {
        $value = $variable.Value
        $isCommand = $value -is [string] -and $value -match '^(?![\\/]{2})[^*?[\n]+$' -and ([IO.File]::Exists($value) -or @($ExecutionContext.InvokeCommand.GetCommands($value, 'All', $false)))
        if ($isCommand -or $value -is [scriptblock]) { __Miss command $node.Extent @{} }
    }
}

function __CheckType($name) {
    if ($name.ElementType) { return __CheckType $name.ElementType }
    foreach ($argument in $name.GenericArguments) { __CheckType $argument }
    if ($name.AssemblyName -or $name.Name -eq 'ordered' -or (__Type $name)) { return }
    $outer = if ($name.IsGeneric) { $name.TypeName } else { $name }
    if (-not $name.IsGeneric -or -not ("$($outer.Name)``$($name.GenericArguments.Count)" -as [type])) { __Miss type $outer.Extent @{} }
}

# The cmdlets that take names of properties also need to know what is piped into them.
function __CheckCommand($node) {
    $typed = $node.GetCommandName(); $info = __Called $node
    if (-not $info) {
        $variable = if ($node.Extent.Text -match '^[a-z]\w*') { __Variable $Matches[0] }
        if ($variable) { __Miss sigil $node.Extent @{ names = @($variable.Name) } }
        return
    }
    if (-not $commands[$typed]) { $commands[$typed.ToLowerInvariant()] = __Signature $info }
    if ($info.Name -match '^(Where|Sort|Select|Group|Measure|ForEach)-Object$|^Format-(Table|List|Wide)$') {
        $shape = __InputShape $node 0
        # The error holds an object that came down the pipeline.
        foreach ($record in $records) { if (-not $shape -and $record.FullyQualifiedErrorId -like 'ExpandPropertyNotFound*' -and $node.Extent.Text -match '\s-exp') { $shape = __ValueShape (, $record.TargetObject) } }
        if ($shape) { $inputs["$($node.CommandElements[0].Extent.StartOffset)"] = @{ owner = $shape.Types[0].Name; properties = @(__Names $shape Properties); methods = @(__Names $shape Methods) } }
    }
}

# The names that exist, for an error which says that one does not.
function __Existing($id) {
    switch ($id) {
        NoProcessFoundForGivenName { [Diagnostics.Process]::GetProcesses().ProcessName }
        NoServiceFoundForGivenName { ('ServiceProcess.ServiceController' -as [type])::GetServices().ServiceName }
        DriveNotFound { $ExecutionContext.SessionState.Drive.GetAll().Name }
        VariableNotFound { (Microsoft.PowerShell.Utility\Get-Variable -Scope Global).Name -notlike '__*' }
    }
}

$faults = $null; $errorCount = $global:Error.Count; $newest = if ($errorCount) { $global:Error[0] }
$tree = __Parse $line ([ref]$faults)
$nodes = @(if ($line.Length -le $longestLine) { $tree.FindAll({ $true }, $true) })
$assigned = __Assigned $nodes; $isInFunction = $false
foreach ($node in $nodes) {
    # What cannot be told about one place must not cost the rest.
    try {
        switch -Regex ($node.GetType().Name) {
            '^CommandAst' { __CheckCommand $node }
            'MemberExpression' { __CheckMember $node; if ($node.Arguments) { __CheckArguments $node } }
            '^VariableExpression' { __CheckVariable $node }
            '^Type(Expression|Constraint)' { __CheckType $node.TypeName }
            '^IndexExpression' {
                $shape = if ($node.Index -is "$language.StringConstantExpressionAst" -and $node.Parent.Left -ne $node) { __Shape $node.Target }
                if ($shape.IsMap -and -not $shape.Properties[$node.Index.Value]) { __Miss key $node.Index.Extent @{ names = @($shape.Stored.psbase.Keys) } }
            }
            '^AssignmentStatement' {
                $variable = if ($node.Left.VariablePath.IsUnqualified -and $node.Right.Expression.Value -is [string]) { __Variable $node.Left.VariablePath.UserPath }
                if ($variable -and $variable.Value -is [enum] -and $variable.Attributes.Count) { __Miss value $node.Right.Extent @{ owner = $variable.Name; names = [Enum]::GetNames($variable.Value.GetType()) } }
            }
            '^ConvertExpression' {
                $type = __Type $node.Type.TypeName
                if ($type.IsEnum -and $node.Child.Value -is [string]) { __Miss value $node.Child.Extent @{ owner = $type.Name; names = [Enum]::GetNames($type) } }
            }
        }
    } catch { continue }
}
$errors = @(foreach ($record in @($records)[0..9]) {
        if ($record -isnot [Management.Automation.ErrorRecord]) { continue }
        $id = ($record.FullyQualifiedErrorId -split ',')[0]
        $target = if ($record.TargetObject -is [string]) { $record.TargetObject } else { '' }
        @{ id = $id; target = $target; command = "$($record.InvocationInfo.MyCommand.Name)"; names = @(try { __Existing $id } catch { @() }) }
    })
# There are thousands of types, so they are sent only when one is missing.
$types = if ($missing.kind -contains 'type' -or $errors.id -contains 'TypeNotFound') {
    [psobject].Assembly.GetType('System.Management.Automation.TypeAccelerators')::Get.psbase.Keys
    foreach ($assembly in [AppDomain]::CurrentDomain.GetAssemblies()) { if (-not $assembly.IsDynamic) { try { $assembly.GetExportedTypes().FullName } catch { continue } } }
}
$syntax = @(foreach ($fault in $faults) { @{ id = $fault.ErrorId; start = $fault.Extent.StartOffset; end = $fault.Extent.EndOffset } })
# Errors that were caught here would still stand in the user's $Error.
while ($global:Error.Count -and -not [object]::ReferenceEquals($global:Error[0], $newest)) { $global:Error.RemoveAt(0) }
# Most lines only run programs, and the first use of ConvertTo-Json is slow.
if (-not ($errors -or $syntax -or $commands.psbase.Count -or $missing.Count -or $line.Contains('$'))) { return }
$facts = @{ line = $line; errors = $errors; syntax = $syntax; commands = $commands; inputs = $inputs; missing = @($missing); types = $types -join ' '; variables = $variables }
Microsoft.PowerShell.Utility\ConvertTo-Json $facts -Depth 6 -Compress
