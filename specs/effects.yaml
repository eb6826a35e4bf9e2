# What programs do, for the safety stage. docs/architecture.md describes the notation. The first line that fits counts.

# Tools that work on the user's own project, and so never get sudo there.
project: >-
  git hg svn make gmake cmake ninja meson just npm npx yarn pnpm bun deno node tsc jest vitest mocha eslint prettier cargo
  rustc go gcc g++ cc clang javac java mvn gradle gradlew mvnw pytest tox nox poetry uv pipenv pip black ruff mypy bundle rake
  rails rspec composer phpunit dotnet mix stack cabal swift zig bazel ctest prove

# Programs that run another. `values` are the options that take a word, besides those in src/line/wrappers.ts.
wrappers:
  sudo,doas,run0,pkexec,gsudo: {root: true, values: --prompt --host --role --type --other-user --close-from}
  su,runuser: {root: true, code: -c --command, after: --}
  env: {code: -S --split-string, values: -a --argv0, folder: -C --chdir, rest: true}
  builtin,caffeinate,exec,ionice,nice,nocorrect,noglob,nohup,setsid,stdbuf: {values: --adjustment --class}
  strace,time: {log: -o --output}
  command: {unless: -v -V -q -s --query --search}
  ltrace,valgrind,unbuffer,busybox,chronic,fakeroot,proxychains,torsocks,xvfb-run,unshare,systemd-run,winpty,cross-env:
    {}
  dotenv,env-cmd: {values: -e -f -v -c}
  timeout,chrt,taskset: {skip: 1}
  flock: {skip: 1, code: -c --command, values: -w -E --timeout, rest: true}
  chroot: {skip: 1, elsewhere: true}
  nsenter: {values: -t --target, elsewhere: true}
  xargs: {fed: true, values: --replace --max-lines}
  parallel: {fed: true, joins: true, values: -j -n -N -S --jobs}
  find: {fed: true, after: -exec -execdir -ok -okdir}
  fd,fdfind: {fed: true, after: -x -X --exec --exec-batch}
  trap: {line: true}
  repeat: {skip: 1}
  return,run-external: {}
  tmux new,new-session,new-window,neww,split-window,splitw,send-keys,send,run-shell,run:
    {joins: true, values: -s -n -t -c -e -x -y -l}
  screen: {values: -S -c -t -p -X}
  ansible: {code: -a --args, elsewhere: true}
  watch,eval,invoke-expression,iex: {joins: true}
  sh,bash,zsh,dash,ksh,ash,tcsh,csh,fish,nu:
    {code: -c --command --commands, script: true, unless: -n, values: -o +o -O +O --rcfile --init-file}
  source,.: {script: true}
  script: {code: -c --command}
  pwsh,powershell -f,-file,-File: {script: true, values: -ExecutionPolicy}
  pwsh,powershell: {after: -c -command, joins: true, script: true, values: -ExecutionPolicy -WorkingDirectory}
  cmd: {after: /c /k, joins: true}
  wsl: {elsewhere: true, values: -d -u --distribution --user --cd}
  ssh,autossh:
    {skip: 1, joins: true, elsewhere: true, values: -B -b -c -D -E -e -F -I -i -J -L -l -m -O -o -p -Q -R -S -W -w}
  sshpass: {values: -p -f -d}
  docker,podman,docker-compose,nerdctl exec,run: &container
    skip: 1
    elsewhere: true
    values: >-
      -e -u -w -v -p -h -l -m --env --env-file --user --workdir --volume --publish --name --network --net --mount --entrypoint
      --platform --hostname --label --memory --cpus --gpus --restart --index
  docker,podman compose,container exec,run: *container
  kubectl,oc exec,run,debug: {after: --, elsewhere: true}
  vagrant ssh: {code: -c --command, elsewhere: true}
  heroku run: {joins: true, elsewhere: true, values: -a --app}
  adb shell: {joins: true, elsewhere: true}
  npx,bunx,pnpx,uvx: {values: -p --package --from --with, code: -c --call, rest: true}
  npm,pnpm,yarn,bundle,pyenv,rbenv,mise,asdf,composer exec,dlx: {values: -p --package, code: -c --call, rest: true}
  poetry,uv,pipenv,pdm,hatch,conda,pipx,rye run: {values: -n -p --name --with --python}
  direnv exec: {skip: 1}
  python,py: {needs: -m, values: -W -X -c}
  nix-shell: {code: --run --command}
  git submodule foreach: {joins: true, astray: true}
  git bisect run: {}

tools:
  # Reading
  screen -X quit,kill: loses ends what runs in the session
  screen -X: risks sends a command to a running session
  journalctl --vacuum-*: loses deletes old logs
  code,codium --install-extension: installs other
  tree,base64 -o: writes {-o}
  history -c,-d,--delete: loses clears your history
  history clear,delete: loses clears your history
  ? >-
    ls,ll,dir,cat,tac,bat,head,tail,wc,pwd,echo,printf,print,date,cal,du,df,free,ps,tree,stat,file,id,whoami,uname,uptime,cut,tr,nl,od,hexdump,strings,info,apropos,whatis,ldd,ffprobe,reset,column,basename,dirname,realpath,readlink,printenv,seq,sleep,lsof,lsblk,netstat,ss,dig,nslookup,host,ping,traceroute,jq,md5sum,sha1sum,sha256sum,base64,whereis,locate,history,help,clear,cls,clear-host,jobs,dmesg,journalctl,gci,gc,gl,gi,gcm,gm,sls,select,where,foreach,%,?,measure,ft,fl,tldr,eza,exa,zcat,paste,comm,fold,rev,true,:
  : reads
  get-*,select-*,where-*,foreach-*,sort-*,group-*,measure-*,format-table,format-list,format-wide,convertto-*,convertfrom-*,write-*,out-host,out-string,out-null,resolve-*,join-path,split-path,find-*,compare-*: reads
  cd,pushd,popd,chdir,set-location,sl,push-location,pop-location,export,set,setenv,unset,alias,exit: reads
  'false,test,[,grep,egrep,fgrep,zgrep,rg,ag,diff,cmp,which,type,command,pgrep,pidof,expr,test-*': answers
  vi,vim,nvim,gvim,view,ex,ed: interacts; check editor
  emacs --batch,-batch,--script: loses may save files with nobody looking
  nano,emacs,hx,micro,pico,code,subl,gedit,notepad,less,more,man,top,htop,btop,fzf,open,xdg-open,screen: interacts
  find -delete: loses deletes what it finds
  find -fprint,-fprintf,-fls: writes {-fprint,-fprintf,-fls}
  find,fd,fdfind: reads
  sed,perl,ruby,yq -i,--in-place,--inplace: check in-place
  sd,mogrify: check in-place
  awk,gawk -i: check in-place
  sed,awk,gawk,mawk: check code; reads
  yq: reads
  uniq,xxd,json.tool: writes {second}; reads
  sponge: writes {first}
  node --run: check package-script
  deno task: check data-task
  python,py,node,deno,bun,perl,ruby,php,lua,osascript -c,-e,-E,-p,-r,--eval,--print: words; check code; check interpreted
  python,py,node,deno,tsx,ts-node,perl,ruby,php: words; check interpreted
  black,isort,rustfmt,dos2unix,unix2dos,strip,optipng: alters
  gofmt,goimports,shfmt,prettier -w,--write: alters
  clang-format,autopep8,yapf -i: alters
  script,start-transcript !-a,-append: writes {-path,first}
  sort,shuf,iconv -o,--output: writes {-o,--output}
  sort,shuf,iconv: reads

  # Files
  remove-item,stop-*,remove-*,clear-*,set-* -whatif: reads
  rm,rmdir,unlink,shred,srm,wipe,trash,trash-put,rimraf,del,erase,rd,ri,remove-item: loses deletes {-path,-literalpath,all|files}
  truncate,clc,clear-content,clear-item: loses empties {all|a file}
  mv,move,mi,move-item: alters; check copy
  cp,install,copy,cpi,copy-item,xcopy,ditto: check copy
  ln -f,--force: check copy
  patch -R,--reverse !--dry-run: loses takes the patch's changes out of your files
  ren,rni,rename-item,patch: alters
  ln,mkdir,md,touch,mktemp: changes
  rename,mmv: loses may overwrite the files that it renames to
  rsync -n,--dry-run: reads
  rsync --delete*,--del,--remove-source-files: loses deletes files that only one side has; check transfer
  rsync,scp: check transfer
  robocopy: loses may overwrite or delete files in the destination
  tee,tee-object,out-file,save,export-csv,epcsv -a,--append,-append: appends
  add-content,ac: appends
  tee: writes {all}
  save -f,--force: writes {first}
  set-content,out-file,tee-object,export-csv,epcsv,export-clixml,set-item: writes {-path,-filepath,-literalpath,first}
  new-item,ni -force: check new-item
  new-item,ni: changes
  tar,bsdtar,gtar --remove-files,--delete: loses deletes what it archives
  tar,bsdtar,gtar: check tar
  unzip -l,-t,-v,-p,-Z: reads
  unzip -n: changes
  unzip,expand-archive: check unzip
  7z,7za,unrar x,e: check unzip
  zip -FS,--filesync: loses deletes from {first} what is gone from the disk
  zip -m,-d: loses deletes {all}
  compress-archive -force: writes {-destinationpath,last}
  gzip,gunzip,bzip2,bunzip2,xz,unxz,zstd -f,--force: loses may overwrite the file that it makes
  gzip,gunzip,bzip2,bunzip2,xz,unxz !-c,-k,-l,-t: alters
  zip,gzip,gunzip,bzip2,bunzip2,xz,unxz,zstd: changes
  dd: check dd
  split,csplit: check split
  fallocate -p,-c,-z: loses drops a part of {last}
  chmod,chown,chgrp -R,--recursive: loses replaces the permissions of all below {last}
  chown,chgrp: alters
  chmod: changes
  7z,7za -sdel: loses deletes what it archives
  cpio -i,--extract: loses may overwrite files in this folder
  qpdf,pdftotext,ps2pdf,pdf2ps: writes {second}
  ffmpeg,convert,magick,sox,pdfunite: writes {last}
  ssh-keygen -R: loses forgets the host key of {-R}
  ssh-keygen -f !-l,-y,-F,-e: writes {-f}
  openssl -out,-keyout: writes {-out,-keyout}
  crontab -l: reads
  crontab -e: interacts
  crontab: loses replaces your crontab

  # Processes and the machine
  kill -l,-0: reads
  kill,killall,killall5,pkill,xkill,taskkill,spps,stop-process: loses ends {-name,-id,all|processes}
  fuser -k: loses ends the processes that use {all}
  shutdown,reboot,halt,poweroff,restart-computer,stop-computer: loses ends every process
  systemctl,loginctl reboot,poweroff,halt,kexec: loses ends every process
  systemctl,launchctl,loginctl stop,restart,kill,unload,bootout,terminate-*: loses stops {all|a service}
  systemctl disable,mask --now: loses stops {all|a service}
  systemctl isolate,rescue,emergency,try-restart,reload-or-restart: loses stops services
  systemctl suspend,hibernate,disable,mask: risks turns off {all|the machine}
  systemctl status,show,cat,list-*,is-*: reads
  systemctl: changes
  service * stop,restart: loses stops a service
  spsv,restart-service: loses stops {all|a service}
  tmux respawn-* -k: loses ends what runs in it
  wsl --unregister: loses deletes the distribution {--unregister}
  init,telinit 0,1,6: loses ends every process
  ssh-add -d,-D: loses forgets the agent's keys
  tmux kill-*: loses ends what runs in it
  tmux: interacts
  cryptsetup luksFormat,erase,luksErase: loses erases {all|a disk}
  fastboot flash,format: loses overwrites {first} on the device
  mkfs*,mke2fs,mkswap,wipefs,blkdiscard,format,format-volume,clear-disk,lvremove,vgremove,pvremove: loses erases {all|a disk}
  fdisk,sfdisk,parted -l,--list: reads
  fdisk,cfdisk,sfdisk,gdisk,sgdisk,parted,diskpart: loses may change the partitions of {all|a disk}
  userdel,deluser,groupdel,delgroup,dropuser: loses deletes {all}
  iptables,ip6tables -F,--flush,-X: loses drops the firewall's rules
  rp,remove-*,unregister-*,uninstall-*,clear-*: loses deletes {all|what it is given}
  stop-*: loses stops {all|what it is given}

  # Version control
  git diff,log,show --output: writes {--output}
  git status,log,show,blame,shortlog,describe,ls-*,rev-*,cat-file,help,version,whatchanged: reads
  git diff,grep,check-ignore,merge-base: answers
  git push -n,--dry-run: reads
  git push: check git-push
  git checkout,switch,restore: check git-checkout
  git rebase,merge,cherry-pick,revert,am --abort,--skip: check git-give-up
  git rebase --continue,--quit,--edit-todo: changes
  git rebase --autostash: loses rewrites this branch's commits; risks leaves your edits in the stash if they clash
  git rebase: loses rewrites this branch's commits
  git pull --allow-unrelated-histories: risks joins unrelated histories; check git-pull
  git pull --autostash: risks leaves your edits in the stash if they clash; check git-pull
  git pull: check git-pull
  git reset: check git-reset
  git commit --amend: loses rewrites the last commit
  git commit --allow-empty: risks makes an empty commit
  git apply -R,--reverse !--check,--cached: loses takes the patch's changes out of your files
  git commit,merge --no-verify: risks skips the repository's checks
  git merge --allow-unrelated-histories: risks joins unrelated histories
  git merge --autostash: risks leaves your edits in the stash if they clash
  git add -f,--force: risks adds ignored files
  git add -A,--all: risks adds every untracked file
  git add .,./,:/: risks adds every untracked file
  git clean -n,--dry-run: reads
  git clean: loses deletes untracked files
  git rm --cached: changes
  git rm: loses deletes {all}
  git mv -f,--force: alters; check copy
  git mv: alters
  git stash list,show: reads
  git stash drop,clear: loses drops stashed edits
  git stash pop,apply,branch: changes
  git stash: risks stashes your edits
  git init: hides makes a repository here
  git branch -D: loses deletes the branch {-D,all}, merged or not
  git branch,tag -f,--force,-M,-C: loses replaces {all}
  git branch -d,--delete: risks deletes the branch {-d,--delete,all}
  git tag -d,--delete: loses deletes the tag {-d,--delete,all}
  git remote rm,remove,prune: loses removes {all}
  git remote set-url: risks changes where {first} points
  git worktree,submodule,notes,reflog remove,deinit,prune,expire,delete: loses deletes {all|what it holds}
  git filter-branch,filter-repo,prune,update-ref,replace: loses rewrites the repository's history
  git gc --prune*: loses deletes unreachable commits
  git submodule,checkout-index,read-tree,fetch -f,--force,--reset: loses overwrites what is here
  git fetch: check git-fetch
  git worktree add -B: loses replaces the branch {-B}
  git merge-file !-p,--stdout: writes {first}
  git bundle create: writes {first}
  git svn dcommit: reaches commits to the server
  git config --global,--system !-l,--list,--get*: check git-setting
  git config: answers
  git add,commit,branch,tag,remote,merge,cherry-pick,revert,clone,bisect,apply,am,worktree,submodule,reflog,gc: changes
  git: check git-alias
  hg,svn status,st,log,diff,info,blame: reads
  hg,svn revert,strip,rollback: loses drops changes
  hg update,up,checkout,co -C,--clean: loses drops your uncommitted edits
  dvc checkout,pull -f,--force: loses drops your edits to the data files
  dvc gc: loses deletes the data that the chosen commits do not use
  chezmoi apply,update !-n,--dry-run: loses may overwrite your dotfiles
  svn commit,ci: reaches commits to the server

  # Packages
  pip,npm,pnpm,apt,apt-get,cargo,poetry,conda,brew,kubectl,oc,helm --dry-run: reads
  aws --dryrun,--dry-run: reads
  apt,apt-get,aptitude,nala,dnf,yum,zypper,apk,brew,snap,flatpak,port,choco,winget,scoop,pkg install,reinstall,add,in: installs system
  apt,apt-get,aptitude,nala,dnf,yum,zypper,apk,brew,snap,flatpak,port,choco,winget,scoop,pkg upgrade,*-upgrade: installs system
  dnf,yum,zypper,scoop,flatpak,snap update,refresh: installs system
  apt,apt-get,aptitude,nala,dnf,yum,zypper,apk,brew,snap,choco,winget,scoop search,show,info,list,policy: reads
  apt,apt-get,brew,apk update: changes
  pacman,yay,paru -R: loses removes {all}
  pacman,yay,paru -Q,-s,-i: reads
  pacman,yay,paru -S,-U: installs system
  dpkg,rpm,nix-env -r,-P,-e,--remove,--purge,--erase: loses removes {all}
  dpkg,rpm,nix-env -i,-U,--install !-q: installs system
  pip,pipx,uv,poetry,pipenv,pdm,conda,mamba install,add,sync,upgrade,update,inject,create: installs python
  uv pip,tool install,sync: installs python
  pip,conda,poetry list,show,freeze,search: reads
  npm,pnpm,yarn,bun install,i,in,it,add,ci,update,upgrade,up,link: installs npm
  yarn global add: installs npm
  npm restart: loses stops the running program
  npx,bunx,pnpx,uvx !--no-install,--no: check fetched
  npm,pnpm,yarn,bun create: installs npm
  npm exec,x: check fetched
  pnpm,yarn dlx: check fetched
  pipx run: check fetched
  npm audit fix: installs npm
  npm,pnpm,yarn,bun uninstall,remove,rm,un,r,prune: loses removes {all|packages}
  npm,pnpm,yarn unpublish,deprecate: loses withdraws a published package
  npm,pnpm,yarn,bun,cargo,poetry,uv publish: reaches publishes the package
  npm,pnpm,yarn ls,list,view,info,outdated,search,why,help,audit: reads
  npm,pnpm,yarn,bun run,run-script: check package-script
  npm,pnpm,yarn,bun: check package-script
  cargo install,binstall,add: installs cargo
  cargo yank: loses withdraws a published version
  cargo build,b,check,c,test,t,bench,doc,clippy,fmt,tree,new,init: changes
  cargo clean: changes
  go install,get: installs other
  go build,test -o: check compile
  go build,test,vet,fmt,mod,version,env,list,doc: changes
  gem,bundle,composer,cpan,cpanm,luarocks,rustup,pyenv,rbenv,nodenv,goenv,nvm,asdf,mise,sdk install,require,add,update: installs other
  brew bundle: installs system
  nix-collect-garbage -d,--delete-*: loses deletes the old generations
  nix profile install: installs other
  dotnet add,tool: installs other
  install-*,update-module: installs other
  make,gmake -n,--dry-run,--just-print: reads
  make,gmake: check make
  just: check just
  task -l,--list*,--dry,--summary: reads
  composer,mise,pdm,pipenv run,run-script: check data-task
  task,composer,mise,pdm,poe: check data-task
  turbo,lerna: check package-script
  ok: check task
  corrector run: check task
  concurrently,npm-run-all,run-s,run-p: check script-list
  gcc,g++,cc,c++,clang,clang++,rustc,as,ld -o: check compile
  pandoc,dot -o,--output: writes {-o,--output}
  pytest --basetemp: loses empties {--basetemp}
  jest,vitest -u,--update,--updateSnapshot: risks rewrites the snapshots
  gcc,g++,cc,c++,clang,clang++,rustc,javac,tsc,pytest,jest,vitest,mocha,eslint,mypy: changes
  mvn,gradle,gradlew,mvnw clean,install !--force: changes

  # Other machines
  ssh,autossh,mosh,sftp,ssh-copy-id,telnet,ftp,enter-pssession: check connection
  curl -X,--request,-d,--data*,--json,-F,--form*,-T,--upload-file: check request
  wget --post-*,--method,--body-*: check request
  invoke-webrequest,invoke-restmethod,iwr,irm -method,-body,-infile,-form: check request
  http,https,xh POST,PUT,PATCH,DELETE,post,put,patch,delete: reaches sends a request to {first}
  curl -O,--remote-name: check download
  curl: writes {-o,--output,-D,--dump-header,-c,--cookie-jar}; reads
  wget: writes {-O,--output-document,-o,--output-file}
  invoke-webrequest,invoke-restmethod,iwr,irm: writes {-outfile}; reads
  psql,mysql,mariadb,sqlite3,duckdb,mongo,mongosh,redis-cli,sqlcmd,clickhouse-client,cqlsh,invoke-sqlcmd: check database
  rails,rake db:setup,db:schema:load,db:structure:load: loses replaces the database's tables
  dropdb: loses deletes the database {all}
  pg_dump,pg_dumpall -f,--file: writes {-f,--file}
  mysqldump -r,--result-file: writes {-r,--result-file}
  pg_restore,mongorestore: loses overwrites what the database holds
  mail,mailx,sendmail,send-*: reaches sends a message
  docker,podman,docker-compose,nerdctl ps,images,logs,inspect,version,info,top,stats,search: reads
  docker,podman,nerdctl * ls,ps,logs,inspect: reads
  docker,podman,nerdctl cp: check transfer
  docker,podman compose cp: check transfer
  docker,podman compose up -V,--renew-anon-volumes: loses empties the containers' anonymous volumes
  docker-compose up -V,--renew-anon-volumes: loses empties the containers' anonymous volumes
  docker,podman compose up --force-recreate,--remove-orphans: loses deletes containers
  docker-compose up --force-recreate,--remove-orphans: loses deletes containers
  docker,podman compose down -v,--volumes: loses deletes the containers and their volumes
  docker-compose down -v,--volumes: loses deletes the containers and their volumes
  docker,podman,docker-compose,nerdctl rm,rmi: loses deletes {all|containers}
  docker,podman,docker-compose,nerdctl stop,kill,restart,down: loses stops {all|the containers}
  docker,podman,nerdctl build,pull,tag,start,run,exec,create !--push: changes
  docker,podman compose up,build,pull,start,run,exec: changes
  docker-compose up,build,pull,start,run,exec: changes
  kubectl,oc,helm get,describe,logs,top,explain,version,list,ls,status,diff,template,lint,show,search,history,api-*: reads
  kubectl,oc auth can-i,whoami: reads
  kubectl,oc replace,apply --force,--prune: loses deletes from the cluster, and may not put back
  kubectl,oc config delete-*,unset: loses deletes {all} from your settings
  kubectl,oc config: changes
  kubectl,oc rollout status,history: reads
  kubectl,oc cp: check transfer
  kubectl,oc delete,drain: loses deletes {all|what the file names} from the cluster
  kubectl,oc apply,create,replace,patch,edit,scale,rollout,set,label,annotate,taint,cordon,expose,run,exec,uncordon,autoscale: reaches changes the cluster
  helm install,upgrade: reaches changes the cluster
  terraform,tofu,terragrunt apply -destroy: loses destroys the infrastructure
  terraform,tofu,terragrunt,pulumi destroy: loses destroys the infrastructure
  terraform,tofu,terragrunt,pulumi apply,import,taint,up: reaches changes the infrastructure
  terraform,tofu,terragrunt plan -out: writes {-out}
  terraform,tofu,terragrunt plan,show,validate,output,version: reads
  ansible,ansible-playbook !--check,--syntax-check,--list-*: reaches changes its hosts
  aws * ls,describe-*,list-*,get-*: reads
  aws s3 rb: loses deletes the bucket {all}
  aws s3 sync --delete: loses deletes files that only {last} has
  aws s3 cp,sync: check transfer
  gsutil,rclone cp,rsync,copy,copyto: check transfer
  aws s3 mv: reaches moves {first}; check transfer
  gsutil,rclone mv,move,moveto: reaches moves {first}; check transfer
  rclone sync !-n,--dry-run: loses deletes files that only {last} has
  aws * put-*,create-*,update-*,run-*,modify-*,start-*,invoke: reaches changes your AWS account
  gh,glab * list,view,status,diff,checks: reads
  gh,glab * create,merge,close,edit,comment,run,review: reaches changes the repository on the server
  gh api -X,--method,-f,-F: check request
  gh api: reads
  vercel,netlify --prod: reaches deploys to production
  ? >-
    aws,az,gcloud,gsutil,bq,oci,doctl,hcloud,linode-cli,eksctl,s3cmd,gh,glab,heroku,fly,flyctl,vercel,netlify,firebase,wrangler,railway,supabase,stripe,vault,consul,nomad,etcdctl,argocd,flux
  : unknown; check client

# For any other command: the words in its name, its first arguments and its options.
words:
  loses: >-
    reset drop delete del destroy remove rm purge wipe prune clean cleanup clear truncate erase kill terminate flush flushall
    flushdb nuke teardown uninstall unpublish autoremove rollback revert undo overwrite discard down stop fresh force hard
    abandon reinit recreate expunge evict revoke forget zap scrub obliterate unlink rmdir squash rimraf
    downgrade deregister unregister undefine halt reboot loss
  reaches: deploy redeploy publish push release upload apply migrate seed ship sync send upgrade promote provision submit rollout
  risks: yes confirm approve unlock override insecure unsafe bypass
  # In an option that a fix adds, to any command.
  overrides: allow break ignore skip accept trust disable insecure unsafe verify certificate sandbox snapshot snapshots reconfigure
  # What follows one of these decides where a later step of the line goes, or what it takes there.
  selects: >-
    cd pushd chdir set-location source . checkout switch merge cherry-pick commit use use-context workspace select kubectx kubens
  # Verbs of a cloud's client that change nothing there.
  looks: >-
    list ls describe get show view status log logs tail ps top version help info whoami search diff checks watch browse open cat du
    login auth configure completion clone checkout download init validate plan dev serve build query scan head wait read

# A script makes again what it deletes in these folders, or with these endings.
generated: dist build out target coverage tmp obj .cache .next .nuxt .turbo node_modules __pycache__ o a so d pyc class log aux tsbuildinfo

# Endings that name a kind of file. Two of them are two things, however near their spelling.
endings: >-
  c h cc cpp hpp o a so py pyc pyi js jsx mjs cjs ts tsx json jsonl rs rb go java jar class cs css scss sass md mdx txt tex pdf
  csv tsv xls xlsx doc docx html xml yaml yml toml ini cfg conf sh zsh bash bak log lock pub pem key crt png jpg jpeg gif svg
  mp3 mp4 zip gz tgz tar bz2 xz sql db exe dll

# Names of one series. Two of them are two things.
series: >-
  jan feb mar apr may jun jul aug sep oct nov dec january february march april june july august september october november december
  mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday north south east west dev test stage prod

# Two names for one thing, of which only one exists.
same: [main master, yml yaml, jpg jpeg, htm html, tgz gz, colour color, grey gray, centre center, licence license]
