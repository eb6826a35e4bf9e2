import {expect} from 'chai'
import {firstFixes, silent, standIns, withGit} from '../helpers/engine.js'

const check = async (sandbox, expected, options = {exitCode: 1}) =>
  expect(await firstFixes(sandbox, expected, options)).to.deep.equal(expected)

describe('arguments', () => {
  it('have their subcommands and flags mended, all in one fix', () =>
    check(standIns('aws'), {
      'aws ec2 describe-instnaces --dry-rnu': 'aws ec2 describe-instances --dry-run',
      'carg tset --relese': 'cargo test --release',
      'docker contianer prnue': 'docker container prune',
      'find . --name x': 'find . -name x',
      'git -c a=b chery-pick': 'git -c a=b cherry-pick',
      'git cherry pick x': 'git cherry-pick x',
      'git commit-m x': 'git commit -m x',
      'git log -oneline': 'git log --oneline',
      'kubectl get pdos': 'kubectl get pods',
      'ls --la': 'ls -la',
      'pip remove x': 'pip uninstall x',
      'python3 manage.py migarte': 'python3 manage.py migrate',
    }))

  it('know what is installed here: git aliases, plug-ins and manual pages', async () => {
    const sandbox = standIns('git-absorb cargo-nextest')
    sandbox.write('~/.gitconfig', '[alias]\n  unstage = reset HEAD\n  stauts = status\n')
    sandbox.write('~/man/man1/sort.1', '.TP\n\\fB\\-\\-by\\-moonlight\\fR\n')
    sandbox.env.MANPATH = sandbox.path('~/man')
    await check(sandbox, {
      'cargo nextets': 'cargo nextest',
      'git absrob': 'git absorb',
      'git stauts': null,
      'git unsatge': 'git unstage',
      'sort --by-moonlihgt': 'sort --by-moonlight',
      'sort --by-moonlight': null,
    })
  })

  it("have a cmdlet's parameters mended", () =>
    check(
      standIns(),
      {'Get-ChildItem --recurse -Fitler x': 'Get-ChildItem -Recurse -Filter x', 'Get-ChildItem -rec': null},
      {shell: 'pwsh'},
    ))

  it("are matched with the project's own words, without running its files", async () => {
    const sandbox = withGit('origin; branch feature/search s.txt; git tag v-one')
    sandbox.write('package.json', '{"scripts": {"lint": "x", "test:unit": "x"}}')
    sandbox.write('Makefile', 'X := $(shell touch owned)\ninclude more.mk\nrelease: X\n')
    sandbox.write('more.mk', 'coverage:\n')
    sandbox.write('justfile', 'serve port="80":\n  x\n')
    sandbox.write('.ok', 'publish: x\n')
    sandbox.write('~/.ssh/config', 'Host staging *.wild\n')
    sandbox.env.PROJECT_ROOT = '/'
    await check(sandbox.programs('ok'), {
      'echo $PROJECT_ROTO': 'echo $PROJECT_ROOT',
      'git log mian..feature/search': null,
      'git merge feature/saerch': 'git merge feature/search',
      'git pull orgin mian': 'git pull origin main',
      'git switch search': 'git switch feature/search',
      'git tag -d v-oen': 'git tag -d v-one',
      'just sevre': 'just serve',
      'make relaese covreage': 'make release coverage',
      'npm lint': 'npm run lint',
      'ok pubilsh': 'ok publish',
      'ssh me@stagign': 'ssh me@staging',
      'yarn test:untt': 'yarn test:unit',
    })
    expect(sandbox.exists('owned')).to.equal(false)
  })

  it('have their paths mended segment by segment', async () => {
    const sandbox = standIns()
    for (const name of ['assignments/Week One/Notes.md', 'a b.txt', 'main.c', 'main.py', 'run1.log', '~/Documents/'])
      sandbox.write(name)
    await check(sandbox, {
      'cat "asignments/Week One/notes"': 'cat "assignments/Week One/Notes.md"',
      'cat a b.txt': "cat 'a b.txt'",
      'cat main.h': null,
      'cat run2.log': null,
      'cd $HOME/Documnets': 'cd $HOME/Documents',
      'cd asignments': 'cd assignments',
      'cd assignments && cat "Week Oen/Notes.md"': 'cd assignments && cat "Week One/Notes.md"',
      'cd ~/documents': 'cd ~/Documents',
      'cp mian.c mian.py': 'cp main.c mian.py',
      'python3 main': 'python3 main.py',
      'touch asignments/new.txt': 'touch assignments/new.txt',
    })
    await check(
      sandbox,
      silent([
        'mkdir asignments',

        'sort main.c -o mian.c',
        'sort main.c > mian.c',
        'grep mian.c main.c',
        'git commit -m mian.c',
        'echo mian.c --colr',
      ]),
    )
  })

  it('lose what pasting added', () =>
    check(standIns(), {
      '$ git log': 'git log',
      'echo "it’s – fine"': null,
      'git commit -m "done': 'git commit -m "done"',
      "git commit -m 'it's done'": 'git commit -m "it\'s done"',
      'git commit –m “a b”': 'git commit -m "a b"',
      'git log —oneline': 'git log --oneline',
      "git push'": 'git push',
      'git status]': 'git status',
      'git\u00a0log': 'git log',
      'me@box:~/src$ make': 'make',
    }))

  it('are read in the wrong keyboard layout', () =>
    check(
      standIns(),
      {
        'γιτ λογ': 'git log',
        'ды -дф': 'ls -la',
        'пше сщььше -ь "готово"': 'git commit -m "готово"',
        'пше іефегі': 'git status',
        'עןא ךםע': 'git log',
        '햣 ㄴㅅㅁ션': 'git status',
      },
      {exitCode: 127},
    ))

  it('stay as they are in valid lines that have not run', () =>
    check(
      standIns('ip gcc'),
      silent([
        'git rev-parse --show-toplevel',
        'git commit --amen',
        'git checkout -b stauts',
        'git log --grep comit -- missing.c',
        'docker run --rm img buld --relese',
        'npm inst',
        'npm run anything -- --wacth',
        'ip a',
        'tar -xzvf a.tgz -C out',
        'gcc -Wall -std=c11 -lm -O2 a.c',
        'terraform plan --out x',
        'ls -all',
        'find . -exec grep -nmae {} +',
        'python3 tool.py --verbsoe',
        'ssh host gti',
        'cat /etc/absent.conf',
        'echo $UNSET_THING',
        'kubectl get widgets',
      ]),
      {},
    ))
})
