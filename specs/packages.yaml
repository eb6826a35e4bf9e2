# Well-known programs, so that a missing one is not taken for a typo. A name alone is also its package's name.
# Otherwise: the package by manager; `any` serves the others, and '' means that the manager has none.
# '-' means that its package of this name is another program.
same: >
  ack ansible aria2 asciinema autoconf automake bat bc bison btop ccache clang cloc cmake cmatrix composer cowsay curl
  direnv dos2unix duf emacs entr ffmpeg figlet file fish flex fzf gawk gcc gdb gh gimp git glances gnuplot gradle htop
  httpie hugo hyperfine iftop iotop iperf3 jq less lftp lsof ltrace lynx make mc meson micro mosh mpv mtr nano nasm ncdu
  neofetch nginx nmap npm pandoc parallel php pipx podman pv ranger rclone restic rsync ruby screen shellcheck socat stow
  strace sudo tcpdump tcsh telnet tig tldr tmux traceroute tree unrar unzip valgrind vim vlc w3m wget whois yt-dlp zip
  zoxide zsh zstd
# Programs that come from npm or PyPI, as PROGRAM or PROGRAM=PACKAGE. A system's package of the program's own name goes first.
npm: >
  amplify=@aws-amplify/cli cdk=aws-cdk eas=eas-cli eslint firebase=firebase-tools gatsby=gatsby-cli grunt=grunt-cli
  gulp=gulp-cli http-server ionic=@ionic/cli json-server lerna live-server ncu=npm-check-updates nest=@nestjs/cli
  netlify=netlify-cli ng=@angular/cli nodemon nx pm2 prettier serverless ts-node tsc=typescript tsx vercel vsce=@vscode/vsce
  vue=@vue/cli wrangler yo
pipx: >
  black cookiecutter flake8 hatch http=httpie ipython isort mkdocs mypy pdm pipenv pre-commit pylint ruff tox twine
  virtualenv
# Programs that have an installer of their own, and a namesake in some system's index.
none: >
  air apm atom cast cf dart flutter fly forge func hub kind ko mise nomad oc op pod py rvm sam sdk sf spring swift task
  vault wsl zfs
other:
  7z: {any: p7zip, apt: p7zip-full, scoop: 7zip, winget: 7zip.7zip}
  ag: {any: the_silver_searcher, apt: silversearcher-ag, nix-env: silver-searcher, scoop: ag}
  aws: {any: awscli, pacman: aws-cli, scoop: aws, winget: Amazon.AWSCLI}
  az: {any: azure-cli, winget: Microsoft.AzureCLI}
  bun: {brew: oven-sh/bun/bun, nix-env: bun, scoop: bun, winget: Oven-sh.Bun}
  cargo: {any: cargo, brew: rust, pacman: rust, scoop: rust, winget: Rustlang.Rustup}
  code: {brew: visual-studio-code, nix-env: vscode, pacman: code, scoop: vscode, winget: Microsoft.VisualStudioCode}
  conda: {brew: miniconda, dnf: conda, winget: Anaconda.Miniconda3}
  convert: {any: imagemagick, dnf: ImageMagick}
  crontab: {apt: cron, dnf: cronie, pacman: cronie}
  deno: {any: deno, apt: '', dnf: '', winget: DenoLand.Deno}
  dig: {any: bind, apt: dnsutils, dnf: bind-utils}
  docker: {any: docker, apt: docker.io, dnf: moby-engine, winget: Docker.DockerDesktop}
  dot: {any: graphviz}
  eza: {any: eza, apt: ''}
  fastfetch: {any: fastfetch, apt: ''}
  fd: {any: fd, apt: fd-find, dnf: fd-find, winget: sharkdp.fd}
  g++: {any: gcc, apt: g++, dnf: gcc-c++}
  go: {any: go, apt: golang-go, dnf: golang, winget: GoLang.Go}
  gpg: {any: gnupg, dnf: gnupg2, scoop: gpg}
  helm: {any: helm, apt: '', nix-env: kubernetes-helm, winget: Helm.Helm}
  hg: {any: mercurial}
  ifconfig: {apt: net-tools, dnf: net-tools, nix-env: nettools, pacman: net-tools}
  java: {apt: default-jre, brew: openjdk, dnf: java-latest-openjdk, nix-env: jdk, pacman: jre-openjdk}
  javac: {apt: default-jdk, brew: openjdk, dnf: java-latest-openjdk-devel, nix-env: jdk, pacman: jdk-openjdk}
  just: {any: just, apt: '', winget: Casey.Just}
  k9s: {any: k9s, apt: ''}
  kubectl: {any: kubectl, apt: kubernetes-client, dnf: kubernetes-client, winget: Kubernetes.kubectl}
  lazygit: {any: lazygit, apt: '', dnf: ''}
  lp: {any: cups, apt: cups-client, dnf: cups-client}
  mvn: {any: maven, winget: ''}
  mysql: {any: mysql, apt: default-mysql-client, pacman: mariadb-clients}
  nc: {any: netcat, apt: netcat-openbsd, dnf: nmap-ncat, pacman: openbsd-netcat}
  netstat: {apt: net-tools, dnf: net-tools, nix-env: nettools, pacman: net-tools}
  ninja: {any: ninja, apt: ninja-build, dnf: ninja-build}
  node: {any: nodejs, brew: node, winget: OpenJS.NodeJS}
  nslookup: {any: bind, apt: dnsutils, dnf: bind-utils}
  nvim: {any: neovim, winget: Neovim.Neovim}
  nvm: {brew: nvm, pacman: nvm, scoop: nvm}
  ping: {apt: iputils-ping, dnf: iputils, pacman: iputils}
  pip: {apt: python3-pip, dnf: python3-pip, pacman: python-pip}
  pnpm: {any: pnpm, apt: '', winget: pnpm.pnpm}
  poetry: {any: poetry, apt: python3-poetry, pacman: python-poetry, winget: ''}
  psql: {any: postgresql, apt: postgresql-client}
  python3: {any: python3, brew: python, pacman: python, scoop: python}
  R: {any: r, apt: r-base, dnf: R, nix-env: R}
  redis-cli: {any: redis, apt: redis-tools}
  rg: {any: ripgrep, winget: BurntSushi.ripgrep.MSVC}
  rustc: {any: rust, apt: rustc, nix-env: rustc, winget: Rustlang.Rustup}
  sqlite3: {any: sqlite, apt: sqlite3}
  ssh: {any: openssh, apt: openssh-client, dnf: openssh-clients}
  step: {apt: '-', dnf: '-', pacman: step-cli}
  svn: {any: subversion}
  terraform:
    {
      brew: hashicorp/tap/terraform,
      nix-env: terraform,
      pacman: terraform,
      scoop: terraform,
      winget: Hashicorp.Terraform,
    }
  uv: {any: uv, apt: '', winget: astral-sh.uv}
  vite: {apt: '-', npm: vite}
  yarn: {any: yarn, apt: yarnpkg, dnf: yarnpkg, winget: Yarn.Yarn}
  yq: {any: yq}
