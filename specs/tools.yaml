# Additions to the extracted specs: what arguments mean, newer subcommands, and tools that have no spec.
# docs/architecture.md describes the notation.

# Files
cd,pushd,chdir,Set-Location: folder
rmdir: folder...
cat,tac,less,more,head,tail,wc,ls,ll,la,dir,du,stat,file,rm,unlink,sort,nl,bat,tree,diff,cmp,comm,paste,md5sum,sha1sum,sha256sum,shasum,gzip,gunzip,zcat,bunzip2,bzip2,xz,unxz,strings,xxd,od,hexdump,readlink,realpath,ldd,objdump,nm,shellcheck,eza,exa,lsd,cut,base64,shred,Get-Content,Get-ChildItem,Get-Item,Remove-Item: path...
head,tail: {flags: -n=text -c=text}
cut: {flags: -d=text -f=text -c=text -b=text --delimiter=text --fields=text --complement}
sort: {flags: -o=new --output=new -k=text -t=text}
ls:
  {
    flags: --all --almost-all --author --classify --color=? --directory --full-time --group-directories-first --human-readable --ignore=text --inode --recursive --reverse --size --sort=text --time=text --time-style=text -I=text,
  }
rm: {flags: -r -R -f -i -v -d --recursive --force --interactive=? --verbose --dir}
cp:
  {
    flags: -r -t=folder --archive --backup=? --force --interactive --link --no-clobber --parents --preserve=? --recursive --target-directory=folder --update=? --verbose,
  }
mv: {flags: -t=folder --backup=? --force --interactive --no-clobber --target-directory=folder --update=? --verbose}
mkdir: {flags: -p -m=text --parents --mode=text --verbose}
cp,mv,install,Copy-Item,Move-Item: path... destination
ln: {args: text new, flags: -s -f -n -r -v}
scp,rsync: file... destination
mkdir,touch,tee,mkfifo,truncate,vi,vim,nvim,nano,emacs,code,subl,micro,hx,gedit,notepad,sqlite3,New-Item: new...
uniq: path new
chmod,chown,chgrp: text path...
grep,egrep,fgrep,rg,ag,ack,sed,awk,gawk,jq,yq: text path...
grep,egrep,fgrep,rg:
  {flags: -e=text -f=path -A=text -B=text -C=text -m=text --include=text --exclude=text --exclude-dir=text}
sed: {commands: '', flags: -e=text -f=path --in-place=? --expression=text --quiet --regexp-extended}
awk,gawk: {flags: -F=text -v=text -f=path}
jq: {flags: --arg=stop --argjson=stop --args=stop --slurpfile=stop}
find:
  args: path text...
  flags: >
    -name=text -iname=text -path=text -ipath=text -regex=text -iregex=text -type=text -size=text -user=text -group=text
    -perm=text -mtime=text -mmin=text -atime=text -amin=text -ctime=text -cmin=text -newer=text -maxdepth=text
    -mindepth=text -printf=text -links=text -inum=text -uid=text -gid=text -lname=text -wholename=text -samefile=text
    -exec=stop -execdir=stop -ok=stop -okdir=stop -print -print0 -delete -empty -prune -depth -ls -not -and -or -xdev
    -executable -readable -writable -nouser -nogroup -quit -follow -mount -true -false
tar: {args: text..., commands: ''}
unzip: path text...
zip: new path...
open,xdg-open: file...
echo,printf,test,expr,Write-Host,Write-Output,alias,eval,say,logger,yes,let,export,set,history,kill: stop
source: path stop

# Interpreters and compilers
python,python3,py:
  args: path.py stop
  flags: -m=module|tool -c=stop -W=text -X=text
node,tsx,ts-node: {args: path.js stop, flags: -e=stop -p=stop -r=text --eval=stop --require=text --import=text}
ruby: {args: path.rb stop, flags: -e=stop -r=text -I=text}
perl: {args: path.pl stop, flags: -e=stop -E=stop -M=text -I=text}
php: {args: path.php|tool stop, flags: -r=stop -S=text -t=folder -d=text}
lua: path.lua stop
rscript: path.R stop
bash,sh,zsh,dash,ksh,fish: {args: path.sh stop, flags: -c=stop -o=text}
gcc,cc,clang:
  {
    args: path.c...,
    flags: -o=new -D=text -I=text -L=text -l=text -W=text -O=? -f=text -m=text -x=text -MF=new -MT=text -include=text,
  }
g++,c++,clang++:
  {
    args: path.cpp...,
    flags: -o=new -D=text -I=text -L=text -l=text -W=text -O=? -f=text -m=text -x=text -MF=new -MT=text -include=text,
  }
rustc: {args: path.rs, flags: -o=new}
javac:
  {
    args: path.java...,
    flags: -d=new -cp=text -classpath=text -sourcepath=text -source=text -target=text -encoding=text -version --release=text,
  }
java: {args: stop, flags: -jar=path.jar -cp=text -classpath=text -version --version -D=text -X=text}
pytest: file...
npx,bunx,pnpx: binary|package.npm|tool
uvx: package.python|tool

# git
git:
  isStrict: true
  flags: -C=workdir -c=text
  commands: >
    am annotate bundle cat-file check-attr check-ignore check-ref-format cherry citool clean commit-graph commit-tree
    count-objects credential describe diff-files diff-index diff-tree difftool fast-export fast-import filter-branch
    for-each-ref format-patch fsck gc gui hash-object help instaweb lfs ls-files ls-tree maintenance merge-base merge-file
    merge-tree mktree name-rev notes pack-refs prune range-diff read-tree repack replace request-pull rerere rev-list
    rev-parse send-email shortlog show-branch show-ref sparse-checkout subtree svn symbolic-ref update-index update-ref var
    verify-commit verify-tag version whatchanged write-tree
git add,stage,rm,restore,blame: path...
git mv: path... destination
git commit:
  {
    args: path...,
    flags: -m=text --message=text -F=text -C=text -c=text --fixup=text --squash=text --no-edit --no-verify --allow-empty,
  }
git checkout: {args: ref|path path..., flags: -b=text -B=text --orphan=text}
git switch: {args: ref, flags: -c=text -C=text --create=text --orphan=text}
git merge,rebase,cherry-pick,revert: ref...
git log,diff,show,reset: ref|path...
git log:
  {
    flags: --oneline --graph --all --decorate=? --stat=? --patch --reverse --merges --no-merges --follow --name-only --name-status --first-parent --pretty=? --format=text --author=text --since=text --until=text --grep=text -n=text -S=text -G=text,
  }
git diff: {flags: --staged --cached --stat=? --name-only --name-status --no-index --word-diff=? --check --color=?}
git push: remote ref...
git pull,fetch: remote remote-branch...
git branch: {args: text ref, flags: -d=branch -D=branch --delete=branch -u=ref --set-upstream-to=ref --show-current}
git tag: {args: text ref, flags: -d=tag --delete=tag -m=text}
git remote: {commands: show}
git remote rename,set-url,get-url,show,prune: remote text
git remote remove,rm: remote
git stash: {commands: push pop apply list show drop clear branch save create store}
git bisect: {commands: start bad good new old terms skip reset visualize view replay log run help}
git worktree: {commands: add list lock move prune remove repair unlock}
git submodule: {commands: add status init deinit update set-branch set-url summary foreach sync absorbgitdirs}
git submodule foreach: stop
git lfs:
  {
    commands: checkout clone dedup env ext fetch fsck install lock locks logs ls-files migrate prune pull push status track uninstall unlock untrack update version,
  }
git sparse-checkout: {commands: init list set add reapply disable}
git clone,init,config,grep: text...
hg:
  abbreviates: true
  commands: >
    add addremove annotate archive backout bisect bookmarks branch branches bundle cat clone commit config copy diff export
    files forget graft grep heads help identify import incoming init log manifest merge outgoing parents paths phase pull
    push rebase recover remove rename resolve revert rollback root serve shelve status summary tag tags tip unbundle
    unshelve update verify version blame=annotate ci=commit co=update checkout=update mv=rename rm=remove st=status
svn:
  {
    commands: add blame cat checkout cleanup commit copy delete diff export import info list lock log merge mkdir move resolve revert status switch unlock update ci=commit co=checkout st=status up=update rm=delete ls=list,
  }

# JavaScript
npm:
  abbreviates: true
  flags: -g --global --prefix=text -w=text --workspace=text -s --silent
  args: run-script
  commands: diff exec x=exec explain why=explain find-dupes query sbom la=ls ll=ls add-user=adduser
npm install,uninstall,ci,update:
  {flags: --save-dev --save --global --legacy-peer-deps --force --omit=text --production --prefix=text --workspace=text}
npm run: script stop
npm exec: tool
yarn: {args: script|binary stop, commands: dlx up dedupe explain npm patch plugin rebuild test start}
pnpm:
  {
    args: script|binary stop,
    commands: dlx create dedupe deploy env licenses pack setup config bin root approve-builds self-update,
  }
bun: script|path stop
yarn,pnpm,bun run: script|binary|path stop
yarn,pnpm dlx,exec: tool
deno run: path.ts stop
grunt,gulp: text...

# Python
pip,pip3: {commands: inspect index lock, args: ''}
pip,pip3 install:
  {
    args: text...,
    flags: -r=path --requirement=path -e=text --editable=text --upgrade --user --no-cache-dir --no-deps --force-reinstall --break-system-packages --index-url=text --pre --quiet,
  }
uv,poetry,pipenv,pdm run: tool
pyenv: {commands: activate deactivate exec help hooks init latest prefix root shims update virtualenv virtualenvs}
rbenv,nodenv,goenv:
  {
    commands: commands exec global help hooks init install local prefix rehash root shell shims uninstall version versions whence which,
  }
manage.py,django-admin:
  commands: >
    changepassword check clearsessions collectstatic compilemessages createcachetable createsuperuser dbshell diffsettings
    dumpdata findstatic flush help inspectdb loaddata makemessages makemigrations migrate runserver shell showmigrations
    sqlflush sqlmigrate squashmigrations startapp startproject test testserver
pdm:
  {
    commands: add build cache config export fix import info init install list lock new outdated publish python remove search self show sync update use venv,
  }
conda: {commands: doctor rename notices export}

# Other languages
cargo: {commands: clippy fmt info miri}
cargo build,run,test,check,bench,clippy:
  {
    flags: --release --all-features --all-targets --workspace --features=text --package=text --bin=text --example=text --target=text --locked --offline,
  }
cargo run,test: stop
go: {commands: help telemetry}
go run: stop
go mod: {commands: download edit graph init tidy vendor verify why}
gem: {abbreviates: true}
bundle: {commands: remove list info cache version}
bundle exec: tool
rails:
  {
    commands: 'console credentials:edit db:create db:drop db:migrate db:migrate:status db:prepare db:reset db:rollback db:schema:load db:seed db:setup dbconsole destroy generate new routes runner server test assets:precompile c=console g=generate s=server',
  }
composer:
  {
    abbreviates: true,
    commands: about archive audit browse bump clear-cache config create-project depends diagnose dump-autoload exec global init install licenses list outdated prohibits reinstall remove require run-script search self-update show status suggests update upgrade validate why,
  }
artisan:
  {
    abbreviates: true,
    commands: 'cache:clear config:cache config:clear db:seed key:generate list make:controller make:migration make:model migrate migrate:fresh migrate:rollback optimize queue:work route:list serve test tinker',
  }
mvn,mvnw: (clean,validate,initialize,compile,test-compile,test,package,integration-test,verify,install,site,deploy)...
gradle: {commands: assemble jar javadoc publish bootRun compileJava}
gradlew: {like: gradle}
lein:
  {
    commands: change check classpath clean compile deploy deps do help install jar javac new pom release repl run search test trampoline uberjar update-in upgrade version with-profile,
  }
dotnet: {commands: watch workload sdk dev-certs user-secrets ef help package reference}
make,gmake: {args: target..., flags: -C=workdir --directory=workdir -f=stop --file=stop -j=? --jobs=?}
just: recipe stop
ok: ok stop

# Packages
apt:
  {
    flags: -y -t=text -o=text --yes --fix-broken --no-install-recommends --upgradable --upgradeable --installed --reinstall --purge,
    commands: dist-upgrade autopurge policy depends rdepends showsrc info help,
  }
apt-get:
  {
    flags: -y -t=text -o=text --yes --fix-broken --fix-missing --no-install-recommends --reinstall --purge,
    commands: update upgrade dist-upgrade full-upgrade install reinstall remove purge source build-dep satisfy download check clean autoclean autoremove autopurge changelog indextargets help,
  }
apt-cache: {commands: search show showpkg showsrc policy depends rdepends madison pkgnames stats dump unmet gencaches}
dnf,yum:
  {
    commands: autoremove check check-update clean config-manager copr deplist distro-sync downgrade group groupinstall help history info install list makecache mark module provides reinstall remove erase repolist repoquery search swap update updateinfo upgrade whatprovides,
  }
zypper:
  {
    commands: install remove update refresh search info patch dist-upgrade repos addrepo in=install rm=remove up=update ref=refresh se=search dup=dist-upgrade,
  }
apk: {commands: add del fix update upgrade cache info list search policy version fetch}
snap: {commands: install remove refresh revert list find info run services connect connections changes enable disable}
flatpak: {commands: install uninstall update list info search run remotes remote-add remote-delete repair override}
brew: {commands: bundle deps uses desc fetch log missing options shellenv tap-info commands create audit test help}
choco:
  {
    commands: apikey cache config export feature find info install list new outdated pack pin push search source uninstall upgrade,
  }
scoop:
  {
    commands: alias bucket cache cat checkup cleanup config depends download export hold home import info install list prefix reset search status unhold uninstall update which,
  }
winget:
  {
    commands: install show source search list upgrade update uninstall remove hash validate settings features export import pin configure download repair,
  }
nix:
  {
    commands: build bundle config copy derivation develop edit eval flake fmt hash help key log path-info profile registry repl run search shell store upgrade-nix why-depends,
  }
nix flake: {commands: archive check clone info init lock metadata new prefetch show update}

# Operations
docker:
  {
    isStrict: true,
    commands: manifest checkpoint init scout debug help,
    flags: -H=text --host=text --context=text --config=text,
  }
docker build: {flags: -t=text --tag=text -f=file --file=file}
docker run,exec,create: text stop
docker container run,exec,create: text stop
docker compose: {commands: watch stats wait attach scale}
docker compose run,exec: text stop
docker-compose run,exec: text stop
podman run,exec: text stop
kubectl: {commands: debug events options help, flags: -n=text --namespace=text --context=text --kubeconfig=text}
kubectl get,describe,delete,edit,explain:
  args: >-
    (all,pods,pod,po,services,service,svc,deployments,deployment,deploy,nodes,node,namespaces,namespace,ns,configmaps,configmap,cm,secrets,secret,ingress,ingresses,jobs,job,cronjobs,cronjob,events,event,endpoints,statefulsets,statefulset,daemonsets,daemonset,replicasets,replicaset,persistentvolumes,persistentvolumeclaims,pv,pvc,serviceaccounts,serviceaccount,roles,role,rolebindings,rolebinding,clusterroles,clusterrole,storageclass,storageclasses,crd,crds)
    text...
kubectl apply,create,delete,replace: {flags: -f=file --filename=file}
systemctl: {commands: list-machines list-automounts list-paths soft-reboot whoami, flags: --now}
service: text (start,stop,restart,reload,status,force-reload)
terraform: {commands: test version metadata modules}
terraform apply,destroy: {flags: -auto-approve --auto-approve}
tofu: {like: terraform}
vagrant:
  {
    commands: box cloud destroy global-status halt help init login package plugin port provision push rdp reload resume rsync snapshot ssh ssh-config status suspend up upload validate version,
  }
heroku:
  {
    commands: 'apps apps:create apps:destroy apps:info addons config:set create open pg pg:psql pg:info ps ps:scale ps:restart releases restart rollback help',
  }
hdfs: {commands: dfs dfsadmin fsck balancer namenode datanode getconf haadmin classpath version}
tmux: {abbreviates: true, flags: -L=text -S=text -f=text -c=text}
ip:
  {
    abbreviates: true,
    commands: address addrlabel link route rule neighbour neighbor netns tunnel tuntap maddress mroute monitor xfrm vrf help,
  }
ufw: {commands: enable disable status allow deny reject limit delete insert reload reset default logging app show}
gh release: {commands: create delete delete-asset download edit list upload view}
gh: {commands: cache label org ruleset search status variable extension attestation}
ssh,mosh,sftp: {args: host stop, flags: -i=file -p=text -l=text -L=text -R=text -D=text -o=text -J=text -F=file}

---
# The one-letter flags that are typed all the time
ls,dir: {usual: alhtrRA}
df: {usual: hT, flags: -h -T -i}
du: {usual: sh}
free: {usual: hmg, flags: -h -m -g -b -k -t -s=text --human --mega --giga --total --wide}
wc: {usual: lwc}
ps: {usual: ef, args: '(aux,auxf,auxw,auxww,axu,ax,axf,axo,faux,waux,a,u,x) text...'}
rm,cp,scp,zip: {usual: rf}
mkdir: {usual: p}
uname: {usual: ar}
tail: {usual: f, flags: -f -F}
grep: {usual: rin}
ln: {usual: sf}
tar: {usual: xczvf}
netstat,ss: {usual: tulpna, flags: -t -u -l -p -n -a -r -s -e}
lsblk: {usual: f, flags: -f -a -l -p -o=text}

---
# Names as arguments
which,whereis,type,man,whatis,tldr,Get-Command,Get-Help: program...
npm install,view: package.npm...
npm uninstall,update: owned.npm...
yarn,pnpm,bun add: package.npm...
pnpm,bun install: package.npm...
yarn,pnpm,bun remove: owned.npm...
pip,pip3,pipx,pipenv,conda install: package.python...
pip,pip3 uninstall,show: owned.python...
poetry,uv,pdm add: package.python...
poetry,uv,pdm remove: owned.python...
cargo add,install: package.cargo...
cargo remove,uninstall: owned.cargo...
apt,apt-get,dnf,yum,zypper,brew install,reinstall,upgrade: package.system...
apt,apt-get,dnf,yum,zypper remove: owned.system...
apt,apt-get purge: owned.system...
apt show: package.system...
apk add: package.system...
brew info: package.system...
brew uninstall: owned.system...
pacman,yay,paru: {args: package.system..., commands: ''}
conda activate: conda-environment
df: path...
elixir,iex: path.exs stop
julia: path.jl stop
kotlinc: path.kt...
pdflatex,xelatex,lualatex: path.tex
ansible-playbook: path.yml...
java: {flags: --help}

---
# Each tool's words for the meanings in src/analysis/meanings.ts, where no subcommand or option of that group says it
git:
  {
    means:
      {
        list: ls-files,
        create: init,
        update: pull,
        undo: '',
        start: init,
        add: '',
        search: grep,
        copy: clone,
        unstage: restore --staged,
        co: checkout,
        ci: commit,
        st: status,
        br: branch,
        create branch: checkout -b,
        add branch: checkout -b,
        create tag: tag,
        unadd: restore --staged,
        discard: restore,
        uncommit: reset --soft HEAD~1,
        amend: commit --amend,
        branches: branch,
        tags: tag,
        remotes: remote -v,
        user.name: config user.name,
        user.email: config user.email,
      },
  }
git branch: {means: {remove: -d, rename: -m, list: --list, copy: -c, create: ''}}
git tag: {means: {remove: -d, list: --list}}
git remote: {means: {list: -v, create: add, get: get-url}}
git stash: {means: {remove: drop, create: push, add: push, undo: pop, clean: clear, restore: pop}}
git submodule: {means: {list: status, remove: deinit, create: add}}
git worktree: {means: {create: add}}
git commit: {means: {undo: ''}}
docker,podman:
  {
    means:
      {
        list: ps,
        remove: rm,
        add: pull,
        shell: exec -it,
        status: ps,
        containers: ps -a,
        prune: system prune,
        volumes: volume ls,
        networks: network ls,
        up: compose up,
        down: compose down,
      },
  }
docker compose: {means: {list: ps, status: ps}}
docker-compose: {means: {list: ps, status: ps}}
kubectl:
  {
    means:
      {
        list: get,
        show: describe,
        add: create,
        restart: rollout restart,
        undo: rollout undo,
        use: config use-context,
        shell: exec -it,
      },
  }
helm: {means: {add: install, undo: rollback}}
go: {means: {add: get, create: mod init, update: get -u, remove: ''}}
pip,pip3: {means: {i: install, update: install --upgrade, search: index versions}}
npm: {means: {status: outdated, create: init}}
yarn: {means: {i: install, show: info}}
cargo: {means: {list: tree, start: run, lint: clippy}}
gem: {means: {show: info}}
brew:
  {means: {start: services start, stop: services stop, restart: services restart, clean: cleanup, remove: uninstall}}
apt,apt-get: {means: {i: install, add: install, remove: remove}}
apk: {means: {remove: del, show: info}}
conda: {means: {envs: env list, use: activate, stop: deactivate}}
systemctl: {means: {list: list-units, ps: list-units, logs: status, remove: ''}}
tmux:
  {
    means:
      {
        list: list-sessions,
        create: new-session,
        remove: kill-session,
        stop: kill-session,
        rename: rename-session,
        use: switch-client,
      },
  }
terraform,tofu: {means: {list: state list, start: '', create: apply, deploy: apply, remove: '', check: validate}}
vagrant: {means: {list: global-status, create: init}}
dotnet: {means: {create: new, start: run}}
rustup: {means: {list: toolchain list, use: default}}
pyenv,rbenv,nodenv: {means: {list: versions, use: shell}}
nvm: {means: {list: ls, add: install}}
ip: {commands: addr=address}
ip address: {commands: add del show flush change replace}
ip link: {commands: add delete set show}
ip route: {commands: add del show list get flush change replace}
cargo test: {passes: --nocapture --show-output --ignored --include-ignored --exact --test-threads --skip}
cargo clippy: {passes: -D -W -A --deny --warn --allow}
virsh:
  commands: >
    attach-device attach-disk autostart capabilities console create define destroy detach-device detach-disk domblklist
    domifaddr dominfo domstate dumpxml edit help list migrate net-autostart net-define net-destroy net-dhcp-leases
    net-dumpxml net-edit net-info net-list net-start net-undefine nodeinfo pool-autostart pool-define pool-list pool-start
    reboot reset restore resume save setmem setvcpus shutdown snapshot-create snapshot-create-as snapshot-delete
    snapshot-list snapshot-revert start suspend undefine version vncdisplay vol-create vol-delete vol-list
nmcli: {abbreviates: true, commands: general networking radio connection device agent monitor help}
networkctl: {commands: list status lldp label delete up down renew forcerenew reconfigure reload edit cat}
timedatectl: {commands: status show set-time set-timezone list-timezones set-local-rtc set-ntp timesync-status}
hostnamectl: {commands: status hostname set-hostname icon-name chassis deployment location}
bluetoothctl:
  {
    commands: list show select devices power pairable discoverable agent scan info pair trust untrust remove connect disconnect,
  }
mix:
  {
    args: text,
    commands: compile deps deps.get deps.update deps.clean ecto.create ecto.migrate ecto.setup format help hex.info new phx.new phx.server release run test,
  }

---
# Names that may not have capitals
docker,podman build: {flags: -t=lower-case --tag=lower-case}
docker,podman pull: lower-case
kubectl create namespace,ns,deployment,configmap,serviceaccount,job: lower-case
create-react-app,create-next-app: lower-case

# Letters that subcommands are usually given
docker,podman ps,images: {usual: aq, args: ''}
docker,podman run,exec: {usual: it}
git commit: {usual: am}
crontab: {usual: el}
python,python3: {usual: m}
ng:
  {
    commands: add analytics build cache config deploy e2e generate lint new run serve test update version s=serve g=generate b=build t=test,
  }
screen: {usual: lsr, args: ''}
pacman,yay,paru: {usual: SRQyuns}
conda env: {commands: create export update config}
flutter pub: {commands: get add remove upgrade outdated run cache global}
ansible,ansible-playbook: {flags: -i=file --inventory=file}
kubectl get: {flags: '-o=(wide,yaml,json,name) --output=(wide,yaml,json,name)'}
sort: {usual: nrhu}
uniq: {usual: cd}
head: {usual: n}
top: {usual: c, flags: -c}
lsb_release: {usual: a, flags: -a -c -d -i -r -s}
gcc,g++,cc,clang,clang++: {usual: o, flags: -Wall -Wextra -Werror -Wpedantic -c -g}
tar: {flags: -x -c -t -z -j -J -v -f=text}
npm: {flags: --version -v}
java: class stop
systemctl start,restart,reload,status,enable: service...
rustup: {args: ''}
dpkg:
  commands: ''
  flags: -i=path --install=path -r=text --remove=text -P=text --purge=text -l --list -L=text -S=text -s=text --configure -a
journalctl:
  usual: ufxe
  args: file...
  flags: >
    -u=text --unit=text -f --follow -x -e --pager-end -b --boot=? -k -r --reverse -n=? --lines=? -p=text --priority=text
    -o=text --output=text -t=text -g=text --grep=text --since=text --until=text --no-pager --user --system --list-boots
    --disk-usage --vacuum-time=text --vacuum-size=text

---
# Options that are refused before their subcommand, and the subcommand that is meant when there is none
git:
  {
    owns:
      {
        -m: commit,
        -am: commit,
        --amend: commit,
        -b: checkout,
        --oneline: log,
        --hard: reset,
        --soft: reset,
        --global: config,
      },
  }
pip,pip3:
  isStrict: true
  owns: {-r: install, -U: install, --upgrade: install}
  flags: >
    -v -q -V --verbose --quiet --version --no-cache-dir --cache-dir=text --isolated --no-input --no-color --proxy=text
    --timeout=text --retries=text --cert=text --trusted-host=text --python=text --disable-pip-version-check
go: {owns: {.go: run}}
streamlit: {commands: run hello config cache docs version, owns: {.py: run}}
streamlit run: path.py stop
docker compose: {isStrict: true}
docker-compose: {isStrict: true}

---
# Network and security tools
nc,ncat,netcat: {usual: lvnpz, args: text..., flags: -l -v -n -z -u -k -p=text -e=text -w=text}
nmap:
  args: text...
  flags: >
    -sV -sC -sn -sL -Pn -PE -PS -PA -n -F -T3 -T4 -T5 -p=text -iL=path -oN=new -oX=new -oG=new -oA=new --script=text
    --script-args=text --open --reason --traceroute --top-ports=text --min-rate=text --max-retries=text --exclude=text
gobuster: {isStrict: true, commands: dir dns vhost fuzz s3 gcs tftp version help completion, owns: {-u: dir}}
gobuster dir,dns,vhost,fuzz: {flags: -u=text --url=text -w=path --wordlist=path -x=text -t=text --threads=text -o=new}
hydra: {args: text..., flags: -l=text -L=path -p=text -P=path -C=path -M=path -t=text -s=text -o=new -f -v -V}
john:
  args: path...
  flags: --wordlist=?path --format=?text --show --rules --single --incremental --session=?text --restore --list=?text
hashcat:
  {
    args: file...,
    flags: -m=text -a=text -r=path -o=new -O --show --force --username --hash-type=text --attack-mode=text,
  }
ffuf: {args: text..., flags: -u=text -w=path -H=text -X=text -d=text -e=text -t=text -o=new -fs=text -fc=text -mc=text}

---
# nushell's own commands, as `scope commands` lists them in version 0.115
nu-builtins str:
  commands: >
    camel-case capitalize contains distance downcase ends-with escape-regex expand index-of join kebab-case length
    lowercase pascal-case replace reverse screaming-snake-case snake-case starts-with stats substring title-case trim
    upcase uppercase
  means: {upper: upcase, lower: downcase, len: length, size: length, strip: trim, concat: join}
nu-builtins math:
  commands: >
    abs arccos arccosh arcsin arcsinh arctan arctanh avg cbrt ceil cos cosh exp floor ln log max median min mode product
    round sin sinh sqrt stddev sum tan tanh variance
  means: {mean: avg, average: avg, total: sum, std: stddev}
nu-builtins to:
  commands: >
    csv html json kdl md msgpack msgpackz nuon text toml tsv txt xml yaml yml
nu-builtins from:
  commands: >
    csv json kdl md msgpack msgpackz nuon ods ssv toml tsv url xlsx xml yaml yml
nu-builtins into:
  commands: >
    binary bool cell-path datetime duration filesize float glob int matrix record semver semver-range sqlite string
    value
nu-builtins split:
  commands: >
    cell-path chars column list row words
nu-builtins path:
  commands: >
    basename dirname exists expand join parse relative-to self split type
  means: {ext: parse, absolute: expand}
nu-builtins date:
  commands: >
    format from-human humanize list-timezone now to-timezone
  means: {today: now}
nu-builtins config:
  commands: >
    env flatten nu reset use-colors
nu-builtins url:
  commands: >
    build-query decode encode join parse split-query
nu-builtins random:
  commands: >
    binary bool chars float int pass uuid
nu-builtins format:
  commands: >
    bits date duration filesize number pattern
nu-builtins http:
  commands: >
    delete get head options patch pool post put
nu-builtins bytes:
  commands: >
    add at build collect ends-with index-of length remove replace reverse split starts-with
nu-builtins sys:
  commands: >
    cpu disks host mem net temp users
nu-builtins keybindings:
  commands: >
    default list listen
nu-builtins scope:
  commands: >
    aliases commands engine-stats externs modules variables
nu-builtins ls:
  args: path...
  flags: >
    --all -a --long -l --short-names -s --full-paths -f --du -d --directory -D --mime-type -m --threads -t
nu-builtins rm:
  args: path...
  flags: >
    --trash -t --permanent -p --recursive -r --force -f --verbose -v --interactive -i --interactive-once -I --all -a
nu-builtins cp:
  args: path... destination
  flags: >
    --recursive -r --no-dereference -P --verbose -v --force -f --interactive -i --update -u --progress -p --no-clobber
    -n --preserve=text --debug --all -a
nu-builtins mv:
  args: path... destination
  flags: >
    --force -f --verbose -v --progress -p --interactive -i --update -u --no-clobber -n --all -a
nu-builtins mkdir:
  args: new...
  flags: >
    --verbose -v
nu-builtins open:
  args: path...
  flags: >
    --raw -r
nu-builtins save:
  args: new
  flags: >
    --stderr=text -e=text --raw -r --append -a --force -f --progress -p
nu-builtins sort-by:
  args: '(name,type,size,modified,pid,status,cpu,mem)...'
  flags: >
    --reverse -r --ignore-case -i --natural -n --custom -c
nu-builtins du:
  args: path...
  flags: >
    --deref -r --long -l --exclude=text -x=text --max-depth=text -d=text --min-size=text -m=text --all -a
