import {words} from '../../../support/text.js'
import type {Members} from '../facts.js'

// The everyday part of .NET, for when no live shell can be asked. No list here is complete.

export const COMMON_TYPES = words(`Array Boolean Byte Char Console ConsoleColor Convert DateTime DateTimeOffset Decimal
  Double Enum Environment Guid Int32 Int64 Math Object Random String TimeSpan TimeZoneInfo Uri Version Collections.ArrayList
  Collections.Hashtable Collections.Queue Collections.Stack Diagnostics.Process Diagnostics.Stopwatch IO.Directory
  IO.DirectoryInfo IO.DriveInfo IO.File IO.FileInfo IO.MemoryStream IO.Path IO.StreamReader IO.StreamWriter
  IO.Compression.ZipFile Net.Dns Net.IPAddress Net.WebClient Net.WebUtility Net.Http.HttpClient Net.Sockets.TcpClient
  Security.Cryptography.MD5 Security.Cryptography.SHA256 Text.Encoding Text.StringBuilder Text.RegularExpressions.Regex
  Threading.Thread Web.HttpUtility`).map((name) => `System.${name}`)

export const SHORT_TYPES =
  words(`array bool byte char datetime decimal double float guid hashtable int ipaddress long ordered
  pscredential pscustomobject psobject ref regex scriptblock short single string switch timespan type uint ulong uri
  version void xml`)

/** By the last part of the type's name. */
export const STATIC_MEMBERS: Members[] = [
  members(
    'Math',
    'E PI Tau',
    'Abs Acos Acosh Asin Asinh Atan Atanh Atan2 Cbrt Ceiling Clamp Cos Cosh Exp Floor Log Log10 Log2 Max Min Pow Round Sign Sin Sinh Sqrt Tan Tanh Truncate',
  ),
  members('DateTime', 'MaxValue MinValue Now Today UtcNow', 'Compare DaysInMonth IsLeapYear Parse ParseExact TryParse'),
  members('String', 'Empty', 'Compare Concat Format IsNullOrEmpty IsNullOrWhiteSpace Join'),
  members('Guid', 'Empty', 'NewGuid Parse TryParse'),
  members(
    'Environment',
    'CurrentDirectory MachineName NewLine OSVersion ProcessorCount UserName Version',
    'GetEnvironmentVariable GetEnvironmentVariables GetFolderPath SetEnvironmentVariable',
  ),
  members(
    'Path',
    'DirectorySeparatorChar PathSeparator',
    'ChangeExtension Combine Exists GetDirectoryName GetExtension GetFileName GetFileNameWithoutExtension GetFullPath GetTempFileName GetTempPath Join',
  ),
]

/** What a value of unknown type most likely is: text, a list or a date. */
export const VALUE_MEMBERS = members(
  'the value',
  'Count Length Date Day DayOfWeek Hour Minute Month Second Year',
  `Add AddDays AddHours AddMinutes AddMonths AddSeconds AddYears Contains ContainsKey EndsWith GetType IndexOf Insert
  LastIndexOf PadLeft PadRight Replace Split StartsWith Substring ToCharArray ToLower ToString ToUpper Trim TrimEnd TrimStart`,
)

const FILE = members(
  'FileInfo',
  `Attributes BaseName CreationTime Directory DirectoryName Exists Extension FullName
  LastAccessTime LastWriteTime Length LinkType Mode Name Parent PSIsContainer Size Target`,
  '',
)

/** By the cmdlet that writes such objects. */
export const OUTPUT_MEMBERS: Record<string, Members> = {
  'get-childitem': FILE,
  'get-item': FILE,
  'get-process': members(
    'Process',
    `Company CPU Description Handle Handles Id MainWindowTitle Modules Name NPM Parent Path PM
    ProcessName Responding SI StartTime Threads VM WorkingSet WorkingSet64 WS`,
    '',
  ),
  'get-service': members(
    'ServiceController',
    'DisplayName Name ServiceName ServiceType StartType StartupType Status',
    '',
  ),
}

function members(owner: string, properties: string, methods: string): Members {
  return {methods: words(methods), owner, properties: words(properties)}
}
