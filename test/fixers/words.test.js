import {silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

describe('a subcommand that is spelt right', () => {
  it("may be another tool's word", () =>
    expectFirst(world({programs: 'tmux helm vagrant'}), {
      'cargo delete rand': 'cargo remove rand',
      'docker status': 'docker ps',
      'git stash delete': 'git stash drop',
      'git tag --remove v1': 'git tag -d v1',
      'go -V': 'go version',
      'git new branch x': 'git checkout -b x',
      'pip numpy': 'pip install numpy',
      'go init demo': 'go mod init demo',
      'helm --list': 'helm list',
      'kubectl remove pod a': 'kubectl delete pod a',
      'node version': 'node --version',
      'vagrant start': 'vagrant up',
    }))

  it('may be in the wrong order, or lack its group', () =>
    expectFirst(world({files: 'artisan', programs: 'gh php rails'}), {
      'docker list volumes': 'docker volume ls',
      'gh list pr': 'gh pr list',
      'git pop': 'git stash pop',
      'git rename branch a b': 'git branch -m a b',
      'php artisan list:route': 'php artisan route:list',
      'rails db seed': 'rails db:seed',
      'systemctl cron restart': 'systemctl restart cron',
    }))

  it('is also mended behind a global option', () =>
    expectFirst(world(), {'npm --prefix web test': null, 'npm -g unistall x': 'npm -g uninstall x'}))
})

describe("a flag's dash", () => {
  it('may be another key, apart, late or missing', () =>
    expectFirst(withGit('repo; mkdir old').programs('df du'), {
      'cp =r old new': 'cp -r old new',
      'df ,-h': 'df -h',
      'git commit amend': 'git commit --amend',
      'git log -- oneline': 'git log --oneline',
      'git log ==graph': 'git log --graph',
      'grep 0r x old': 'grep -r x old',
      'docker exec it web sh': 'docker exec -it web sh',
      'du -sh*': 'du -sh *',
      'git checkout b topic': 'git checkout -b topic',
      'git config global a.b c': 'git config --global a.b c',
      'npm i --dev-save x': 'npm i --save-dev x',
      'docker compose-up': 'docker compose up',
      'ls - la': 'ls -la',
      'ls la': 'ls -la',
      'ls l -old': 'ls -l old',
      'ls l-': 'ls -l',
    }))

  it('is followed by the other case of its letter, once the tool has denied this one', () =>
    expectFirst(world(), {'cargo build -R': 'cargo build -r'}, {output: "error: unexpected argument '-R' found"}))

  it('is not added to text, to a file that exists, or before the line has failed', async () => {
    await expectFirst(world({files: 'la a.txt'}), silent(['grep in a.txt', 'ls la', 'cat number', 'cat - la']))
    await expectFirst(world(), silent(['ls la', 'ls 0l']), {exitCode: undefined})
  })
})

describe('a tool with no spec', () => {
  it('is read from its own text', () => {
    const contents = {
      'fit.py': `p.add_argument('-l', "--learning-rate", type=float)\np.add_argument("--device", choices=["cpu", "cuda"])\n`,
      'jobs.py': `@cli.command()\n@click.option("--dry-run", is_flag=True)\ndef send_mail(): pass\n@cli.command("purge")\ndef p(): pass\n`,
      'site.js': `program.command('preview').option('-p, --port <n>', 'the port')\nprogram.command('render')`,
      'unit.sh': 'what=$1\ncase "$what" in\n  # comment\n  backup | verify) ;;\n  --quiet) ;;\n  *) exit 1 ;;\nesac\n',
    }
    return expectFirst(world({contents, programs: 'bash'}), {
      'bash unit.sh --quite': 'bash unit.sh --quiet',
      'bash unit.sh verfiy': 'bash unit.sh verify',
      'node site.js preveiw --prot 1': 'node site.js preview --port 1',
      'python3 fit.py --device cdua': 'python3 fit.py --device cuda',
      'python3 fit.py --learning-rate 1': null,
      'python3 fit.py --learning_rate 1': 'python3 fit.py --learning-rate 1',
      'python3 jobs.py send_mail --dryrun': 'python3 jobs.py send-mail --dry-run',
    })
  })

  it('is read from its completion files and manual page, and is never run', () => {
    const box = world({
      contents: {
        '../man/man1/plotz.1': '.TP\n\\fB\\-\\-legend\\fR\n',
        '../share/bash-completion/completions/bakr': 'local commands="restore snapshot"\nopts="--exclude"',
        '../share/fish/vendor_completions.d/fishr.fish': `complete -c fishr -n __fish_use_subcommand -a angle\ncomplete -c fishr -n __fish_use_subcommand -fa 'release'\ncomplete -c fishr -l bait`,
        '../share/zsh/site-functions/_zedr': "commands=(\n 'migrate:Move'\n 'inspect:Look'\n)\n'--tenant[x]'",
      },
      files: 'chart.dat',
      programs: 'bakr fishr plotz zedr',
    })
    box.env.MANPATH = box.path('../man')
    return expectFirst(box, {
      'bakr snapshto --exlude x': 'bakr snapshot --exclude x',
      'fishr relaese --biat': 'fishr release --bait',
      'plotz --legned': 'plotz --legend',
      'plotz chart': 'plotz chart.dat',
      'zedr migarte --tenat x': 'zedr migrate --tenant x',
    })
  })
})

describe('a name as an argument', () => {
  it('is mended against packages, modules and programs', () => {
    const contents = {'Cargo.toml': '[dependencies]\nwibble = "1"\n', '~/.conda/environments.txt': '/c/envs/thesis\n'}
    return expectFirst(world({contents, programs: 'apt which man conda nvim'}), {
      'apt install rg': 'apt install ripgrep',
      'cargo add toiko': 'cargo add tokio',
      'conda activate tehsis': 'conda activate thesis',
      'docker build -t MyApp:RC1 .': 'docker build -t myapp:RC1 .',
      'man dokcer': 'man docker',
      'npm i expresss@4': 'npm i express@4',
      'npm i axois': 'npm i axios',
      'npm ilodash': 'npm i lodash',
      'pip install cv2 pandsa==2.1': 'pip install opencv-python pandas==2.1',
      'python3 -m zipfiel': 'python3 -m zipfile',
      'which neovim': 'which nvim',
    })
  })

  it('stays when it is real, or far from any', () =>
    expectFirst(
      world({programs: 'which'}),
      silent(['npm i preact', 'pip install Flask_Login', 'pip install our-own-thing', 'which rvm', 'npm i ./lodsah']),
    ))
})
