import {expect} from 'chai'
import {compareNames} from '../../dist/safety/likeness.js'

const PAIRS = {
  sibling: `prod-eu prod-us, install uninstall, isntall uninstall, app.pyc app.py, feature-a feature-b, .env .env.example,
    test_b.py test_a.py, deploy-preprod deploy-prod, db:test db:reset, v1.2.4 v1.2.3, report-2025.csv report-2024.csv,
    id_rsa.pub id_rsa, index.js index.ts, exp_b/model.pt exp_a/model.pt, a.py b.py, web2 web1,
    decrypt.py encrypt.py, import.sh export.sh, egress.yaml ingress.yaml, testB.py testA.py, july.csv june.csv, compose.yml compose.prod.yml`,
  slip: `ntoes.txt notes.txt, notes.ttx notes.txt, archvie/ archive, claen clean, Makefile makefile, my_file my-file,
    feature/lgoin feature/login, .env.exmaple .env.example, orign origin, master main, bakup backup, ашду file, ./buidl build,
    HEAD-2 HEAD~2, colour.css color.css`,
  unsure: `main main.c, git .git, srv src, build builds, deploy deploy:prod, x src/x, do documents, a.yml a.yaml,
    nodea nodeb, model.pt model.py, JIRA-1243 JIRA-1234, lint list, list:route route:list, a.tar a.tar.gz,
    index. index.txt, app.git app, site.zip site, ~.ssh ~/.ssh, src.main.c src/main.c, ..l .., feature-login feature/login,
    ~/etc/apt /etc/apt, lab01 lab1`,
}

describe('a changed word', () => {
  for (const [likeness, text] of Object.entries(PAIRS)) {
    it(`is known as ${likeness}`, () => {
      const judged = text.split(/,\s+/).map((pair) => `${pair}: ${compareNames(...pair.split(' '))}`)
      expect(judged.filter((each) => !each.endsWith(likeness))).to.deep.equal([])
    })
  }
})
