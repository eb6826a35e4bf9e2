import {quoteText} from '../../line/quote.js'
import {score} from '../../scoring/score.js'
import {byCost, match} from '../../scoring/similar.js'
import {MOST, POWERSHELL} from '../../scoring/weights.js'
import type {Gap} from './facts.js'
import {fixForeignMethod} from './foreign-methods.js'
import {findExact, findMeant, meaningsOf} from './names.js'
import {hasError, type Mistake, type Reading, rename, replace, textOf, unrecorded} from './reading.js'

export const MEMBER_MEANINGS = meaningsOf(`
  size,len,bytes,filesize=Length,Count length=Count items,entries=GetEnumerator upper,uppercase,touppercase,upcase=ToUpper lower,lowercase,tolowercase,downcase=ToLower
  strip=Trim lstrip,ltrim,trimleft=TrimStart rstrip,rtrim,trimright=TrimEnd includes,has,include=ContainsKey,Contains
  has_key,haskey,hasownproperty=ContainsKey,Contains push,append,put=Add find,index=IndexOf substr,slice=Substring
  replaceall=Replace beginswith=StartsWith padstart,rjust=PadLeft padend,ljust=PadRight filter=Where map=ForEach
  str,strftime,format=ToString type,typeof=GetType ceil=Ceiling power=Pow squareroot=Sqrt absolute=Abs
  path,fullpath,filepath=FullName filename,title=Name ext,suffix,filetype,type=Extension stem=BaseName folder,dir=DirectoryName
  date,time,modified,lastmodified,datemodified,modifieddate,modifiedtime,lastmodifiedtime,mtime,lastwrite=LastWriteTime
  created,datecreated,createddate,creationdate,createdtime,createtime,ctime=CreationTime accessed=LastAccessTime
  isdirectory,isfolder,isdir,iscontainer=PSIsContainer pid,processid=Id memory,mem,ram,memoryusage=WorkingSet64
  cpuusage,cputime=CPU state=Status status=State weekday=DayOfWeek getfullyear,getyear=Year version=PSVersion total=Sum,Count avg,mean=Average
  readfile,read,readtext=ReadAllText readlines=ReadLines join=Combine exist=Exists isempty=IsNullOrEmpty new,create,generate=NewGuid
  delete,del,discard=Remove extend,addall=AddRange hasvalue=ContainsValue toarray,tochars=ToCharArray trimbegin=TrimStart
  toutc,utc=ToUniversalTime tolocal=ToLocalTime current=Now rnd=Round ln=Log hostname,computername=MachineName
  print,println,log=WriteLine readall=ReadAllText getname,basename=GetFileName listfiles=GetFiles parent=Directory`)

const RULE = 'powershell-member'
const RARE = /^(?:GetType(?:Code)?|GetHashCode|Equals|Get|Set|Address|Item|Rank|SyncRoot|Is(?:FixedSize|Synchronized))$/
/** Methods whose names say that something is lost or ended. */
const LOSES = /^(?:Delete|Kill|Clear|Write|Move|CopyTo|Stop|Close|Dispose|Terminate|Drop|Exit|Create|Remove|Uninstall)/i
/** Methods that may be given the brackets that would call them. */
const ONLY_READS = /^(?:To[A-Z]|Get[A-Z]|Trim|NewGuid$|Split$)/

/** Properties, methods and keys that the value before the dot does not have. */
export function fixMembers(reading: Reading): Mistake[] {
  const found = reading.facts.missing.map((gap) => {
    if (gap.kind === 'member') return fixForeignMethod(gap, reading) ?? fixMember(gap, reading)
    if (gap.kind === 'key') return fixKey(gap, reading)
    return gap.kind === 'expansion' ? fixExpansion(gap, reading) : []
  })
  return [fixFixedSize(reading), ...found.map(unrecorded)]
}

function fixMember(gap: Gap, reading: Reading): Mistake {
  const {end, methods = [], needsColons, owner, start} = gap
  const typed = textOf(reading, gap)
  if (!/^\w+$/.test(typed)) return []
  // The Length of a .NET list is that of each of its items.
  const isCounted = methods.includes('Clear') && methods.includes('GetEnumerator') && !gap.properties?.includes('Rank')
  const properties = (gap.properties ?? []).filter((name) => !isCounted || name !== 'Length')
  const after = reading.code.slice(end)
  const isCall = /^[({]/.test(after)
  const brackets = /^\(\s*\)/.exec(after)?.[0]
  const [own, others] = isCall ? [methods, brackets ? properties : []] : [properties, methods]
  const names = [...own, ...others.filter((name) => isCall || ONLY_READS.test(name))].filter((name) =>
    /^\w+$/.test(name),
  )
  const exact = findExact(typed, names)
  // A method without brackets shows its overloads, which people do ask for, and a property may take an index.
  const isLimit = !isCall && /^(?:max|min)$/i.test(typed) && properties.includes('MaxValue')
  if (!exact && !isLimit && findExact(typed, [...methods, ...properties])) return []
  const matches = exact
    ? [match(exact, {})]
    : findMeant(typed, names, reading, {byPart: true, meanings: MEMBER_MEANINGS})
  // `Lenght`
  if (isCounted && matches.length === 0 && findMeant(typed, ['Length'], reading).length > 0)
    matches.push(match('Count', {}))
  const reason = needsColons
    ? `a type's own members follow ::`
    : `${owner} has no ${isCall ? 'method' : 'property'} ${typed}`
  return matches
    .map(({name, terms}) => ({
      name,
      ...score(terms, {
        kind: own.includes(name) ? 0 : POWERSHELL.otherMemberKind,
        rare: RARE.test(name) ? POWERSHELL.rareMember : 0,
      }),
    }))
    .sort(byCost)
    .slice(0, MOST.alternatives)
    .flatMap((meant) => {
      const isOther = !own.includes(meant.name)
      const span = {end: end + (isOther ? (brackets?.length ?? 0) : 0), start: start - (needsColons ? 1 : 0)}
      const text = `${needsColons ? '::' : ''}${meant.name}${isOther && !isCall ? '()' : ''}`
      const destructive = isCall && !isOther && owner !== 'String' && LOSES.test(meant.name)
      return rename(span, typed, [meant], {reason, rule: RULE}, () => text).map((each) => ({...each, destructive}))
    })
}

function fixKey(gap: Gap, reading: Reading): Mistake {
  const typed = textOf(reading, gap).slice(1, -1)
  const cause = {reason: `there is no key ${typed}`, rule: RULE}
  const quote = reading.line.charAt(gap.start)
  const write = (name: string): string => (/^[\w .-]+$/.test(name) ? quote + name + quote : quoteText(name, 'pwsh'))
  return rename(gap, typed, findMeant(typed, gap.names ?? [], reading), cause, write)
}

/** In `"$file.Name"` the string ends the variable at the dot. */
function fixExpansion({end, properties = [], start}: Gap, reading: Reading): Mistake {
  const [path = '', first = ''] = /^\.(\w+)(?:\.[A-Z]\w*)*/.exec(reading.line.slice(end)) ?? []
  if (!findExact(first, properties)) return []
  const span = {end: end + path.length, start}
  return [replace(span, `$(${textOf(reading, span)})`, {reason: 'in a string, a property needs $( )', rule: RULE})]
}

function fixFixedSize(reading: Reading): Mistake {
  const call = /(?<=^|[;{]\s*)(\$\w+)\.(?:Add|push|append)\(([^(),]+)\)(?=\s*(?:$|[;}]))/di.exec(reading.code)
  const [start = 0, end = 0] = call?.indices?.[2] ?? []
  const isArray = reading.facts.missing.some(
    (gap) => gap.end === start - 1 && gap.properties?.includes('Rank') && !gap.methods?.includes('Add'),
  )
  if (!call || !(isArray && hasError(reading, /^(?:NotSupportedException|MethodNotFound)$/))) return []
  const cause = {reason: 'an array has a fixed size; += makes a longer one', rule: RULE}
  return [replace({end: end + 1, start: call.index}, `${call[1]} += ${textOf(reading, {end, start})}`, cause)]
}
