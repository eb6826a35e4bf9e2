import {expect} from 'chai'
import {contextFor, standIns} from '../helpers/engine.js'

describe('the names of packages', () => {
  it('come from the manifest, from what is installed and from the popular ones', () => {
    const box = standIns()
    box.write('package.json', '{"dependencies": {"left-pad": "1"}, "devDependencies": {"@a/b": "1"}}')
    box.write('node_modules/@c/d/')
    box.write('requirements.txt', '# pinned\nFlask_Login==1\n-r more.txt\n')
    box.write('pyproject.toml', '[project]\nname = "x"\ndependencies = [\n  "rich[all]>=1",\n]\n')
    box.write('.venv/pyvenv.cfg')
    box.write('.venv/lib/python3.12/site-packages/typing_extensions-4.0.dist-info/')
    box.write('Cargo.toml', '[package]\nname = "x"\n[dependencies]\nrand = "1"\n[dependencies.tokio]\nversion = "1"\n')
    box.program('apt-cache', 'echo zlib1g')
    const {packageNames} = contextFor(box)
    expect(packageNames('npm').declared).to.eql(['left-pad', '@a/b'])
    expect(packageNames('npm').installed).to.include.members(['@c/d', 'fs'])
    expect(packageNames('npm').popular).to.include('react')
    expect(packageNames('python').declared).to.eql(['flask-login', 'rich'])
    expect(packageNames('python').installed).to.include.members(['typing-extensions', 'json'])
    expect(packageNames('python').popular).to.include('numpy')
    expect(packageNames('cargo').declared).to.eql(['rand', 'tokio'])
    expect(packageNames('system').available).to.eql(['zlib1g'])
  })

  it('are none when a manifest is broken', () => {
    const box = standIns()
    box.write('package.json', '{"dependencies": ')
    expect(contextFor(box).packageNames('npm').declared).to.eql([])
  })
})
