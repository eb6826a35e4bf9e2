# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: tar-own-folder
    commands: [tar]
    on: success
    when:
      - cmd_matches(^\S+ +(-?[a-z]*x[a-z]*|--extract) ), !flag(-C, --directory)
      - matches({{shell(tar -tf {{abspath({{word::\.(tar(\.\w+)?|t[gbx]z2?)$}})}} | sed "s,^\./,," | cut -d/ -f1 | sort -u | grep -c .)}}, ^(?![01]$))
    suggest: mkdir -p {{stem({{basename({{word::\.(tar(\.\w+)?|t[gbx]z2?)$}})}})}} && {{command}} -C {{stem({{basename({{word::\.(tar(\.\w+)?|t[gbx]z2?)$}})}})}}
    reason: unpack it into a folder of its own; the loose files stay where they are
    examples:
      - line: tar xzf loose.tar.gz
        exit: 0
        setup: touch a b; tar czf loose.tar.gz a b
        fix: mkdir -p loose && tar xzf loose.tar.gz -C loose
        runs: true
        not: [tar tzf loose.tar.gz, tar xzf loose.tar.gz -C out, tar xzf gone.tar.gz]
      - {line: tar xf tidy.tar, exit: 0, setup: mkdir d; touch d/a d/b; tar cf tidy.tar d, fix: null}
  - name: unzip-own-folder
    commands: [unzip]
    on: success
    when:
      - args(1), !flag(-d, -l, -t, -p, -v, -Z)
      - matches({{shell(unzip -Z1 {{abspath({{arg[1]}})}} | cut -d/ -f1 | sort -u | grep -c .)}}, ^(?![01]$))
    suggest: '{{command}} -d {{stem({{basename({{arg[1]}})}})}}'
    reason: unpack it into a folder of its own; the loose files stay where they are
    examples:
      - line: unzip -o loose.zip
        exit: 0
        setup: touch a b; zip -q loose.zip a b
        fix: unzip -o loose.zip -d loose
        runs: true
        not: [unzip loose.zip a, {setup: mkdir d; touch d/a d/b; zip -qr loose.zip d}, unzip loose.zip -d out]
  - name: tar-without-mode
    commands: [tar, untar]
    when: length(2), matches({{command[1]}}, \.(tar(\.\w+)?|t[gbx]z2?)$)
    suggest: tar -xf {{command[1]}}
    reason: tar needs to be told to extract
    priority: certain
    examples:
      - line: tar a.tar.gz
        setup: touch a; tar czf a.tar.gz a
        fix: tar -xf a.tar.gz
        runs: true
        not: [tar xf, tar a.tar.gz folder]
  - name: tar-archive-name
    commands: [tar]
    when: cmd_matches(^\S+ +-?[a-z]*[xt][a-z]*f ), !exists({{command[2]}})
    suggest: '{{command[:1]}} {{typo[2](file)}} {{command[3:]}}'
    reason: '{{command[2]}} does not exist'
    priority: likely - 100
    examples:
      - line: tar -xzf bakcup.tgz
        setup: touch a; tar czf backup.tgz a
        fix: tar -xzf backup.tgz
        runs: true
        not: [tar -czf bakcup.tgz a, tar -xzf backup.tgz]
  - name: tar-compression
    commands: [tar]
    when: cmd_matches(^\S+ +-?(?=[a-z]*x)[a-z]*[zjJ][a-z]*f ), file({{command[2]}})
    errors: not in gzip format|is not a bzip2 file|File format not recognized
    proof: matches({{command[1]}}, z), !file_matches({{command[2]}}, ^\x1f\x8b|^PK)
    suggest: '{{command[0]}} {{sub({{command[1]}}, [zjJ], )}} {{command[2:]}}'
    reason: it is compressed in another way, which tar finds by itself
    examples:
      - line: tar -xzf a.tar
        setup: touch a; tar cf a.tar a
        fix: tar -xf a.tar
        runs: true
        also: [{line: tar -xjf a.tar, output: 'bzip2: (stdin) is not a bzip2 file.'}]
        not:
          - tar -czf a.tar a
          - tar -xzf gone.tar
          - tar -xjf a.tar
          - {setup: touch a; tar czf a.tar a, output: 'tar: a: Cannot open: Permission denied'}
  - name: wrong-unpacker
    commands: [unzip, tar, gunzip]
    when: file({{command[-1]}})
    # Options would mean something else to the other program, so a line with more of them is left alone.
    suggest:
      - {when: 'cmd_matches(^unzip [^-].*\.(tar(\.\w+)?|tgz)$)', fix: 'tar -xf {{command[-1]}}'}
      - {when: 'cmd_matches(^unzip [^-].*(?<!\.tar)\.gz$)', fix: 'gunzip {{command[-1]}}'}
      - {when: 'cmd_matches(^(tar +-?[a-z]*x[a-z]*|gunzip) [^-].*\.zip$)', fix: 'unzip {{command[-1]}}'}
    reason: that kind of archive needs another program
    priority: state - 50
    examples:
      - line: unzip a.tar.gz
        setup: touch a; tar czf a.tar.gz a
        fix: tar -xf a.tar.gz
        runs: true
        also:
          - {line: unzip a.gz, files: [a.gz], fix: gunzip a.gz}
          - {line: tar xf a.zip, files: [a.zip], fix: unzip a.zip}
        not: [unzip gone.tar.gz, unzip -l a.tar.gz, unzip -d out a.tar.gz]
