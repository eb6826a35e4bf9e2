# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: java-class-name
    commands: [java]
    when: '!flag(-jar), matches({{arg[1]}}, \.(class|java)$), any(matches({{arg[1]}}, class$), err_contains(could not find or load), !exists({{arg[1]}}))'
    suggest: '{{set[1]({{stem({{arg[1]}})}})}}'
    reason: java takes the class's name, not the file's
    examples:
      - line: java Hello.class
        setup: echo 'class Hello { public static void main(String[] a) {} }' >Hello.java; javac Hello.java
        fix: java Hello
        runs: true
      - line: java Hello.java
        fix: java Hello
        also:
          - {files: [Hello.java], output: 'Error: Could not find or load main class Hello.java'}
          - {line: java Hello.class, files: [Hello.class]}
        not: [java app.Hello, {files: [Hello.java]}, java -jar app.jar Hello.class]
  - name: java-jar
    commands: [java]
    when: '!flag(-jar), matches({{arg[1]}}, \.jar$)'
    suggest: '{{set[1](-jar {{arg[1]}})}}'
    reason: an archive follows -jar
    examples:
      - line: java app.jar
        fix: java -jar app.jar
        not: [java Hello, java -jar app.jar other.jar]
  - name: java-not-compiled
    commands: [java]
    when: file({{arg[1]}}.java), !file({{arg[1]}}.class)
    suggest: javac {{arg[1]}}.java && {{command}}
    reason: '{{arg[1]}} is not compiled yet'
    examples:
      - line: java Hello
        files: {Hello.java: 'class Hello { public static void main(String[] a) {} }'}
        fix: javac Hello.java && java Hello
        runs: true
        not: [java Other, {files: [Hello.java, Hello.class]}]
  - name: javac-extension
    commands: [javac]
    errors: are only accepted if annotation processing
    proof: file({{arg[-1]}}.java)
    suggest: '{{set[-1]({{arg[-1]}}.java)}}'
    reason: javac takes the file's name
    examples:
      - line: javac Hello
        files: {Hello.java: 'class Hello {}'}
        fix: javac Hello.java
        runs: true
        also:
          - {files: [], output: "error: Class names, 'Hello', are only accepted if annotation processing is explicitly requested"}
        not: [{line: javac Hello.java, output: "Hello.java:1: error: ';' expected"}]
  - name: mvn-no-goal
    commands: [mvn, mvnw]
    errors: No goals have been specified
    clues: args(0)
    suggest: '{{command}} {{select(clean package, clean install)}}'
    reason: Maven needs a goal
    examples:
      - line: mvn
        fix: [mvn clean package, mvn clean install]
        guess: true
        also: [{output: '[ERROR] No goals have been specified for this build.', guess: false}]
        not: [{line: mvn test, output: '[ERROR] There are test failures.'}]
  - name: build-wrapper
    commands: [gradle, mvn]
    on: [failure, typing]
    when: '!executable({{command[0]}}), file({{command[0]}}w)'
    suggest: ./{{basename({{command[0]}})}}w {{command[1:]}}
    reason: this project has a wrapper
    priority: certain
    examples:
      - line: gradle build
        exit: 127
        files: [gradlew]
        fix: ./gradlew build
        also: [{line: ./gradle build}]
        not: [{files: []}, {commands: [gradle]}]
  - name: gradle-without-wrapper
    commands: [gradlew]
    when: '!exists({{command[0]}}, gradlew), executable(gradle)'
    suggest: gradle {{command[1:]}}
    reason: this project has no wrapper
    examples:
      - line: ./gradlew test
        exit: 127
        commands: [gradle]
        fix: gradle test
        not: [{commands: []}, {files: [gradlew]}]
