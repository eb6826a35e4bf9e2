# Tells which members an expression's value has, without evaluating it. pwsh-facts-1.ps1 dot-sources this file, and
# sets $language, $assigned and $isInFunction for it. It keeps to the syntax of 5.1.
$mostSamples = 50; $mostFileBytes = 200kb; $mostDepth = 12; $ownTypes = @{}

# A shape is what a value may be asked for. Stored holds the values that need no getter; Items is a list's elements.
function __NewShape { @{ Types = @(); Properties = @{}; Methods = @{}; Stored = @{}; Items = $null; IsMap = $false } }

function __ListShape($items, $types = @([object[]])) {
    if (-not $items) { return }
    $shape = __NewShape; $shape.Items = $items
    foreach ($type in $types) { __AddType $shape $type }
    $shape
}

# Reflection misses what type data and providers add, such as a file's BaseName and PSIsContainer.
function __AddType($shape, [type]$type) {
    if ($shape.Types -contains $type) { return }
    $shape.Types += $type
    if (-not $ownTypes[$type]) {
        $properties = @($type.GetProperties('Public, Instance').Name) + $type.GetFields('Public, Instance').Name
        $methods = @($type.GetMethods('Public, Instance').Name) -notmatch '^(get|set|add|remove)_'
        $names = for ($base = $type; $base; $base = $base.BaseType) { if ($base.FullName -match '^[\w.+]+$') { $base.FullName } }
        foreach ($data in Microsoft.PowerShell.Utility\Get-TypeData $names) {
            foreach ($added in $data.Members.GetEnumerator()) { if ($added.Value.GetType().Name -like '*Method*') { $methods += $added.Key } else { $properties += $added.Key } }
        }
        if ($type.IsSubclassOf([IO.FileSystemInfo])) { $properties += 'PSPath', 'PSParentPath', 'PSChildName', 'PSDrive', 'PSProvider', 'PSIsContainer' }
        if ($type.IsArray) { $methods += 'Contains', 'IndexOf' }
        $ownTypes[$type] = $properties, $methods
    }
    foreach ($name in $ownTypes[$type][0]) { if ($name) { $shape.Properties[$name] = 1 } }
    foreach ($name in $ownTypes[$type][1]) { $shape.Methods[$name] = 1 }
}

# Nothing, where the type does not tell all members.
function __TypeShape($types) {
    $shape = __NewShape
    foreach ($type in $types) {
        if ($type -isnot [type]) { return }
        if ($type.IsArray) { return __ListShape (__TypeShape $type.GetElementType()) }
        if ($type -in [object], [psobject], [void] -or $type.IsInterface -or $type.Name -match 'CustomObject|CimInstance|Management\w*Object|DataRow|^FileSystemInfo') { return }
        if ($type -eq [string] -or -not $type.GetInterface('IEnumerable')) { __AddType $shape $type }
    }
    if ($shape.Types) { $shape }
}

# Only .NET's own collections are looked into, since any other's enumerator is the user's code.
function __ValueShape([object[]]$values, $depth = 0) {
    $shape = __NewShape; $items = [Collections.ArrayList]::new(); $isList = $false
    for ($at = 0; $at -lt [Math]::Min($values.Length, $mostSamples); $at++) {
        if ([object]::ReferenceEquals($values[$at], $null)) { continue }
        $view = $values[$at].psobject; $type = [Type]::GetTypeArray(@(, $view.BaseObject))[0]
        if ($type.Name -eq 'PSObject') { $type = [Management.Automation.PSCustomObject] }
        if ($type.GetInterface('IDynamicMetaObjectProvider') -or $type.IsCOMObject) { return }
        $stored = @{}; $isNew = $shape.Types -notcontains $type
        __AddType $shape $type
        if ($type.FullName -match '^System\.(Collections|Management\.Automation)\..*(Hashtable|Dictionary)' -and $type.GetInterface('IDictionary')) {
            $shape.IsMap = $true
            if ($view.BaseObject.psbase.Count -gt 20 * $mostSamples) { return }
            foreach ($entry in $view.BaseObject.psbase.GetEnumerator()) { if ($entry.Key -is [string]) { $stored[$entry.Key] = $entry.Value } }
        } elseif ($type.IsArray -or $type.FullName -match '^System\.Collections\.(ArrayList$|Generic\.List`|ObjectModel\.Collection`)') {
            $isList = $true
            foreach ($item in $view.BaseObject) { if ($items.Add($item) -ge $mostSamples) { break } }
        } elseif ($isNew -or $type.Name -eq 'PSCustomObject') {
            foreach ($member in $view.Members) {
                if ($member.MemberType -eq 'NoteProperty') { $stored[$member.Name] = $member.Value }
                elseif ($member.MemberType -notlike '*Method') { $shape.Properties[$member.Name] = 1 }
                elseif ($member.MemberType -ne 'Method') { $shape.Methods[$member.Name] = 1 }
            }
        }
        if ($type.FullName -match '^System\.Xml\.Xml(Document|Element)$') { foreach ($child in $view.BaseObject.psbase.ChildNodes) { if ($child.psbase.NodeType -eq 'Element') { $stored[$child.psbase.LocalName] = $child } } }
        foreach ($entry in $stored.psbase.GetEnumerator()) {
            $shape.Properties[$entry.Key] = 1
            if (-not $shape.Stored.psbase.ContainsKey($entry.Key)) { $shape.Stored[$entry.Key] = [Collections.ArrayList]::new() }
            $null = $shape.Stored[$entry.Key].Add($entry.Value)
        }
    }
    if ($isList -and $depth -lt 2) { $shape.Items = __ValueShape $items.ToArray() ($depth + 1) }
    if ($shape.Types) { $shape }
}

# What a pipeline would get from this value: a list is unrolled, and text and tables are not.
function __ItemShape($shape) { if ($shape.Items) { $shape.Items } elseif ($shape -and ($shape.IsMap -or $shape.Types[0] -eq [string] -or -not $shape.Types[0].GetInterface('IEnumerable'))) { $shape } }

function __NamedShape($names) {
    $shape = __NewShape; __AddType $shape ([Management.Automation.PSCustomObject])
    foreach ($name in $names) { $shape.Properties[$name] = 1 }
    $shape
}

# A stored value is looked at. For any other member only its declared type counts, since reading it would run it.
function __MemberShape($shape, $name) {
    if (-not $shape) { return }
    if ($shape.IsMap -and $name -eq 'GetEnumerator') { return __ListShape (__TypeShape ([Collections.DictionaryEntry])) }
    if ($shape.Stored.psbase.ContainsKey($name)) { return __ValueShape $shape.Stored[$name].ToArray() }
    $types = @(foreach ($type in $shape.Types) { __ResultTypes $type $name 'Instance' })
    if ($types) { __TypeShape $types } else { __ListShape (__ItemShape (__MemberShape $shape.Items $name)) }
}

function __ResultTypes($type, $name, $binding) {
    foreach ($member in $type.GetMember($name, "Public, IgnoreCase, FlattenHierarchy, $binding")) { $member.PropertyType, $member.ReturnType, $member.FieldType -ne $null }
}

# By a variable's name, the last of these nodes that sets it.
function __Assigned($nodes) {
    $found = @{}
    foreach ($node in $nodes) {
        if ($node -isnot "$language.VariableExpressionAst") { continue }
        $target = $node
        while ($target.Parent.Child -or $target.Parent -is "$language.ArrayLiteralAst") { $target = $target.Parent }
        $owner = $target.Parent
        if ($owner.Left -eq $target -and $owner -is "$language.AssignmentStatementAst" -or $owner.Variable -eq $target -or $owner -is "$language.ParameterAst" -or "$($owner.TokenKind)" -match 'PlusPlus|MinusMinus') {
            $found[$node.VariablePath.UserPath -replace '^(global|script):'] = $owner
        }
    }
    $found
}

function __Variable($name) {
    $variable = $ExecutionContext.SessionState.PSVariable.Get("global:$name")
    # A variable of another class has a getter.
    if ($variable -and $variable.GetType().Assembly -eq [psobject].Assembly) { $variable }
}

# Nothing, where only running the expression would tell. Nodes go by name, because 5.1 lacks some of their types.
function __Shape($node, $depth = 0) {
    if (-not $node -or ++$depth -gt $mostDepth) { return }
    switch -Regex ($node.GetType().Name) {
        '^(String)?ConstantExpression|^ExpandableString' { return __TypeShape $node.StaticType }
        '^CommandExpression' { return __Shape $node.Expression $depth }
        '^ParenExpression' { return __Shape $node.Pipeline $depth }
        '^PipelineAst' { return __Shape $node.PipelineElements[-1] $depth }
        '^CommandAst' { return __ListShape (__OutputShape $node $depth) }
        '^(Sub|Array)Expression' { if ($node.SubExpression.Statements.Count -eq 1) { return __ListShape (__ItemShape (__Shape $node.SubExpression.Statements[0] $depth)) } }
        '^ArrayLiteral' { return __ListShape (__Shape $node.Elements[0] $depth) }
        '^IndexExpression' { $shape = __Shape $node.Target $depth; if ($shape.IsMap) { return __MemberShape $shape "$($node.Index.Value)" } elseif ($shape -and $shape.Types[0] -ne [string]) { return __ItemShape $shape } }
        '^BinaryExpression' {
            if ($node.Operator -in 'Plus', 'Minus' -and ($shape = __Shape $node.Left $depth)) {
                $left = (__ItemShape $shape).Types[0]; $right = (__ItemShape (__Shape $node.Right $depth)).Types
                if ($left -eq [datetime] -and $right) { return __TypeShape $(if ($right[0] -eq [datetime]) { [timespan] } else { $left }) }
                if ($left -eq [string] -and -not $shape.Items) { return $shape }
            }
            if ($node.Operator -match 'split') { return __TypeShape ([string[]]) } elseif ($node.Operator -match 'Join|Format|replace') { return __TypeShape ([string]) }
        }
        '^Hashtable' { $shape = __NamedShape $node.KeyValuePairs.Item1.Value; $shape.Types = @(); __AddType $shape ([hashtable]); $shape.IsMap = $true; return $shape }
        '^ConvertExpression' {
            if ($node.Child.KeyValuePairs -and $node.Type.TypeName.Name -eq 'pscustomobject') { return __NamedShape $node.Child.KeyValuePairs.Item1.Value }
            return __TypeShape (__Type $node.Type.TypeName)
        }
        'MemberExpression' {
            if ($node.Member.Value -isnot [string]) { return }
            if (-not $node.Static) { return __MemberShape (__Shape $node.Expression $depth) $node.Member.Value }
            $type = __Type $node.Expression.TypeName
            if ($type) { return __TypeShape $(if ($node.Member.Value -eq 'new') { $type } else { __ResultTypes $type $node.Member.Value 'Static' }) }
        }
        '^VariableExpression' {
            $name = $node.VariablePath.UserPath -replace '^(global|script):'
            if ($name -in '_', 'PSItem') { return __CurrentShape $node $depth }
            if ($name -like 'env:*') { return __TypeShape ([string]) }
            $source = $assigned[$name]; $shape = $null
            # Add-Member changes the object after it is assigned, and then only its value tells.
            if ($source.Right -and $source.Parent.Extent.Text -notmatch 'Add-Member' -and $source.Extent.EndOffset -le $node.Extent.StartOffset) { $shape = __Shape $source.Right $depth }
            elseif ($source.Condition) { $shape = __ItemShape (__Shape $source.Condition $depth) }
            if ($shape) { return $shape }
            if (-not $isInFunction -and $name -notmatch ':' -and $source -isnot "$language.ParameterAst" -and ($variable = __Variable $name)) { return __ValueShape (, $variable.Value) }
        }
    }
}

# The shape of $_ at this place.
function __CurrentShape($node, $depth) {
    while ($node -and $node -isnot "$language.ScriptBlockExpressionAst") {
        if ($node.GetType().Name -match '^(CatchClause|SwitchStatement|TrapStatement|FunctionDefinition)') { return }
        $node = $node.Parent
    }
    if ($node.Parent.Member.Value -in 'Where', 'ForEach') { return __ItemShape (__Shape $node.Parent.Expression $depth) }
    while ($node -and $node -isnot "$language.CommandAst") { $node = $node.Parent }
    if ($node) { __InputShape $node $depth }
}

function __InputShape($command, $depth) {
    $at = $command.Parent.PipelineElements.IndexOf($command)
    if ($at -gt 0) { __ItemShape (__Shape $command.Parent.PipelineElements[$at - 1] $depth) }
}

# The shape of one object that a command writes. For the cmdlets named here, OutputType is missing or too wide.
function __OutputShape($command, $depth) {
    $info = __Called $command; $text = $command.Extent.Text
    $words = @($command.CommandElements)[1..99]
    switch -Regex ($info.Name) {
        '^(Where|Sort|Tee)-Object$|^Get-(Unique|Random)$' { return __InputShape $command $depth }
        '^ForEach-Object$' { if ($words.Count -eq 1 -and $words[0].ScriptBlock.EndBlock.Statements.Count -eq 1) { return __ItemShape (__Shape $words[0].ScriptBlock.EndBlock.Statements[0] $depth) } }
        '^Select-Object$' {
            $names = @(foreach ($word in $words) { if ($word.Elements) { $word.Elements } elseif (-not $word.ParameterName -and $word.Value -isnot [int]) { $word } })
            if (-not $names) { return __InputShape $command $depth }
            if ($text -match '\s-exp' -and $names.Count -eq 1 -and $names[0].Value) { return __ItemShape (__MemberShape (__InputShape $command $depth) $names[0].Value) }
            if ($text -notmatch '[*?@$(]|\s-ex') { return __NamedShape $names.Value }
            return
        }
        '^New-Object$' { if ($text -notmatch '\s-c') { return __TypeShape (@(@($words.Value) -match '^[\w.]+$')[0] -as [type]) } }
        '^Import-Csv$' { if ($words.Count -le 2 -and ($content = __ReadFile $command)) { return __NamedShape (($content -split '\r?\n', 2)[0] -replace '"' -split ',') } }
        '^ConvertFrom-Json$' {
            $source = $command.Parent.PipelineElements[0]
            $content = if ($source.Expression) { $source.Expression.Value } elseif ((__Command $source.GetCommandName()).Name -in 'Get-Content', 'cat') { __ReadFile $source }
            if ($content -is [string] -and $command.Parent.PipelineElements[1] -eq $command) { return __ItemShape (__ValueShape (, (Microsoft.PowerShell.Utility\ConvertFrom-Json $content))) }
        }
        '^Get-(Child)?Item$' {
            if ($text -match '\senv:') { return __TypeShape ([Collections.DictionaryEntry]) }
            if ($text -notmatch '\s["'']?\w\w+:|\s-n' -and $ExecutionContext.SessionState.Path.CurrentLocation.Provider.Name -eq 'FileSystem') { return __TypeShape ([IO.FileInfo], [IO.DirectoryInfo]) }
            return
        }
        '^Group-Object$' { if ($text -notmatch '\s-as') { return __TypeShape ([Microsoft.PowerShell.Commands.GroupInfo]) } }
        '^Get-Command$' { return __TypeShape ($info.OutputType.Type -ne [psobject]) }
        '^Select-String$' { if ($text -notmatch '\s-(q|ra)') { return __TypeShape ([Microsoft.PowerShell.Commands.MatchInfo]) } }
        '^Get-Content$' { return __TypeShape ([string]) }
        '^Get-Date$' { return __TypeShape $(if ($text -match '\s-u?f') { [string] } else { [datetime] }) }
        '^Get-Process$' { if ($text -notmatch '\s-[mf]') { return __TypeShape ([Diagnostics.Process]) } }
    }
    if ($info.CommandType -eq 'Cmdlet') { __TypeShape $info.OutputType.Type } elseif ($info.CommandType -eq 'Function') { __FunctionShape $info.ScriptBlock.Ast $depth }
}

# What a function's text says that it writes: its OutputType, or the one statement that gives output.
function __FunctionShape($tree, $depth) {
    $body = if ($tree.Body) { $tree.Body } else { $tree }
    foreach ($attribute in $body.ParamBlock.Attributes) {
        if ($attribute.TypeName.Name -ne 'OutputType') { continue }
        $shape = __TypeShape @(foreach ($each in $attribute.PositionalArguments) { __Type $each.TypeName })
        if ($shape) { return __ItemShape $shape }
    }
    $writing = @(foreach ($statement in @($body.BeginBlock, $body.ProcessBlock, $body.EndBlock).Statements) {
            if ($statement -and $statement -isnot "$language.AssignmentStatementAst" -and $statement.Extent.Text -notmatch '^Write-(Host|Verbose|Debug|Warning)\b') { $statement }
        })
    if ($writing.Count -ne 1 -or $body.Extent.Text -match 'Add-Member') { return }
    # These hide the line's own from the functions that are called here.
    $isInFunction = $true; $assigned = __Assigned $tree.FindAll({ $true }, $true)
    $shape = __ItemShape (__Shape $(if ($writing[0] -is "$language.ReturnStatementAst") { $writing[0].Pipeline } else { $writing[0] }) $depth)
    # A table may have been given more keys.
    if (-not ($shape.IsMap -and $assigned.psbase.Count -and $writing[0].Extent.Text -notmatch '@\{')) { $shape }
}

# The text of a small local file that a command names.
function __ReadFile($command) {
    $name = @(foreach ($word in @($command.CommandElements)[1..9]) { if ($word -is "$language.StringConstantExpressionAst") { $word.Value } })[0]
    if (-not $name -or $name -match '^[\\/]{2}|[*?<>|"]') { return }
    $file = [IO.FileInfo][IO.Path]::Combine($ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath, $name)
    # A pipe or device has no length, and reading it could wait for ever.
    if ($file.Exists -and $file.Length -gt 0 -and $file.Length -le $mostFileBytes -and -not ($file.Attributes -band 'ReparsePoint')) { [IO.File]::ReadAllText($file.FullName) }
}

# A name with an assembly would load that assembly.
function __Type($name) { if ($name -and -not $name.AssemblyName) { $name.GetReflectionType() } }

# Unlike Get-Command, this imports no module.
function __Command($name) {
    if (-not $name -or ($name -match '[*?[]|^[\\/]{2}' -and $name -ne '?')) { return }
    $kinds = if ($name -match '[\\/]|\.ps1$') { 'ExternalScript' } else { 'Alias, Function, Filter, Cmdlet' }
    $info = @($ExecutionContext.InvokeCommand.GetCommands($name, $kinds, $false))[0]
    if ($info.CommandType -eq 'Alias') { $info = @($ExecutionContext.InvokeCommand.GetCommands($info.Definition, 'Function, Filter, Cmdlet, ExternalScript', $false))[0] }
    $info
}

# Outside Windows `sort` is a program, but after a pipe `sort Name` can only mean the cmdlet.
function __Called($command) {
    $info = __Command $command.GetCommandName()
    if ($info -or $command.Extent.Text -notmatch '^sort\s+[a-z]' -or $command.Parent.PipelineElements[0] -eq $command) { $info } else { __Command Sort-Object }
}
