import {byCost, type Match, match} from '../../../scoring/similar.js'
import {MOST, POWERSHELL, TIE_BREAK} from '../../../scoring/weights.js'
import {meaningsOf} from '../names.js'
import {type Mistake, type Reading, replace} from '../reading.js'

const VERBS =
  meaningsOf(`print,echo,log,say,output=Write load=Import list,show,read,find,fetch,view,display,print,query,see=Get
  create,make,add,generate=New delete,del,erase,rm,destroy,unset=Remove kill,end,terminate,quit,close,halt=Stop
  run,launch,execute,exec,open,begin,call,send=Start,Invoke change,modify,edit,update,write,put,save,switch=Set
  read,include,require,use=Import save,write=Export,Out check,verify,validate,exists,ping=Test filter=Where order=Sort
  count=Measure search,find,grep,pick,choose=Select append=Add duplicate,clone=Copy extract,unzip,unpack,decompress=Expand
  zip,pack,create,new=Compress reboot=Restart shutdown=Stop empty,clean=Clear combine=Join diff=Compare parse=ConvertFrom
  to,convert=ConvertTo from=ConvertFrom wait=Start ask=Read`)
const NOUNS = meaningsOf(`files,folders,directories,items,children,childitems,dir,dirs,directory,folder,child=ChildItem
  file,folder,directory,dir,files,items=Item file,text,filecontent,filecontents=Content time,datetime,now,today=Date
  currentdirectory,directory,dir,pwd,cwd,currentlocation,workingdirectory,path,folder=Location screen,console=Host
  zip,zipfile=Archive hash,checksum=FileHash text=String task,tasks,program,app=Process drive,drives=PSDrive input=Host
  request,web,http,url=WebRequest rest,restapi,api,restrequest=RestMethod methods,properties,type=Member file=Path`)
/** Where the two tables alone would give another cmdlet first. */
const WHOLE = meaningsOf(`read-file,show-file,print-file,view-file=Get-Content write-file,save-file=Set-Content
  get-file=Get-Item get-directory,get-folder=Get-ChildItem,Get-Location change-directory,set-directory=Set-Location
  download-file=Invoke-WebRequest get-input=Read-Host open-file=Invoke-Item
  unzip-file,extract-file,unzip-item=Expand-Archive zip-file,zip-folder,compress-file,compress-folder=Compress-Archive
  write-line,write-message,print-line,print-message=Write-Host format-json,out-json,write-json=ConvertTo-Json
  out-csv,write-csv=Export-Csv format-csv=ConvertTo-Csv out-table,show-table=Format-Table out-list=Format-List
  sort-by,order-by,sort-item=Sort-Object group-by,group-item=Group-Object for-each,foreach-item=ForEach-Object
  where-item,filter-item,filter-by=Where-Object select-item,select-property=Select-Object`)

/** Names that stand for a cmdlet with an argument. */
const PHRASES = new Map(
  Object.entries({
    'find-file': 'Get-ChildItem -Recurse',
    'get-env': 'Get-ChildItem Env:',
    'get-environment': 'Get-ChildItem Env:',
    'get-psversion': '$PSVersionTable',
    'get-version': '$PSVersionTable',
    'select-first': 'Select-Object -First',
    'select-last': 'Select-Object -Last',
  }),
)
/** Real cmdlets, which only a live shell lists. */
const GALLERY = /^(?:Find|Save|Update|Publish|Uninstall)-(?:Module|Script|Package|Command|Help)$/i

/** `List-Process` and `Create-Folder`: a cmdlet by the meaning of its verb and noun. */
export function fixVerbs(reading: Reading): Mistake[] {
  const {context} = reading
  return reading.invocations.map(({args, head}) => {
    if (!/^[A-Za-z]+-[A-Za-z]+$/.test(head.raw) || GALLERY.test(head.raw) || context.commands.describe(head.raw))
      return []
    if (new RegExp(`\\b(?:function|filter|alias)\\s+(?:-name\\s+)?${head.raw}\\b`, 'i').test(reading.code)) return []
    const phrase = PHRASES.get(head.raw.toLowerCase())
    if (/^\$|:$/.test(phrase ?? '') && args.length > 0) return []
    return (phrase ? [match(phrase, {meaning: POWERSHELL.meaning})] : findCmdlets(head.raw, reading)).map((meant) => {
      const isFolder = meant.name === 'New-Item' && /-(?:folder|dir)/i.test(head.raw)
      const name =
        isFolder && !args.some(({raw}) => /^-(?:it|ty)/i.test(raw)) ? 'New-Item -ItemType Directory' : meant.name
      return {
        ...replace(head, name, {reason: `${head.raw} is not a command`, rule: 'powershell-verb'}, meant),
        changes: [{from: head.raw, isCommand: true, to: name}],
      }
    })
  })
}

/** `Get Process`, `Get - Process` and `Get-Child Item` */
export function fixSplitNames(reading: Reading): Mistake[] {
  const {commands} = reading.context
  return reading.invocations.map(({args, head}) => {
    const noun = args[args[0]?.raw === '-' ? 1 : 0]
    const typed = `${head.raw}${`${head.raw}${noun?.raw}`.includes('-') ? '' : '-'}${noun?.raw}`
    if (!noun || !/^[A-Za-z]+-[A-Za-z]+$/.test(typed) || commands.describe(head.raw)) return []
    const name = commands
      .matching(new RegExp(`^${typed}$`, 'gim'))
      .find((each) => commands.describe(each)?.kind !== 'program')
    const cause = {reason: `${typed} is one word`, rule: 'powershell-verb'}
    return name ? [replace({end: noun.end, start: head.start}, name, cause)] : []
  })
}

export function findCmdlets(typed: string, {context}: Reading): Match[] {
  const [verb = '', noun = ''] = typed.split('-')
  const singular = [noun.replace(/ies$/i, 'y'), noun.replace(/es$/i, ''), noun.replace(/s$/i, '')]
  const nouns = [...new Set([noun, ...NOUNS(noun).slice(0, 1), ...singular, ...NOUNS(noun)])]
  const tried = [
    ...WHOLE(typed),
    // `Convert-ToJson`, `Process-Get`
    `${verb}${noun.replace(/^(to|from)/i, '$1-')}`,
    ...nouns.flatMap((each) => [verb, ...VERBS(verb)].map((other) => `${other}-${each}`)),
    `${noun}-${verb}`,
  ].filter((name) => /^\w+-\w+$/.test(name))
  const found = tried.flatMap((name) => context.commands.matching(new RegExp(`^${name}$`, 'gim')))
  return [...new Set(found)]
    .filter((name) => context.commands.describe(name)?.kind !== 'program')
    .map((name, place) => match(name, {meaning: POWERSHELL.meaning, place: place * TIE_BREAK.perPlace}))
    .sort(byCost)
    .slice(0, MOST.alternatives)
}
