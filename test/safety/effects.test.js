import {expect} from 'chai'
import {parseLine} from '../../dist/line/parse.js'
import {findDeeds} from '../../dist/safety/effects/index.js'
import {contextFor, standIns, withGit} from '../helpers/engine.js'

/** Each line's effects as `kind: stake`; an empty text for none. */
function expectEffects(sandbox, expected, options) {
  const context = contextFor(sandbox, options)
  const describe = (line) =>
    findDeeds(parseLine(line, context.shell), context)
      .flatMap(({acts}) => acts.flatMap(({effects}) => effects))
      .map(({kind, stake}) => `${kind}: ${stake}`)
      .join('; ')
  expect(Object.fromEntries(Object.keys(expected).map((line) => [line, describe(line)]))).to.deep.equal(expected)
}

const all = (lines, effect) => Object.fromEntries(lines.map((line) => [line, effect]))

describe('the effects of a line', () => {
  it('do not rest on a change of folder that may not be made', () => {
    const sandbox = standIns()
    sandbox.sh('mkdir empty full make; touch a b full/c')
    expectEffects(sandbox, {
      ...all(
        [
          'test -f x && cd empty; cp a b',
          'make || cd empty; cp a b',
          'make && cd empty || cp a b',
          'if make; then cd empty; fi; cp a b',
          'full; cp ../a b',
          'full/ && cp ../a b',
        ],
        'loses: may overwrite b',
      ),
      ...all(
        ['cd empty; cp ../a b', 'make && cd empty && cp ../a b', 'make; cp a c', '(make && cd full; ls); cp a c'],
        '',
      ),
      'make && cd full && cp ../a c': 'loses: overwrites c',
    })
  })

  it('include an overwrite only where the file is there', () => {
    const sandbox = standIns()
    sandbox.sh('mkdir -p old/src src empty; for f in a b old/a src/x old/src/x; do echo x >$f; done; : >blank')
    expectEffects(sandbox, {
      ...all(
        [
          'cp a b',
          'mv -f a b',
          'echo >b',
          'ls 2>b',
          'ls &>b',
          'ls | tee b',
          'sort -o b a',
          'gcc a.c -ob',
          'sed -i s/x/y/ b',
        ],
        'loses: overwrites b',
      ),
      ...all(['curl -so b x', 'wget -O b x', 'tar czf b src', 'tool --output=b', 'ln -sf a b'], 'loses: overwrites b'),
      ...all(['cp a old', 'mv b a old/', 'cp -t old a', 'cp * old', 'rsync -a a old/'], 'loses: overwrites old/a'),
      ...all(['cp -r src old', 'rsync -a src/ old/src'], 'loses: overwrites old/src/x'),
      ...all(['cd old && echo >a', 'cd ol* && echo >a'], 'loses: overwrites a'),
      ...all(['cp **/x old', 'cp !(b) old', 'cp {a..c} old'], 'loses: may overwrite files in old'),
      'sed -i s/x/y/ **/x': 'loses: may overwrite **/x',
      'cp a $SOMEWHERE': 'loses: may overwrite $SOMEWHERE',
      'echo >/dev/sda': 'loses: overwrites /dev/sda',
      ...all(['cp a c', 'cp b old', 'cp -n a b', 'mv * empty', 'echo >>b', 'ls >blank', 'ls >/dev/null 2>&1'], ''),
      ...all(['tee -a b', 'sed s/x/y/ b', 'cd empty && echo >a', 'rsync -n --delete src old', 'echo rm'], ''),
    })
  })

  it('include the files that an archive would replace', () => {
    const sandbox = standIns()
    sandbox.sh(`mkdir src new; long=src/$(printf 'n%.0s' $(seq 120)); echo x >src/i; echo x >$long; tar czf s.tgz src/i
      tar cf long.tar $long; tar cf pax.tar --format=pax $long; zip -qr s.zip src/i; echo y >y; tar cf y.tar y; rm y; echo ? >s.tar.xz`)
    expectEffects(sandbox, {
      ...all(
        ['tar xzf s.tgz', 'tar -x -f s.tgz', 'tar --extract --file=s.tgz', 'unzip -o s.zip', 'unzip s'],
        'loses: overwrites src/i',
      ),
      ...all(['tar xf long.tar', 'tar xf pax.tar'], `loses: overwrites src/${'n'.repeat(120)}`),
      'tar xf s.tar.xz': 'loses: may overwrite files in this folder',
      ...all(
        ['tar xf y.tar', 'tar xf s.tgz -C new', 'tar xf s.tar.xz -C new', 'tar tf s.tgz', 'unzip s.zip -d new'],
        '',
      ),
    })
  })

  it('are seen through every wrapper', () => {
    const wrapped = [
      'sudo -u app -i rm -rf x',
      'env -i A=1 /bin/rm x',
      'env -S "rm x"',
      "bash -o pipefail -c 'cd /; rm x'",
      'sh -ec "rm x"',
      'su app -c "rm x"',
      'timeout -s KILL 5 nice -n 3 rm x',
      'docker exec -it -u root web rm x',
      'docker compose run --rm -e A=1 web sh -c "rm x"',
      'find . -name y -exec /bin/rm x {} +',
      'ls | xargs -I {} -P 4 rm x',
      'watch -n 1 "rm x"',
      'echo $(rm x)',
      'for a in 1; do rm x; done',
      'nuke',
      'please nuke2',
      'git submodule foreach rm x',
    ]
    const aliases = {nuke: 'cd /; rm -r x', nuke2: 'rm x', please: 'sudo '}
    expectEffects(
      standIns(),
      {
        ...all(wrapped, 'loses: deletes x'),
        'npx --yes rimraf x': 'installs: downloads and runs rimraf; loses: deletes x',
        'ssh -p 2222 box rm x': 'reaches: connects to box; loses: deletes x',
        'ssh box "echo >conf"': 'reaches: connects to box; loses: may overwrite conf',
        'kubectl exec pod -c app -- rm x': 'reaches: changes the cluster; loses: deletes x',
        ...all(['command -v rm', 'docker run --rm x', 'sudo -l', 'man rm', 'grep -f x', 'Get-ChildItem -Force'], ''),
      },
      {live: {aliases}},
    )
  })

  it("depend on git's state", () => {
    const sandbox = withGit(
      `origin; branch topic; commit clean.txt; echo edit >>notes.txt; git config alias.undo 'reset --hard'`,
    )
    expectEffects(sandbox, {
      ...all(
        ['git checkout notes.txt', 'git checkout topic -- notes.txt', 'git restore notes.txt'],
        'loses: drops your uncommitted edits in notes.txt',
      ),
      ...all(['git checkout -f topic', 'git undo', 'git -C . reset --hard'], 'loses: drops your uncommitted edits'),
      'git -c a.b=c -C .git -C .. checkout notes.txt': 'loses: drops your uncommitted edits in notes.txt',
      "git -c alias.z='reset --hard' z": 'loses: drops your uncommitted edits',
      'git commit --amend': 'loses: rewrites the last commit',
      'git reset --soft HEAD~': 'loses: takes the last commit off this branch',
      'git push': 'reaches: pushes to main',
      'git push origin +topic:live': 'loses: overwrites live on the remote',
      'git push origin :topic': 'loses: deletes topic on the remote',
      'git checkout -B topic': 'loses: replaces the branch topic',
      'git stash': 'risks: stashes your edits',
      'git checkout --merge topic': 'loses: may replace your edits with a conflict',
      ...all(
        ['git checkout topic', 'git checkout clean.txt', 'git restore --staged notes.txt', 'git merge --abort'],
        '',
      ),
      ...all(
        ['git commit -m clean', 'git checkout -b reset', 'git reset notes.txt', 'git push -n', 'git stash list'],
        '',
      ),
    })
    sandbox.write('.git/CHERRY_PICK_HEAD')
    expectEffects(sandbox, {'git cherry-pick --skip': 'loses: drops the commit being applied'})
  })

  it('include the edits that git drops in paths that the shell, a pipe or an earlier step decides', () => {
    const sandbox = withGit('repo; commit clean.txt; echo edit >>notes.txt')
    const edits = 'loses: may drop your uncommitted edits'
    const words = ['**/*.txt', '`ls`', 'notes.{txt,md}', '~/notes.txt']
    const lines = [
      'ls >>clean.txt; git',
      'git stash pop && git',
      'cd $ELSEWHERE; git',
      'git -C $ELSEWHERE',
      'git submodule foreach git',
    ]
    expectEffects(sandbox, {
      ...Object.fromEntries(words.map((word) => [`git checkout ${word}`, `${edits} in ${word}`])),
      ...all(
        lines.map((start) => `${start} checkout clean.txt`),
        `${edits} in clean.txt`,
      ),
      'git checkout --recurse-submodules clean.txt': `${edits} in clean.txt`,
      'git checkout note[s].txt': 'loses: drops your uncommitted edits in note[s].txt',
      'ls | xargs git checkout': edits,
      ...all(['git checkout @{-1}', 'git fetch && git checkout v1.2', 'ls; git checkout clean.txt'], ''),
    })
    expectEffects(sandbox, {'git restore (ls)': `${edits} in (ls)`}, {shell: 'fish'})
  })

  it('include the untracked files and the commits that a checkout gives up', () => {
    const sandbox = withGit(
      'repo; branch topic; echo .env >.git/info/exclude; touch .env new; git checkout -q --detach',
    )
    expectEffects(sandbox, {
      'git checkout topic -- .env': 'loses: may overwrite untracked files in .env',
      ...all(['git checkout topic new', 'git restore -s topic new'], 'loses: may overwrite untracked files in new'),
      ...all(['git checkout -- .', 'git checkout topic notes.txt', 'git switch topic'], ''),
      'git branch -D a b': 'loses: deletes the branch a, b, merged or not',
      'git switch topic && git push -f origin': 'loses: overwrites the current branch on the remote',
    })
    expectEffects(withGit('repo; git checkout -q --detach; commit x'), {
      ...all(['git switch main', 'git checkout main'], 'loses: leaves commits that are on no branch'),
      ...all(['git switch -c kept', 'git checkout -b kept'], ''),
    })
  })

  it('include the files that are written on the side, or in each round of a loop', () => {
    const sandbox = standIns()
    sandbox.sh('for f in a b part-aa; do echo x >$f; done')
    const saving = ['cp a b --suffix X', 'curl -c b x', 'time -o b ls', 'terraform plan -out=b']
    expectEffects(sandbox, {
      ...all(saving, 'loses: overwrites b'),
      'emacs --batch a -f save-buffer': 'loses: may save files with nobody looking',
      'for f in *; do mv "$f" out; done': 'loses: moves each file onto out, which is no folder',
      'split -l 9 a part-': 'loses: overwrites part-aa',
      "sqlite3 db '.shell rm a'": 'reaches: may write to a database; loses: deletes a',
      ...all(['split a', 'time grep -o b a', 'mv $f out', 'mkdir out; for f in *; do mv $f out; done', 'emacs a'], ''),
    })
    expectEffects(sandbox, {'iwr x -o b': 'loses: overwrites b', 'iwr x -o c': ''}, {shell: 'pwsh'})
  })

  it('include what a script, recipe or target holds, but not the tidying of a build', () => {
    const sandbox = standIns()
    const scripts = {
      build: 'rm -rf dist && tsc',
      fresh2: 'npm run inner',
      go: 'true',
      inner: 'rm -rf data',
      prego: 'git push',
    }
    sandbox.write(
      'package.json',
      JSON.stringify({scripts: {...scripts, 'db:reset': 'node db.js', loop: 'npm run loop'}}),
    )
    sandbox.write(
      'Makefile',
      'D = data\nall: app\napp:\n\t@rm -f *.o\n\tcc -o app a.c\ntidy:\n\t-$(RM) -r $(D)\nship2: all tidy\n',
    )
    sandbox.write('justfile', 'up host:\n  scp a {{host}} box:\n')
    sandbox.write('run.sh', '#!/bin/sh\ntmp=$(mktemp)\nrm -f "$tmp"\nrm -r data\n')
    expectEffects(sandbox, {
      'npm run inner': 'loses: inner deletes data',
      'yarn fresh2': 'loses: fresh2 inner deletes data',
      'npm run go': 'reaches: go pushes to the current branch',
      'npm run db:reset': 'loses: "db:reset" may lose data',
      'make ship2': 'loses: ship2 deletes data',
      'just up x': 'reaches: up copies to box:',
      ...all(['./run.sh', 'bash run.sh'], 'loses: run.sh deletes data'),
      ...all(['npm run build', 'make', 'make -n tidy'], ''),
    })
    const context = contextFor(sandbox)
    expect(
      JSON.stringify(
        findDeeds(parseLine('npm run loop', 'bash'), context).flatMap(({acts}) => acts.map(({effects}) => effects)),
      ),
    ).to.include('too deep')
  })

  it("include make's pattern rules, its defines and the line's own variables", () => {
    const sandbox = standIns()
    sandbox.write('a.c')
    sandbox.write(
      'Makefile',
      `D = dist\ndefine wipe\n\t@rm -r data\nendef\n%.o: %.c\n\tcp $< $@\napp: a.o\n\tcc -o $@ $^\nall: a.x\n%.x: %.c\n\trm -r data
go-%: pre-%\n\t@true\npre-a:\n\t$(call wipe,a)\nout:\n\trm -r $(D)\nup:\n\trm -r dist/../data\n%.y: %.y.y\n\t@true\n.DEFAULT:\n\tgit push\n`,
    )
    expectEffects(sandbox, {
      'make all': 'loses: all deletes data',
      'make go-a': 'loses: go-a deletes data',
      'make other': 'reaches: other pushes to the current branch',
      'make out D=data': 'loses: out deletes data',
      'make out D=/srv/dist': 'loses: out deletes /srv/dist',
      'make up': 'loses: up deletes dist/../data',
      ...all(['make', 'make a.o', 'make out', 'make a.y'], ''),
    })
  })

  it('include the tasks of Task, Composer, Deno and their kin, with those that they need', () => {
    const sandbox = standIns()
    const files = {
      'composer.json': '{"scripts": {"go": ["@php -v", "@b"], "b": "rm -r data", "calm": "@php -v"}}',
      'db/Taskfile.yml': 'tasks: {a: {deps: [b]}, b: rm -r data}',
      'deno.jsonc': '// x\n{"tasks": {"go": {"dependencies": ["b:*"]}, "b:1": "rm -r data", "calm": "ls a//b",},}',
      'mise.toml': '[tasks.go]\ndepends = ["b"]\n[tasks.b]\nrun = "rm -r data"',
      Pipfile: '[scripts]\ngo = "rm -r data"',
      'pyproject.toml':
        '[tool.pdm.scripts]\ngo = "rm -r data"\n[tool.poe.tasks]\ngo = ["b"]\nb = {shell = "rm -r data"}',
      'Taskfile.yml': `{includes: {db: ./db}, vars: {D: data}, tasks: {default: "rm -r {{.D}}", b: {aliases: [go], cmds: [{task: "db:a"}]},
        calm: {deps: [calm], cmds: ["rm -rf dist"]}}}`,
    }
    for (const [name, text] of Object.entries(files)) sandbox.write(name, text)
    const runners = [
      'task',
      'task calm',
      'composer',
      'composer run',
      'deno task',
      'mise run',
      'pipenv run',
      'pdm',
      'poe',
    ]
    expectEffects(sandbox, {
      ...all(
        runners.map((runner) => `${runner} go`),
        'loses: go deletes data',
      ),
      task: 'loses: default deletes data',
      'task calm db:reset': 'loses: "db:reset" may lose data',
      'task -d db b': 'loses: b deletes data',
      ...all(['task calm', 'task --list', 'pipenv run pytest -k delete', 'composer calm', 'deno task calm'], ''),
    })
    for (const text of ['tasks: [', 'tasks: &a {go: {cmds: [*a]}}']) {
      sandbox.write('Taskfile.yml', text)
      expectEffects(sandbox, {'task go': '', 'task wipe': 'loses: "wipe" may lose data'})
    }
  })

  it("include a package script's arguments, patterns and workspaces, and the scripts beside a script", () => {
    const sandbox = standIns()
    const scripts = {all: 'run-s x:*', out: 'rimraf dist', 'x:1': 'rm -r data'}
    sandbox.write('package.json', JSON.stringify({scripts, workspaces: ['libs/*']}))
    sandbox.write('libs/web/package.json', JSON.stringify({scripts: {go: 'rm -r data'}}))
    sandbox.write('libs/api/package.json', JSON.stringify({scripts: {go: 'true'}}))
    sandbox.write('s/a.sh', '"$(dirname "$0")/b.sh"')
    sandbox.write('s/b.sh', 'rm -r data')
    expectEffects(sandbox, {
      ...all(['npm run go -w web', 'npm run go --workspaces', 'pnpm -r go', 'turbo run go'], 'loses: go deletes data'),
      'bash s/a.sh': 'loses: a.sh b.sh deletes data',
      'node --run x:1': 'loses: x:1 deletes data',
      'npm run all': 'loses: all x:* deletes data',
      'npm run out -- data': 'loses: out deletes dist, data',
      ...all(['npm run go -w api', 'npm run out'], ''),
    })
  })

  it('include the overwrite of a file that the line itself has moved or linked', () => {
    const sandbox = standIns()
    sandbox.sh('mkdir d e; echo x >a; echo x >b; echo x >d/f')
    expectEffects(sandbox, {
      ...all(
        ['mv a n; ls >n', 'mv a n; mv b n', 'ln -s a n; ls >n', 'git mv a m; mv m n; cp b n'],
        'loses: overwrites n',
      ),
      'mv d n && cd n && ls >f': 'loses: overwrites f',
      'mkdir n; mv a n; ls >n/a': 'loses: overwrites n/a',
      'mv * e; ls >e/b': 'loses: overwrites e/b',
      'find . -exec mv {} n \\;': 'loses: moves each file onto n, which is no folder',
      ...all(['mkdir n; mv a n; mv b n', 'mv a n; ls >>n', 'cp a n; ls >n', 'find . -name z -exec mv {} n/ \\;'], ''),
    })
  })

  it('include no loss where cp or mv asks the user first', () => {
    const sandbox = standIns()
    sandbox.sh('echo x >a; echo x >b')
    expectEffects(sandbox, {
      ...all(['cp -i a b', 'mv --interactive a b'], 'risks: overwrites b'),
      ...all(['mv -if a b', 'mv -n -f a b', 'echo y | cp -i a b', 'echo y | sudo cp -i a b'], 'loses: overwrites b'),
    })
  })

  it("include what an editor's or a database's commands write", () => {
    const sandbox = standIns()
    sandbox.sh(
      'echo x >b; echo "DROP TABLE t;" >z.sql; echo "create table t (a references u on delete cascade)" >c.sql',
    )
    const editors = ["vim -c 'w! b' a", 'nvim +%d +wq b', "vim -c 'bufdo s/a// | update' b", 'echo w | ed b']
    const databases = ["sqlite3 a '.backup b'", "sqlite3 a '.output b' .dump", `duckdb -c "copy t to 'b'"`, 'psql -o b']
    expectEffects(sandbox, {
      ...all([...editors, ...databases], 'loses: overwrites b'),
      ...all(['psql -f z.sql', "sqlite3 a '.read z.sql'"], 'loses: z.sql has "DROP TABLE" in its code'),
      ...all(
        ["sqlite3 a '.backup n'", 'psql -f c.sql', `psql -c "select 'go to b'"`],
        'reaches: may write to a database',
      ),
      'dvc gc -w': 'loses: deletes the data that the chosen commits do not use',
      'gh repo sync --force': 'loses: "--force" may lose data',
      'mysql <z.sql': 'reaches: may write to a database; loses: z.sql has "DROP TABLE" in its code',
      "vim -c '!rm b'": 'loses: deletes b',
      ...all(['vim +12 b', "vim -c 'set wrap' b", 'vim +/write b', 'ls | vim -', "vim -c 'w n' b"], ''),
    })
  })

  it("include what PowerShell writes, whatever the path's separator and the order of the options", () => {
    const sandbox = standIns()
    sandbox.sh('mkdir d s; echo x >a; echo x >d/b; echo x >s/b')
    sandbox.write('s/go.ps1', 'Remove-Item .\\dist -Recurse\n& "$PSScriptRoot\\b.ps1"')
    sandbox.write('s/b.ps1', 'Remove-Item data')
    sandbox.write('go.cmd', '@echo off\r\nrem reset all\r\nif exist data del data\r\n')
    const named = ['Export-Csv -Path d/b', 'tee -Path d/b', 'Copy-Item -Path a -Destination d/b', 'cp -Path a d/b']
    const others = ['Out-File -wa Stop d/b', 'Set-Content n,d/b x', 'New-Item d -Name b -Force', 'ni d/b -f']
    const copies = ['Copy-Item s\\* d', 'Copy-Item s\\b d -ErrorAction Stop', 'xcopy s d /E', 'Set-Content d\\* x']
    expectEffects(
      sandbox,
      {
        ...all([...named, ...others, ...copies], 'loses: overwrites d/b'),
        ...all(['pwsh s\\go.ps1', '.\\s\\go'], 'loses: go.ps1 b.ps1 deletes data'),
        '.\\go.cmd': 'loses: go.cmd deletes data',
        'ls d | Set-Content -Value x': 'loses: overwrites the files that it is given',
        ...all(['Push-Location d -StackName x; ls >b', 'Set-Location -Path d; ls >b'], 'loses: overwrites b'),
        'Rename-Item d\\b n; ls >d\\n': 'loses: overwrites d\\n',
        'Set-Content @options': 'loses: may overwrite @options',
        ...all(['Copy-Item -Path a -Destination d\\n', 'Out-File -Path a -Append', 'ls | Set-Content n'], ''),
      },
      {shell: 'pwsh'},
    )
  })

  it('are judged by its words where the tool is unknown', () => {
    expectEffects(standIns(), {
      'dbctl migrate reset': 'reaches: "migrate" may change another system; loses: "reset" may lose data',
      'node scripts/dropTables.js': 'loses: "scripts/dropTables.js" may lose data',
      'hdfs dfs -rm -r a': 'loses: "-rm" may lose data',
      'tool --force': 'loses: "--force" may lose data',
      'curl -X POST http://localhost/x': 'reaches: sends POST to http://localhost/x',
      'psql -c "drop table t"': 'loses: runs DROP on a database',
      'python3 -m pip install six': 'installs: installs six',
      ...all(
        [
          'tool list',
          'python3 a.py --out clean.csv',
          'cargo build --release',
          'tool "reset the thing"',
          'curl http://localhost/delete',
        ],
        '',
      ),
    })
  })

  it('include code in the line, and code that is fed to a shell', () => {
    const sandbox = standIns()
    sandbox.sh('echo x >a; echo x >b; cp /bin/true app')
    sandbox.write('package.json', JSON.stringify({scripts: {site: 'concurrently "npm:up"', up: 'vercel --prod'}}))
    expectEffects(sandbox, {
      ...all(
        ['uniq a b', 'xxd a b', `awk '{print > "b"}' a`, "sed -n 'w b' a", 'sort b | sponge b', 'cc a.c -o b'],
        'loses: overwrites b',
      ),
      ...all(
        ['curl -s http://localhost/i | bash', 'echo rm a | sudo bash -s'],
        'loses: bash runs code that cannot be checked',
      ),
      "bash <<< 'rm a'": 'loses: deletes a',
      'X=rm; $X a': 'risks: runs whatever $X holds',
      'npm run site': 'reaches: site up deploys to production',
      [`python3 -c 'import os; os.remove("a")'`]: 'loses: its code calls remove',
      [`node -e 'fs.rmSync("a")'`]: 'loses: its code calls rmSync',
      'sqlite3 a.db ".restore b.db"': 'loses: runs RESTORE on a database',
      ...all(
        [
          'cc a.c -o app',
          'uniq a',
          "awk '$1 > 2 {print}' a",
          "python3 -c 'print(1)'",
          'cat a | python3 -m json.tool',
          'ls || bash',
        ],
        '',
      ),
    })
  })

  it('include a redirection that belongs to no command, in the folder where it happens', () => {
    const sandbox = standIns()
    sandbox.sh('mkdir sub; echo x >b')
    const groups = ['>b', '(ls) >b', '{ ls; } >b', 'for a in 1; do ls; done >b']
    const moves = ['(cd sub); ls >b', 'echo $(cd sub); ls >b', 'cd sub; cd -; ls >b', 'pushd sub; popd; ls >b']
    expectEffects(sandbox, {
      ...all([...groups, ...moves, 'cp b{.bak,}'], 'loses: overwrites b'),
      ...all(['cd $ELSEWHERE; ls >c', 'z proj; ls >c', 'mkdir new; cd new; cd ..; ls >c'], 'loses: may overwrite c'),
      'mkdir new && cd new && ls >../b': 'loses: may overwrite ../b',
      ...all(['(cd sub; ls >b)', '(cd sub; echo ")"; ls >b)', '(ls) >c', 'cp b{,.bak}'], ''),
    })
    for (const [shell, line] of Object.entries({
      fish: 'begin; ls; end >b',
      pwsh: "'x' > b",
      tcsh: 'ls >! b',
      zsh: 'ls >! b',
    }))
      expectEffects(sandbox, {[line]: 'loses: overwrites b'}, {shell})
  })

  it('include what a download replaces', () => {
    const sandbox = standIns()
    sandbox.sh('echo x >b')
    expectEffects(sandbox, {
      ...all(
        ['scp box:b .', 'rsync box:/srv/b .', 'docker cp web:/b .', 'kubectl cp ns/web:/a b', 'aws s3 cp s3://k/b .'],
        'loses: overwrites b',
      ),
      ...all(['scp "box:*" .', 'rsync -a box:site/ .', 'aws s3 sync s3://k .'], 'loses: may overwrite files in .'),
      'aws s3 cp b s3://k/ --odd value': 'reaches: copies to s3://k/',
      'scp box:c .': '',
    })
  })

  it('include the command that an unknown program seems to be given', () => {
    const lines = ["bench 'rm x'", "tmux new -d -s a 'rm x'", 'screen -dm rm x', "trap 'rm x' EXIT"]
    const sandbox = standIns()
    sandbox.sh('echo x >b')
    expectEffects(sandbox, {
      ...all(lines, 'loses: deletes x'),
      ...all(['wrap cp a b', 'wrap -v -- cp a b'], 'loses: overwrites b'),
      "echo 'drop table t' | psql": 'reaches: may write to a database; loses: runs DROP on a database',
      "echo 'rm x' | at now": 'loses: at runs code that cannot be checked',
      ...all(['wrap ls b', 'tool "make it so"', 'tmux new -s deploy'], ''),
    })
    expectEffects(sandbox, {'repeat 2 rm x': 'loses: deletes x'}, {shell: 'zsh'})
  })

  it("include what a script in another language deletes, a workspace's script and an .ok line", () => {
    const sandbox = standIns()
    sandbox.write('prep.py', 'import shutil\nshutil.rmtree("data")\n')
    sandbox.write('calm.py', '# os.remove(x)\nos.remove(tmp_name)\nitems.remove(1)\n')
    sandbox.write('tidy.ps1', 'Remove-Item data\n')
    sandbox.write('packages/web/package.json', JSON.stringify({scripts: {go: 'rm -r data'}}))
    sandbox.write('.ok', 'go: rm -r data\n')
    sandbox.write('node_modules/.bin/local')
    expectEffects(sandbox, {
      ...all(['python3 prep.py', 'python3 -u prep.py -m x', './prep.py'], 'loses: prep.py has "rmtree" in its code'),
      ...all(
        ['npm -w web run go', 'yarn workspace web go', 'pnpm --filter @a/web go', 'ok go'],
        'loses: go deletes data',
      ),
      ...all(['./tidy.ps1', 'pwsh -File tidy.ps1'], 'loses: tidy.ps1 deletes data'),
      'node wipe.js -e prod': 'loses: "wipe.js" may lose data',
      'npx absent': 'installs: downloads and runs absent',
      'tool plugin install a': 'installs: "install" installs something',
      ...all(['python3 calm.py', 'npx local'], ''),
    })
  })

  it("include any verb of a cloud's client that does more than look, but no help and no dry run", () => {
    expectEffects(standIns(), {
      'az storage blob directory delete a': 'loses: "delete" may lose data',
      'gcloud compute instances create a': 'reaches: may change what gcloud manages',
      'kubectl delete pod a --dry-run=none': 'loses: deletes pod, a from the cluster',
      'rm a --help': 'loses: deletes a',
      'git fetch origin +main:topic': 'loses: replaces the branch topic',
      ...all(['gcloud deploy releases list', 'az login', 'kubectl rollout status deploy/a', 'git fetch origin'], ''),
      ...all(['docker rm --help', 'kubectl delete pod a --dry-run=client', 'pip install --dry-run a'], ''),
    })
  })

  it("include a build's deletion of what git tracks", () => {
    const sandbox = withGit('repo; mkdir build dist; commit build/mine.sh; touch dist/a test.log')
    sandbox.write('package.json', JSON.stringify({scripts: {a: 'rm -rf build', b: 'rm -rf dist; ls >test.log'}}))
    expectEffects(sandbox, {'npm run a': 'loses: a deletes build', 'npm run b': ''})
  })

  it("include PowerShell's and nushell's own", () => {
    const sandbox = standIns()
    sandbox.write('b', 'x')
    expectEffects(
      sandbox,
      {
        ...all(
          ['Set-Content b y', 'ls | Out-File -FilePath b', 'Copy-Item a -Dest b', 'iwr x -OutFile b', 'ni b -Force'],
          'loses: overwrites b',
        ),
        'ls | Remove-Item': 'loses: deletes files',
        'Remove-Item b -WhatIf:$false': 'loses: deletes b',
        'ls | % Delete': 'loses: calls Delete()',
        'ls sub | Copy-Item -Destination .': 'loses: may overwrite files in .',
        'Copy-Item sub/a,sub/b .': 'loses: overwrites b',
        'Stop-Process -Name x': 'loses: ends x',
        "[IO.File]::Delete('b')": 'loses: calls Delete()',
        ...all(['Remove-Item b -WhatIf', 'Out-File b -Append', 'Set-Content c y', 'Clear-Host'], ''),
      },
      {shell: 'pwsh'},
    )
    expectEffects(
      sandbox,
      {...all(['ls | save -f b', '^ls o> b'], 'loses: overwrites b'), 'ls | save -a b': ''},
      {shell: 'nu'},
    )
  })
})
