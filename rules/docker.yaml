# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [docker, podman]
priority: state
exact: true
rules:
  - name: docker-compose-plugin
    commands: [docker-compose]
    on: [failure, typing]
    when: '!executable(docker-compose), executable(docker)'
    suggest: docker compose {{command[1:]}}
    reason: Compose is part of docker now
    priority: certain
    examples:
      - line: docker-compose up -d
        exit: 127
        commands: [docker]
        fix: docker compose up -d
        not: [{commands: []}, {commands: [docker, docker-compose]}]
  - name: docker-build-context
    when: subcommand(build), args(1)
    suggest: '{{command}} .'
    reason: the build needs a folder
    examples:
      - line: docker build -t app
        fix: docker build -t app .
        not: [docker build -t app ., docker ps]
  - name: docker-exec-command
    when: subcommand(exec), args(2)
    suggest: '{{command}} sh'
    reason: exec needs a command
    examples:
      - line: docker exec -it web
        fix: docker exec -it web sh
        not: [docker exec -it web ls, docker start web]
  - name: docker-login
    errors: requested access to the resource is denied|may require 'docker login'|no basic auth credentials
    suggest: '{{tool}} login && {{command}}'
    reason: the registry refused; you may not be logged in
    examples:
      - line: docker push team/app
        output: 'denied: requested access to the resource is denied'
        fix: docker login && docker push team/app
        not: [{output: no such host}]
  - name: docker-image-in-use
    errors: image is being used by (running|stopped) container|container \w+ is using its referenced image
    destructive: true
    suggest: '{{tool}} container rm -f {{err::container ([0-9a-f]{6,})}} && {{command}}'
    reason: a container still uses the image
    examples:
      - line: docker rmi app
        output: 'Error response from daemon: conflict: unable to delete 1a2b3c (cannot be forced) - image is being used by running container 9f8e7d6c5b4a'
        fix: docker container rm -f 9f8e7d6c5b4a && docker rmi app
        not: [{output: 'No such image: container 9f8e7d6c5b4a'}]
  - name: docker-container-state
    errors: cannot remove (a running )?container.*stop the container|container \w+ is not running|container name .* is already in use
    suggest:
      - {when: 'subcommand(rm, container rm)', fix: '{{tool}} stop {{arg[-1]}} && {{command}}'}
      - {when: subcommand(exec), fix: '{{tool}} start {{arg[2]}} && {{command}}'}
      - {when: subcommand(run), fix: '{{tool}} rm {{err::container name "/?([^"]+)"}} && {{command}}'}
    reason: the container is in another state
    examples:
      - line: docker exec web ls
        output: 'Error response from daemon: container 9f8e7d is not running'
        fix: docker start web && docker exec web ls
        also:
          - {line: docker --context lab exec web ls, fix: docker --context lab start web && docker --context lab exec web ls}
        not: [{output: 'ls: cannot access'}]
      - line: docker rm web
        output: cannot remove a running container 9f8e7d. Stop the container before attempting removal
        fix: docker stop web && docker rm web
      - line: docker run --name web app
        output: Conflict. The container name "/web" is already in use
        fix: docker rm web && docker run --name web app
        not: [docker rename old web]
  - name: docker-daemon
    commands: [docker]
    errors: Is the docker daemon running
    suggest:
      - {when: 'executable(systemctl), err_contains(/run/docker.sock)', fix: '{{sudo}} systemctl start docker && {{command}}'}
      - {when: platform(macos), fix: open -a Docker}
    reason: the daemon is not running
    priority: doubtful + 200
    examples:
      - line: docker ps
        commands: [sudo, systemctl]
        output: Cannot connect to the Docker daemon at unix:///var/run/docker.sock. Is the docker daemon running?
        fix: sudo systemctl start docker && docker ps
        also: [{commands: [], platform: darwin, fix: open -a Docker}]
        not:
          - {commands: [sudo]}
          - {output: Cannot connect to the Docker daemon at tcp://build:2375. Is the docker daemon running?}
          - {output: permission denied at unix:///var/run/docker.sock}
