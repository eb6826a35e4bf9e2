import {expect} from 'chai'
import {fixes, silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

describe('a path that is no plain argument', () => {
  const box = () =>
    world({files: 'dump.sql logs/ data/a.csv config.yaml run.py test/sum_test.py', programs: 'mytool pytest wc'})

  it('is mended in a redirection, a pattern, a value and before a test name', () =>
    expectFirst(box(), {
      'cat dump.sql 2> /dev/nul': 'cat dump.sql 2> /dev/null',
      'echo x > lgos/new.log': 'echo x > logs/new.log',
      'ls data/*.cvs': 'ls data/*.csv',
      'ls dta/*.csv': 'ls data/*.csv',
      'mytool --in dta/a.csv': 'mytool --in data/a.csv',
      'mytool --in=dupm.sql': 'mytool --in=dump.sql',
      'pytest tset/sum_test.py::test_one': 'pytest test/sum_test.py::test_one',
      'python3 run.py --config confg.yaml': 'python3 run.py --config config.yaml',
      'wc -l < dupm.sql': 'wc -l < dump.sql',
    }))

  it('is left alone where it is written, or may be', () =>
    expectFirst(
      box(),
      silent([
        'echo x > dupm.sql',
        'cat <<< dupm.sql',
        'ls data/*.tsv',
        'mytool --output dupm.sql',
        'python3 run.py -o dupm.sql',
        'python3 run.py a.csv',
      ]),
    ))

  it('is not looked up after a change of folder that cannot be followed', () =>
    expectFirst(box(), {
      '(cd lgos && cp ../dump.sql .)': '(cd logs && cp ../dump.sql .)',
      'env -C logs cat ../dump.sql': null,
    }))
})

describe('a path in the wrong place', () => {
  it('is found where people keep things, and with a slip or only its start', () =>
    expectFirst(
      world({
        files: '~/Downloads/bill.pdf ~/.ssh/id_ed.pub ~/projects/atlas/ ~/Music/ ~/.zshrc src/run.py lab03/ webserver/',
      }),
      {
        'cat id_ed.pub': 'cat ~/.ssh/id_ed.pub',
        'cat srcrun.py': 'cat src/run.py',
        'cd /music': 'cd ~/Music',
        'cd 3': 'cd lab03',
        'cd atlas': 'cd ~/projects/atlas',
        'cd Down': 'cd ~/Downloads',
        'cd https://example.com/a/webserver.git': 'cd webserver',
        'cd projects atlas': 'cd ~/projects/atlas',
        'cd server': 'cd webserver',
        'cd srcls': 'cd src',
        'less bill.pdf': 'less ~/Downloads/bill.pdf',
        'python3 lib/run.py': 'python3 src/run.py',
        'python3 run': 'python3 src/run.py',
        'rm bill.pdf': null,
        'cat passwd': 'cat /etc/passwd',
        'chmod 777 passwd': null,
        'source .zsrhc': 'source ~/.zshrc',
      },
    ))

  it('is split from its destination, and an archive is not edited', () =>
    expectFirst(world({contents: {blob: 'a\0'}, files: 'src/a.txt b.txt site.zip', programs: 'unzip'}), {
      'cd blob': null,
      'cd site.zip': 'unzip site.zip',
      'cp b.txtc.txt': 'cp b.txt c.txt',
      'cp src/a.txt.': 'cp src/a.txt .',
    }))
})

describe('a large folder', () => {
  it('still gives its one near name, and what is in src', () => {
    const numbered = Array.from({length: 4000}, (_, count) => `frame_${count}_a.png`)
    return expectFirst(world({files: `${numbered.join(' ')} src/main.py`}), {
      'cat farme_3917_a.png': 'cat frame_3917_a.png',
      'python3 main.py': 'python3 src/main.py',
    })
  })
})

describe('an option', () => {
  it('gets its dash, its capitals, its order of letters and its subcommand', () =>
    expectFirst(world({files: 'a.c a.tgz needs.txt compose.yaml', programs: 'gcc nmap nc crontab journalctl uniq'}), {
      'crontab e': 'crontab -e',
      'docker compose -d up': 'docker compose up -d',
      'find . name x': 'find . -name x',
      'gcc -wall a.c': 'gcc -Wall a.c',
      'gcc a.c -0 a': 'gcc a.c -o a',
      'gcc a.c o a': 'gcc a.c -o a',
      'grep in a.c': null,
      'journalctl u cron': 'journalctl -u cron',
      'kubectl get pods n web': 'kubectl get pods -n web',
      'ls -;a': 'ls -la',
      'nc -lvpn 4444': 'nc -lvnp 4444',
      'nmap sV box': 'nmap -sV box',
      'npm -version': 'npm --version',
      'pip --no-cache-dir install six': null,
      'pip -r needs.txt': 'pip install -r needs.txt',
      sortn: 'sort -n',
      'tar -xfz a.tgz': 'tar -xzf a.tgz',
      uniqc: 'uniq -c',
    }))
})

describe('the words of a command', () => {
  it('are mended in a repository, through its aliases too', () =>
    expectFirst(withGit('repo; origin; git branch topic; git branch fix/login; git config alias.co checkout'), {
      'git add git add .': 'git add .',
      'git add status': 'git status',
      'git checkout fix login': 'git checkout fix/login',
      'git co topci': 'git co topic',
      'git log HEAD-2': 'git log HEAD~2',
      'git ls -la': 'ls -la',
      'git pull main origin': 'git pull origin main',
      'git remote -add up x': 'git remote add up x',
      'git topic': 'git checkout topic',
    }))

  it('are dropped, swapped or added', () =>
    expectFirst(
      world({
        contents: {'package.json': '{"scripts": {"dev": "x"}}'},
        files: 'app.py main.go web/ Main.class ~/.config/systemd/user/syncer.service',
        programs: 'conda tmux java rpm wget',
      }),
      {
        'conda env activate base': 'conda activate base',
        'docker containers ls': 'docker container ls',
        'get pods': 'kubectl get pods',
        'go main.go': 'go run main.go',
        'java main': 'java Main',
        'lscd web': 'cd web',
        'node version': 'node --version',
        'npm dev run': 'npm run dev',
        'npm run:dev': 'npm run dev',
        'pip detials six': 'pip show six',
        'pip install six, rich': 'pip install six rich',
        'python3 run app.py': 'python3 app.py',
        'restart syncer': 'systemctl restart syncer',
        'rpm run dev': 'npm run dev',
        'run npm dev': 'npm run dev',
        'systemctl syncer': 'systemctl status syncer',
        'tmux list': 'tmux list-sessions',
      },
    ))

  it('never become exit while a word follows', () =>
    expectFirst(world(), {'exists a.txt': null, 'exti 3': 'exit 3'}, {exitCode: 127}))

  it("are checked against nushell's own commands", () =>
    expectFirst(
      world(),
      {
        '1 | sinh': '1 | math sinh',
        '[1] | math mean': '[1] | math avg',
        '"a" | str lenght': '"a" | str length',
        'ls | sort-by sise --revers': 'ls | sort-by size --reverse',
        'ls | to json': null,
        'ls | tojson': 'ls | to json',
      },
      {shell: 'nu'},
    ))
})

describe('a space in one word', () => {
  it('is mended in an option, a file, a package and a module', () =>
    expectFirst(world({contents: {'data (1).zip': ''}, files: 'ex1.py', programs: 'unzip'}), {
      'git push --set upstream origin main': 'git push --set-upstream origin main',
      'npm install react dom': null,
      'pip install scikit learn': 'pip install scikit-learn',
      'python3 -m http server': 'python3 -m http.server',
      'python3 ex1 .py': 'python3 ex1.py',
      'unzip data (1).zip': "unzip 'data (1).zip'",
    }))
})

describe('a line', () => {
  it('loses the marks of a paste, and gets its words in order', () =>
    expectFirst(world({files: 'ex1.py .env.sample ~/.config/vim/', programs: 'ping'}), {
      '00~ls -l01~': 'ls -l',
      '^[[200~git status~': 'git status',
      'cd vim': 'cd ~/.config/vim',
      'cp .env .env.sample': 'cp .env.sample .env',
      'ex1.py python3': 'python3 ex1.py',
      'mv .env .env.sample': null,
      'ping10.0.0.1': 'ping 10.0.0.1',
      'python3 m venv v': 'python3 -m venv v',
    }))
})

describe('an address', () => {
  it('has its marks mended', () =>
    expectFirst(world({programs: 'ping nmap'}), {
      'ann@10.0.0.2': 'ssh ann@10.0.0.2',
      'curl -d 1,2,3,4 https://example.com': null,
      'curl ftp://example.com': null,
      'curl htp://localhost:3000': 'curl http://localhost:3000',
      'curl http//localhsot:3000': 'curl http://localhost:3000',
      'ping 10,0.0..1': 'ping 10.0.0.1',
      'nmap -PS 21,22,80,443 box': null,
      'ping 10.0.0.1': null,
      'ssh ann 10.0.0.2': 'ssh ann@10.0.0.2',
      'ssh box uptime': null,
    }))
})

describe("an error's advice", () => {
  it('keeps the options that were typed', async () => {
    const output = 'error: no profile is set; run `tool sync --profile dev` to pick one'
    await expectFirst(
      world({programs: 'tool'}),
      {'tool sync --dry-run --jobs 4': 'tool sync --dry-run --jobs 4 --profile dev'},
      {output},
    )
  })

  it('is not followed when it forbids, or has a gap to fill', async () => {
    const box = world({programs: 'tool'})
    for (const output of [
      'error: do not run `tool purge` here',
      'never run `tool fix` twice',
      'Run `tool login you@example.com` first',
      'You can use "git config --global" for all repositories',
    ])
      expect(await fixes(box, 'tool sync', {exitCode: 1, output}), output).to.eql([])
  })
})
