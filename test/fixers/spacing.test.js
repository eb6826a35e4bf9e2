import {expectFirst, world} from '../helpers/mistakes.js'

describe('a command word without its space', () => {
  it('may hold flags without their dash, for any tool', () =>
    expectFirst(
      world({programs: 'df wc ps uname'}),
      {
        'cd.': 'cd ..',
        dfh: 'df -h',
        gitv: 'git',
        'ls.': 'ls .',
        lsla: 'ls -la',
        psaux: 'ps aux',
        psef: 'ps -ef',
        'pushd.': 'pushd ..',
        unamer: 'uname -r',
        wcl: 'wc -l',
      },
      {exitCode: undefined},
    ))
})
