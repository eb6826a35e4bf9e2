import {silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

describe('the words of a line', () => {
  it('get the program that was left out', () => {
    const box = withGit('repo').programs('virsh')
    box.write('package.json', '{"scripts": {"storybook": "x"}}')
    const cases = {
      'checkout main': 'git checkout main',
      'pool-list': 'virsh pool-list',
      stash: 'git stash',
      ll: 'ls -l',
      storybook: 'npm run storybook',
    }
    return expectFirst(box, cases, {exitCode: 127})
  })

  it('get the program that the next word fits', () =>
    expectFirst(world(), {'get pods': 'kubectl get pods'}, {exitCode: 127}))

  it('get the program that suits the argument', () =>
    expectFirst(world({files: 'job.py job.js notes.txt'}), {
      'edit notes.txt': 'nano notes.txt',
      'node job.py': 'python3 job.py',
      'node run dev': 'npm run dev',
      'python3 install rich': 'pip install rich',
      'python3 job.py': null,
      'rename notes.txt b.txt': 'mv notes.txt b.txt',
      'run job.js': 'node job.js',
    }))

  it('lose what is too many', () =>
    expectFirst(world({files: 'a.txt src/', programs: 'ssh-keygen clear'}), {
      '- npm test': 'npm test',
      '3) cargo check': 'cargo check',
      'c;ear': 'clear',
      'cat <a.txt>': 'cat a.txt',
      'cd less a.txt': 'less a.txt',
      'cd src l': 'cd src',
      'git cd src': 'cd src',
      'git diffgit diff': 'git diff',
      'ls;cd': null,
      'q git diff': 'git diff',
      'ssh keygen -t rsa': 'ssh-keygen -t rsa',
    }))

  it('are read with a hand one key off, by a product name, or from a mistyped start', () =>
    expectFirst(
      world({programs: 'rg'}),
      {'fpvlrt [d': 'docker ps', 'hoy dysyid': 'git status', 'ripgrep x': 'rg x', terraa: 'terraform', vf: 'cd'},
      {exitCode: 127},
    ))

  it('get the pipe that is missing', () =>
    expectFirst(world({programs: 'ps'}), {
      'git log \\ less': 'git log | less',
      'man grep': null,
      'ps aux grep x': 'ps aux | grep x',
    }))

  it("get the system's package manager after sudo", () =>
    expectFirst(world({programs: 'dnf install'}), {
      'sudo install mpv': 'sudo dnf install mpv',
      'sudo upgrade': 'sudo dnf upgrade',
    }))

  it('are put in order', () =>
    expectFirst(withGit('repo; mkdir src; touch Cargo.toml'), {
      'cargo test --ignored --release': 'cargo test --release -- --ignored',
      'docker create network a': 'docker network create a',
      'git add remote up url': 'git remote add up url',
      'find -newer src -type f': null,
      'find -type f src': 'find src -type f',
      'git --oneline log': 'git log --oneline',
    }))

  it('get quotes where a pattern is for the program', async () => {
    const box = world({programs: 'scp'})
    const cases = {
      'curl http://h/?a=1': "curl 'http://h/?a=1'",
      'pip install uvicorn[standard]': "pip install 'uvicorn[standard]'",
      'rm *.o': null,
    }
    await expectFirst(box, cases, {shell: 'zsh'})
    await expectFirst(box, {...silent(Object.keys(cases)), 'find . -name *.c': "find . -name '*.c'"})
  })

  it("have a variable's or setting's name mended, even after a success", () =>
    expectFirst(
      withGit('repo').programs('clang'),
      {
        'MY_OWN=1 make': null,
        'RUST_BACKTRCE=1 cargo run': 'RUST_BACKTRACE=1 cargo run',
        'echo HELLO': null,
        'echo HOME': 'echo $HOME',
        'git config --global user.emial a@b': 'git config --global user.email a@b',
        'git config pull.ff only': null,
        'make CC=Clang': 'make CC=clang',
      },
      {exitCode: 0},
    ))
})
