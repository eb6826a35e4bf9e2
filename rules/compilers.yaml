# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: cpp-standard
    commands: [g++, clang++, c++]
    errors: only available (with|from) .{0,8}\+\+\d\d|ISO C\+\+ 20\d\d standard|is a C\+\+\d\d extension
    suggest:
      - '{{command}}{{opt::\s-std=\S+()}} -std=c++{{err::(?:available (?:with|from) .{0,8}\+\+|ISO C\+\+ 20|is a C\+\+)(\d\d)}}'
    reason: the code needs a newer C++ standard
    examples:
      - line: g++ -c -std=c++11 a.cpp
        files: {a.cpp: "#include <optional>\nstd::optional<int> x;\n"}
        output: "a.cpp:2:1: note: 'std::optional' is only available from C++17 onwards"
        fix: g++ -c a.cpp -std=c++17
        runs: true
        not: [{output: 'warning: a ranged loop is a C++11 feature'}]
  - name: link-library
    commands: [gcc, cc, clang, g++]
    errors: undefined reference to
    suggest:
      - {when: 'err_matches(reference to .(sqrt|pow|sin|cos|tan|exp|log\d*|floor|ceil|fmod|round)f?\W), !flag(-lm)', fix: '{{command}} -lm'}
      - {when: 'err_matches(reference to .pthread_), !flag(-pthread)', fix: '{{command}} -pthread'}
      - {when: 'err_matches(reference to .(std::|operator new)), exe_contains(gcc)', fix: 'g++ {{command[1:]}}'}
    reason: a library is not linked
    examples:
      - line: gcc a.c
        files: {a.c: "#include <math.h>\nint main(int c, char **v) { return sqrt(c); }\n"}
        output: "a.c:(.text+0x23): undefined reference to `sqrt'"
        fix: gcc a.c -lm
        runs: true
        also:
          - {output: undefined reference to `pthread_create', fix: gcc a.c -pthread}
          - {output: undefined reference to `std::cout', fix: g++ a.c}
        not:
          - gcc a.c -lm
          - {line: gcc a.c -pthread, output: undefined reference to `pthread_create'}
          - {line: g++ a.c, output: undefined reference to `std::cout'}
          - {output: "error: ambiguous reference to `sqrt'"}
  - name: prove-recursive
    commands: [prove]
    on: [failure, success]
    when: '!flag(-r, --recurse), dir({{arg[-1]}})'
    errors: NOTESTS
    clues: '!output'
    suggest: '{{insert[0](-r)}}'
    reason: the tests may be in subfolders
    examples:
      - line: prove t
        exit: 0
        files: {t/unit/a.t: print "1..1\nok\n"}
        fix: prove -r t
        runs: true
        guess: true
        also: [{output: 'Result: NOTESTS', guess: false}]
        not: [prove -r t, prove t/unit/a.t, {output: 'Result: FAIL'}]
  - name: make-other-builder
    commands: [make]
    when: '!exists(Makefile, makefile, GNUmakefile), !flag(-f, -C)'
    suggest:
      - {when: 'runnable(configure)', fix: './configure && {{command}}'}
      - {when: 'file(build/Makefile)', fix: '{{insert[0](-C build)}}'}
      - {when: 'file(../Makefile)', fix: '{{insert[0](-C ..)}}'}
      - {when: 'project(recipe, {{arg[1]}})', fix: 'just {{command[1:]}}'}
      - {when: 'project(script, {{arg[1]}})', fix: 'npm run {{command[1:]}}'}
    reason: there is no Makefile here
    examples:
      - line: make all
        exit: 2
        files: {build/Makefile: "all:\n"}
        fix: make -C build all
        also:
          - {files: [../Makefile], fix: make -C .. all}
          - {files: {justfile: "all:\n"}, fix: just all}
          - {files: {package.json: '{"scripts": {"all": "true"}}'}, fix: npm run all}
          - {files: {configure: "echo all: >Makefile\n"}, setup: chmod +x configure, fix: ./configure && make all, runs: true}
        not: [make -f other.mk all, {files: [Makefile, build/Makefile]}, {files: []}]
  - name: dotnet-package
    commands: [dotnet]
    when: subcommand(install, add), args(2), !equals({{arg[2]}}, package, reference)
    suggest: dotnet add package {{command[2:]}}
    reason: packages are added with add package
    priority: certain
    examples:
      - line: dotnet add Serilog
        fix: dotnet add package Serilog
        not: [dotnet add package, dotnet new console, dotnet add app.csproj package Serilog]
  - name: dotnet-restore
    commands: [dotnet]
    errors: NETSDK1004|Run a NuGet package restore
    suggest: dotnet restore && {{command}}
    reason: the packages are not restored
    examples:
      - line: dotnet build --no-restore
        output: "error NETSDK1004: Assets file 'obj/project.assets.json' not found."
        fix: dotnet restore && dotnet build --no-restore
        not: [{output: 'error CS1002: ; expected'}]
