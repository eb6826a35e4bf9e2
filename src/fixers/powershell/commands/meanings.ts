import {meaningsOf} from '../names.js'

// The words that other tools and plain English have for PowerShell's. Only a name that the command has is offered.

export const PARAMETER_MEANINGS = meaningsOf(`
  top,limit,take,head,first,max,count,lines,number,num,n=TotalCount,First,Count,MaxEvents bottom,tail,last,end=Tail,Last
  amount,last=Count command,cmdlet=Definition filename,basename=Leaf mins=Minutes hrs=Hours
  installed=ListAvailable directory,folder,dirname=Parent parent,base=Path noline,nobreak=NoNewline
  from,low,lower,lowest=Minimum,Start to,high,upper,highest=Maximum,End stddev,stdev=StandardDeviation
  like,match,search,query=Filter,Name charset,encode=Encoding
  asstring=Raw do,action,code,block,script=Process,ScriptBlock condition,predicate=FilterScript delimiter=Separator
  noheader,noheaders=HideTableHeaders fit=AutoSize around=Context title=Activity percent,percentage=PercentComplete
  question,message,text=Prompt onerror=ErrorAction offset=Skip distinct,uniq=Unique follow,watch=Wait recursive,recursively,subfolders,subdirectories,deep=Recurse
  all,hidden,showhidden,overwrite,yes,noconfirm,parents=Force dryrun,dry,simulate,noop,preview=WhatIf interactive,ask=Confirm
  reverse,reversed,desc,decreasing=Descending maxdepth,level,levels=Depth
  folder,folders,dir,dirs,directories,onlydirectories,onlyfolders,foldersonly,directoriesonly=Directory files,onlyfiles,filesonly=File
  url,address,link=Uri output,out,outputfile,outpath,outputpath,saveas,save=OutFile,DestinationPath,FilePath,Path
  to,target,dest,destination,dst,into=Destination,DestinationPath,NewName,OutFile name,rename=NewName
  from,source,src,file,filename,filepath,location,folder,directory,dir,input,inputfile=Path,FilePath path=FilePath,OutFile
  by,sortby,orderby,groupby,key,column,columns,field,fields,properties,props=Property pattern,glob,mask,wildcard=Filter
  regex,text,search,string,match,find=Pattern content,contents,text,data,command=Value,Body message,text=Object,Message
  color,colour,textcolor,fontcolor,fg,forecolor=ForegroundColor bg,backcolor=BackgroundColor
  args,arguments,params,parameters=ArgumentList cwd,workdir,directory=WorkingDirectory program,exe,executable=FilePath
  invert,invertmatch,not,exclude=NotMatch literal,fixed,simple=SimpleMatch matchcase=CaseSensitive silent=Quiet
  avg,mean=Average total=Sum chars=Character words=Word separator,sep,delim=Delimiter,Separator ignore,except,skip=Exclude
  host,hostname,server,computer,machine=ComputerName,TargetName pid,processid=Id process,processname,service,module=Name
  secs,second,time,duration=Seconds ms,millis=Milliseconds timeout=TimeoutSec,TimeoutSeconds algo,hash,type,method=Algorithm
  kind,type=ItemType,PathType request,verb,x=Method insecure=SkipCertificateCheck user,username,creds=Credential
  minify,compact=Compress add=Append env,environment=Environment,Env config=Configuration configuration=Config
  equals,equal,is=EQ neq,notequal,notequals,isnot=NE gte=GE lte=LE greater,greaterthan=GT less,lessthan=LT
  filter,pattern,command,variable,var,key,alias=Name pattern=Format target=Value`)

/** Words that are a parameter with its value. */
export const PHRASES = meaningsOf(`admin,asadmin,elevated,runas,runasadmin,runasadministrator=Verb:RunAs
  silent,silently,quiet,ignoreerrors=ErrorAction:SilentlyContinue isdirectory,isfolder=PathType:Container isfile=PathType:Leaf`)

/** Unix options, which may stand in a cluster. */
export const LETTERS = meaningsOf('r=Recurse,Descending f=Force v=Verbose')

/** By cmdlet, the options that ask for what it does anyway. */
export const IS_DEFAULT = meaningsOf(`sort-object=ascending,asc,numeric select-string=ignorecase,caseinsensitive
  measure-object=count test-path=exists,exist get-process=all convertto-json=pretty,indent`)

export const VALUE_MEANINGS = meaningsOf(`
  folder,dir,directory=Directory,Container file,document,text,txt=File,Leaf symlink,link,softlink,shortcut=SymbolicLink
  silent,quiet,silently,silentcontinue,suppress,hide=SilentlyContinue skip,none=Ignore abort,fail,halt,throw,exit,error=Stop
  ask,prompt=Inquire purple,pink,violet=Magenta orange,brown=DarkYellow grey=Gray darkgrey=DarkGray lightblue,aqua,teal=Cyan
  lightgreen,lime=Green user,me=CurrentUser machine,system,global,all=LocalMachine,AllUsers session=Process hide=Hidden
  properties,props=Property functions=Function best,max,maximum=Optimal fast=Fastest none,store=NoCompression
  production,live=Prod development=Dev staging=Stage auto=Automatic no,off,false,none=Never yes,on,true=Always
  desc,reverse=Descending program,exe,executable,binary=Application`)
