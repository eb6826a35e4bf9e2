# The first hint that matches at the user's level shows, so narrow ones come before wide ones.
version: 1
hints:
  # A pattern that saves typing
  - match: '^(?:mv|cp) +(\S+)\.\w+ +\1\.\w+ *$'
    levels: 1-6
    example: mv report.c report.bak
    text: Braces repeat the shared part for you. `mv report.{c,bak}` is `mv report.c report.bak`.
  - match: '^(?:mv|cp) +(\S+) +\1\S+ *$'
    levels: 1-6
    example: cp app.conf app.conf.orig
    text: An empty choice in braces repeats a name. `cp file{,.orig}` is `cp file file.orig`.
  - match: '^mkdir +(?:-p +)?(\S+/)\S+ +\1\S+'
    levels: 1-6
    example: mkdir src/lib src/test
    text: Braces make several at once, as in `mkdir -p src/{lib,test}`.
  - match: '^mkdir +(?:-p +)?(\S+) *(?:&&|;) *cd +\1'
    levels: 2-6
    example: mkdir build && cd build
    text: In bash and zsh `$_` is the last argument of the command before, so `mkdir name && cd $_` works.
  - match: '^(?:touch|mkdir) +(\D+)1\S* +\1(?:2)'
    levels: 1-6
    example: touch part1 part2 part3
    text: A range counts for you, as in `touch part{1..9}`.
  - match: '^cd +\.\./\.\./\.\.'
    levels: 0-4
    example: cd ../../..
    text: '`cd -` goes back to where you *were*; `pushd` and `popd` keep a whole stack of places.'
  - match: '^cd +(?:~|\$HOME)/? *$'
    levels: 0-3
    example: cd ~
    text: '`cd` on its own goes home.'
  - match: '> *(\S+) +2> *\1(?: |$)'
    levels: 1-7
    example: make > log 2> log
    text: Two redirections to one file overwrite each other. Write `> file 2>&1`.
  - match: '2>&1 +> *\S'
    levels: 1-7
    example: make 2>&1 > log
    text: Order matters. Here errors still reach the terminal; `> file 2>&1` sends *both* to the file.
  - match: '^(?:sort|sed|grep|awk|jq)\b.* (\S+) *> *\1 *$'
    levels: 0-7
    example: sort names > names
    text: The shell empties the file *before* the command reads it. Write to another file, or use `sort -o` or `sed -i`.

  # A better command for the job
  - match: '^cat +[^\s|]+ *\| *(?:grep|less|head|tail|wc|sort|awk|sed)\b'
    levels: 1-5
    example: cat log | grep error
    text: That command reads files itself, as in `grep pattern file`.
  - match: '\bgrep\b[^|]*\| *wc +-l'
    levels: 1-5
    example: grep error log | wc -l
    text: '`grep -c` counts the matching lines itself.'
  - match: '^ps\b[^|]*\| *grep'
    levels: 1-6
    example: ps aux | grep node
    text: '`pgrep -af name` finds processes without finding itself; `pkill name` ends them.'
  - match: '\bsort *\| *uniq *(?:$|\||>)'
    levels: 1-5
    example: cut -f1 data | sort | uniq
    text: '`sort -u` does both. To count instead, use `sort | uniq -c | sort -rn`.'
  - match: '^find\b(?!.*-print0).*\| *xargs'
    levels: 2-7
    example: find . -name x | xargs rm
    text: Names with spaces break this. `find ... -exec command {} +` passes them safely.
  - match: '^history *\| *grep'
    levels: 0-4
    example: history | grep ssh
    text: '*Ctrl-R* searches the history as you type.'
  - match: '^netstat\b'
    levels: 1-7
    example: netstat -an
    text: On Linux `ss -tlnp` lists the listening ports and their programs.
  - match: '^ifconfig\b'
    levels: 1-7
    example: ifconfig
    text: On Linux `ip -br address` gives one line for each interface.
  - match: '^scp +-r\b'
    levels: 1-6
    example: 'scp -r site host:'
    text: '`rsync -aP` copies only what changed, and goes on after a break.'
  - match: '^kill +-(?:9|KILL)\b'
    levels: 0-5
    example: kill -9 123
    text: Try plain `kill` first. With `-9` the program cannot save or clean up.
  - match: '^(?:sudo +)?chmod +(?:-R +)?777'
    levels: 0-6
    example: chmod 777 run.sh
    text: '`777` lets *everyone* write. `chmod +x` makes a file runnable; `chmod u+w` lets you write it.'
  - match: '^git +push\b.* (?:-f|--force)(?: |$)'
    levels: 1-7
    example: git push -f
    text: "`--force-with-lease` refuses to overwrite commits that you have not seen."
  - match: '^git +checkout +(?:-b|--) '
    levels: 1-5
    example: git checkout -b topic
    text: '`git switch -c name` makes a branch and `git restore file` undoes edits; each does just one job.'
  - match: '^which +\S'
    levels: 2-6
    example: which ls
    text: '`type -a name` also shows aliases, functions and builtins.'
  - match: '^tail +-f\b'
    levels: 2-6
    example: tail -f app.log
    text: '`tail -F` follows a log across rotation; `less +F` lets you stop and scroll.'

  # A command's key options
  - {match: '^tar\b', levels: 0-4, example: tar, text: '`tar -xf a.tgz` unpacks, `tar -tf a.tgz` lists, `tar -czf a.tgz folder` packs. `-C folder` unpacks there.'}
  - {match: '^ls(?: |$)', levels: 0-2, example: ls, text: '`-l` details, `-a` hidden files, `-h` readable sizes, `-t` newest first, `-S` largest first.'}
  - {match: '^grep\b', levels: 0-3, example: grep x, text: '`-r` folders, `-i` any case, `-n` line numbers, `-v` the other lines, `-C 3` context, `-F` plain text.'}
  - {match: '^find\b', levels: 0-4, example: find ., text: "`-name '*.c'` by name, `-type d` folders, `-mtime -1` changed today, `-size +100M` large files."}
  - {match: '^rsync\b', levels: 0-5, example: rsync -a a b, text: '`-a` keeps everything, `-P` shows progress, `-n` only pretends. A source that ends in `/` means its *contents*.'}
  - {match: '^curl\b', levels: 0-4, example: curl x, text: '`-L` follows redirects, `-O` saves, `-f` fails on errors, `-i` shows headers, `--json` posts JSON.'}
  - {match: '^ssh ', levels: 1-5, example: ssh host, text: '`-L 8080:localhost:80` forwards a port and `-J host` jumps through one. Name your hosts in `~/.ssh/config`.'}
  - {match: '^du\b', levels: 0-4, example: du, text: '`du -sh * | sort -h` shows what takes the space here.'}
  - {match: '^ln\b', levels: 0-3, example: ln -s a b, text: '`ln -s TARGET NAME`: what exists comes *first*, as with `cp`.'}
  - {match: '^less\b', levels: 0-2, example: less log, text: '`/` searches, `n` finds the next, `G` goes to the end, `q` quits.'}
  - {match: '^sed\b', levels: 0-4, example: sed, text: "`sed 's/old/new/g'` replaces, `-i.bak` edits in place with a backup, `-n '5,9p'` prints those lines."}
  - {match: '^git +log\b', levels: 0-4, example: git log, text: '`--oneline --graph` draws the branches, `-p` shows changes, `-S text` finds the commit that added text.'}
  - {match: '^git +add\b', levels: 1-4, example: git add ., text: '`git add -p` stages one change at a time.'}
  - {match: '^journalctl\b', levels: 0-5, example: journalctl, text: '`-u name` one service, `-f` follows, `-b` since boot, `-p err` errors only.'}
  - {match: '^docker +run\b', levels: 0-4, example: docker run x, text: '`--rm` cleans up, `-it` is interactive, `-p 8080:80` maps a port, `-v "$PWD":/work` mounts this folder.'}
  - {match: '^(?:Get-ChildItem|gci)\b', levels: 0-3, example: Get-ChildItem, text: '`-Recurse` goes into folders, `-Force` shows hidden items, `-File` leaves folders out. `| Get-Member` shows what each item has.'}

  # Commands with a given start
  - {match: '^ch *$', levels: 0-3, example: ch, text: '`chmod` changes permissions, `chown` the owner, `chgrp` the group, `chsh` your shell.'}
  - {match: '^mk *$', levels: 0-3, example: mk, text: '`mkdir` makes a folder, `mktemp` a temporary file, `mkfifo` a named pipe.'}
  - {match: '^ls[a-z] *$', levels: 0-4, example: lsb, text: '`lsblk` lists disks, `lscpu` processors, `lsusb` and `lspci` devices, `lsof` open files.'}
  - {match: '^ssh- *$', levels: 0-4, example: ssh-, text: '`ssh-keygen` makes a key, `ssh-copy-id` installs it on a host, `ssh-add` unlocks it for the session.'}
  - {match: '^wh[a-z]? *$', levels: 0-3, example: wh, text: '`which` finds a program, `whatis` describes it, `whoami` names you, `who` lists who is logged in.'}
  - {match: '^Get- *$', levels: 0-3, example: Get-, text: '`Get-Command` finds commands, `Get-Help` explains them, `Get-Member` shows what an object has.'}
