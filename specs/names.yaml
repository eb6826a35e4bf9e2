# Lists of names, model-written from general knowledge. The build writes each to dist/names/, one name a line.

# Real programs. One that is missing is not taken for a slip. Programs with a spec or in packages.yaml need no entry.
programs: >
  2to3 7za 7zr 7zz aapt ab abook acpi act actionlint adb ag age agg air airflow alacritty alembic alien alpine alsamixer
  amixer amm amplify ant antlr apachectl apk apktool apm apptainer apt apt-get aptitude ar arandr arch arduino argo argocd
  aria2c ark arp arping as asciidoc asciidoctor asdf aspell at atom atop atuin audacity augtool autojump autopep8 avahi
  avrdude awesome axel azcopy azd b2 babel bandit bandwhich baobab bash bashtop batcat bats bazel bazelisk bb bcftools
  beam bear bedtools beeline beet behave berks bfg bfs biber bibtex binwalk biome bitwarden black blastn blender blkid
  bloop bluetoothctl bmon bochs boot borg bosh bower bowtie bpython bpytop brave brctl brew broot brotli bru bspc bspwm
  btm btrfs buck buck2 buf buildah bundle bundler bunx busybox bw bwa byobu bzip2 bzr cabal caddy cal calc calibre cap
  capinfos cast catkin cava cc ccat ccls ccmake cd-hit cdk cdo celery ceph certbot cf cfdisk cfssl cgdb chafa chage
  cheat cheese chef chez chezmoi chkconfig choco chroma chrome chromium chronyc chruby chsh cht cilium circleci cjxl
  clamscan clangd clasp claude clion clisp clj clojure cloudflared cmd cmder cmus cobc coc code-server codium coffee
  colcon colima colordiff comby compass compton conan concurrently conky consul copilot copyq coqc coqtop corepack cosign
  coverage cpan cpanm cpio cpp cppcheck cqlsh crane crictl croc cron crystal csc cscope csh csi csvcut csvkit csvlook ctags
  ctest ctop ctr cu cucumber cue curlie cursor cvs cwebp cypress cython d2 d8 dagger dapr dart dash dask datree dbeaver
  dbt dc dconf dcos ddev ddgr ddrescue debootstrap deja-dup delta deluge detox devbox dfc dfx dhclient dhcpcd dia dialog
  difft diskpart diskutil dism distrobox dive dkms dlv dmd dmenu dmypy dnf dnsmasq doas doctl dog doggo dolphin dolt doom
  dosbox dotenv dotnet doxygen dpkg drill drone dropbox drush dsq dstat dtc dtrace dua dub duc duckdb dune dunst duplicity
  dust dvc dwm dx eas eb ebook-convert ecl eclipse ed efibootmgr eix eksctl elan electron elinks elixir elm elvish ember
  emcc emerge emulator encfs enscript envoy envsubst eog eopkg epiphany eqn erb erl erlc esbuild escript eslint espeak
  esptool etcd etcdctl ethtool eva evince ex exa exiftool exiv2 expect expo eyed3 fab faas fail2ban fakeroot fasd fastboot
  fastlane fastqc fbi fcitx fdfind fdupes feh fetchmail ffplay ffprobe fft ffuf filezilla finger fio firebase firefox
  firejail fisher flac flake8 flameshot flask flatpak flow flutter flux fly flyctl flyway fmt fnm foot foreman forever forge
  fortune fossil fpc fping fpm fq freecad freshclam frida fsck fsharpi fswatch ftp func fuser fvm fwupdmgr fx fzy g77 gap
  gatk gatsby gcloud gcov gdal gdalinfo gdisk gdm gdu gdown geany gedit gef rpm gem genie geth gforth gfortran gh-dash ghc ghci
  ghcup ghidra ghostty ghq gifsicle gin gio gist gitg gitk gitleaks gitui gjs glab gleam glow glxgears glxinfo gm gmake gmx
  gn gnat gnome-shell gnome-terminal gobuster godoc godot gofmt goimports golangci-lint golint gomplate goose gopass gopls
  goreleaser gotop gource govc gox gparted gpg2 gping gprof gpustat grails grim grip groff gron groovy grpcurl grub grunt
  grype gs gsed gsettings gsutil gtar gtop guake guard guile guix gulp gum gunicorn gvim gvm gzip hadolint hadoop haproxy
  hardhat hashcat hatch haxe hbase hcloud hd hdfs hdparm helix helmfile heroku hexedit hexo hexyl hey hive hledger hlint
  host hping3 hq hstr htmlq http httpd https httpx httrack hub hunspell hurl husky hwinfo hx hydra hyper hyprctl hyprland i3
  i3lock iconv idea identify idle idris iex ifdown ifstat ifup imv incus indent influx infracost ink inkscape inotifywait
  insomnia invoke inxi ioping iostat ipa ipcalc ipconfig iperf ipfs ipmitool ipset ipython ipython3 irb irssi isort ispell
  istioctl iw iwconfig iwctl iwd iwlist jadx jar javap jc jdb jed jekyll jenv jest jet jfrog jhipster jid jira jj jless jmap
  jmeter jo joe john josm jp jp2a jpegoptim jps jruby jshell jshint jsonlint jsonnet jstack jstat juju julia jump jupyter
  jwt jx k0s k3d k3s k6 kafkacat kak kaggle kamal karma kate kcat kdiff3 keepassxc keybase keytool khal kibana kind kinit
  kitchen kitty klist kn knex knife kodi kompose konsole kops kotlin kotlinc kpcli krew krita ksh ktlint kubeadm kubectx
  kubelet kubens kubeseal kustomize kvm kwin lame lando latex latexmk lazydocker lb ld lean ledger leafpad lefthook lein
  lerna lessc lex lf lima limactl linkerd links lisp lit ll llc lld lldb lli llm lnav locust loc logcat logrotate logstash
  lolcat lp lpq lpr lpstat lsb_release lsd lshw lsmod lsof lspci lsscsi lsusb lua luac luajit lualatex luarocks lvm lvs lxc
  lxd lxterminal lyx lz4 lzip lzma m4 mage magick mail mailx maim makepkg mako mamba mariadb markdown marp mas masscan
  matlab maturin maxima mbsync mcfly mdadm mdbook mdcat mdfind mdl mediainfo meld memcached mercurial meteor mg
  micromamba miller mill minicom minikube minio mise mitmproxy mix mkcert mkdocs mkvmerge mlflow mlocate mlr mmv moc mocha
  mocp mod mogrify molecule mongo mongod mongodump mongosh monit mono most mousepad mpc mpd mpg123 mpicc mpiexec mpirun
  mplayer mpstat msbuild msfconsole msmtp mu multipass multitail mupdf mutt mvnd mycli mypy mysqld mysqldump nautilus navi
  nbtstat ncal ncat ncdump ncmpcpp ncu ne nemo neo4j neomutt neovide nest netcat nethack nethogs netlify netplan netsh
  newman newsboat next nextflow nf nfpm ng ngrep ngrok nikto nim nimble nitrogen nix nix-shell nixos-rebuild nload nm nmcli
  nmon nmtui nnn nodemon nodenv nomad nose nosetests notmuch nox npx nrm ns ntfy ntpd ntpdate ntpq nu nuclei nuget nuitka
  numactl nuxt nvcc nvidia-smi nvme nvtop nx nyc obs obsidian oc ocaml ocamlc oci octave odin okular ollama omf omz onefetch
  op opa opam openbox openocd openscad openssl openvpn opera opkg opt optipng orb osascript oscap osqueryi otool ouch ov
  pac pacaur packer pacman pactl pamac papermill parcel parted paru pass patchelf pavucontrol pax pbcopy pbpaste pcmanfm
  pdb pdf2txt pdflatex pdftk pdftotext pdm pdsh peco peek pelican perf perl perlbrew pex pg_ctl pg_dump pg_restore pgcli
  phpcs phpstan phpunit pico picocom picom pidgin pidstat pig pigz pine pinta pio pip2 pip3 pipenv pixi pkg pkgconf pkgfile
  plantuml playerctl playwright plink plocate pm2 pmap pmset pngquant pod polybar port portmaster postman powershell
  powertop pprof pre-commit prettier prisma procs prolog prometheus promtool proot protoc proxychains pry pscp pssh pstree
  psysh ptpython pub pueue pulseaudio pulumi puma pup puppet putty pvs pwgen pwsh py pycharm pycodestyle pydoc pyenv
  pyflakes pyinstaller pylint pypy pypy3 pyright pyspark pytest qalc qbittorrent qdbus qemu qgis qmake qmk qpdf qrencode
  qsub qstat qsv qt qtile quarto quasar quilt qutebrowser r2 rabbitmqctl racket radare2 radian rails rake raku rar rbenv rbw
  rc rcs rdesktop rdoc re2c rebar rebar3 recode redis-server redshift reflector reflex rego remmina renv repo reprepro
  resolvectl rev rga ri rip rlogin rls rlwrap rmate rofi rollup root ros ros2 roscore roslaunch rosrun route rpm rr rsh rsnapshot
  rspec rstudio rsyslogd rtorrent rtx rubocop ruff runc rush rustfmt rustup rvm rxvt rye s3cmd s3fs sacct sage sail salt sam
  samba samtools sar sass sbatch sbcl sbt scala scalac scancel scc sccache scheme scons scoop scrapy scrcpy screenfetch
  screenkey scrot sd sdcv sdk sdkmanager semgrep sendmail sensors sentry seq serve serverless sesh setxkbmap sf sfdx sftp
  sg shards shc shfmt shotwell shred siege signal sinfo singularity sk skaffold skopeo slack slim slurp smartctl smbclient
  smem smerge sml snakemake snap snapcraft snapper snmpwalk snort snyk solana solc sonar sops sox spack spago spark-shell
  speedtest sphinx spin spotify spring spt spyder sqlcmd sqlfluff sqlite sqlmap sqlplus sqlx squeue squid srm srun ssh-agent
  sshd sshfs sshpass sshuttle sslscan st stack starship startx stata steam step stern stk storm stress streamlink
  streamlit stripe stunnel stylelint stylua subl supabase supervisorctl surf surge svgo sw_vers sway swaymsg swc swift swiftc
  swig swipl sxhkd sxiv syft symfony synaptic syncthing sysbench systeminfo tabix tac tailscale talosctl taplo task tasklist
  tcc tclsh tcpflow teams tectonic telepresence tensorboard terminator termux terragrunt terser tesseract tex tfenv tflint
  tfsec tftp thor thunar thunderbird tidy tilix tilt timeshift timew tini tint2 tkn tlmgr tlp tmate tmuxinator tmuxp tofu
  toilet tokei tomcat toolbox topgrade tor tox tracepath traefik trans transmission trash travis tre trino trivy truffle
  ts ts-node tsc tsh tshark tslint tsp tsx tup turbo twine twm typeorm typora typos typst udisksctl ufw ug ugrep umount unar
  uncrustify unison units unix2dos unoconv upower upx urxvt usql utop uvicorn uvx uwsgi vagrant vala valac vale valet vault
  vboxmanage vcpkg vd vegeta velero venv vercel verilator vgs vhs vi vifm view vimdiff vips virsh virt-manager virtualbox
  virtualenv visidata vit vite vitest viu vivaldi vmstat vmware vnc vncviewer vnstat volta vsce vscode vue vvp wal wandb
  wasm-pack wasmer wasmtime watchexec watchman watson waybar wdiff webpack weechat west wezterm wg wg-quick whiptail wifi
  wine winecfg winetricks winget wireshark wish wkhtmltopdf wl-copy wl-paste wmctrl wmic wofi wp wpa_cli wpscan wrangler
  wrk wscat wsl wslpath wslview wt wuzz x11vnc xampp xbacklight xbps-install xcalc xclip xclock xcodebuild xcopy xcrun
  xdotool xdpyinfo xelatex xev xeyes xfreerdp xh xhost xinit xinput xkill xmake xmllint xmodmap xmonad xonsh xournal xpdf
  xplr xprop xrandr xrdb xsel xset xsltproc xsv xterm xvfb xxd xz yabai yacc yadm yamllint yaourt yapf yard yasm yast yay
  yazi ykman yo yosys youtube-dl ytfzf yum z3 zap zathura zdb zed zeek zellij zenity zenmap zfs zig zinit zk zls zola zoom
  zopfli zpool zplug zx zypper

# Packages of PyPI, in the form that compares: lower case, with dashes.
python: >
  absl-py accelerate aiobotocore aiodns aiofiles aiogram aiohttp aiomysql aioredis aiosqlite albumentations alembic altair
  amqp annotated-types ansible ansible-core ansible-lint anthropic anyio apache-airflow apache-beam appdirs apscheduler
  argcomplete argon2-cffi argparse arrow asgiref astroid astropy async-timeout asyncio asyncpg asyncssh attrs authlib
  autoflake autopep8 av awscli aws-cdk-lib azure-cli azure-core azure-identity azure-storage-blob babel backoff bandit
  bcrypt beautifulsoup4 behave biopython bitarray bitsandbytes black bleach blessed blinker bokeh boto boto3 botocore
  bottle bpython brotli bs4 build cachetools cartopy catboost cattrs cbor2 ccxt celery certbot certifi cffi channels chardet
  charset-normalizer cherrypy chromadb click cloudpickle cmake colorama coloredlogs colorlog conan conda configparser
  confluent-kafka cookiecutter coverage croniter cryptography cssselect cupy customtkinter cvxpy cycler cython dash dask
  databases dataclasses dataclasses-json datasets dateparser dbt-core debugpy decorator deepdiff deepspeed defusedxml
  deprecated diffusers dill discord discord-py diskcache distlib distro dj-database-url django django-allauth
  django-cors-headers django-crispy-forms django-debug-toolbar django-environ django-extensions django-filter django-redis
  django-storages djangorestframework djangorestframework-simplejwt dlib dnspython docker docker-compose docopt docutils
  docx2txt dotenv duckdb dvc easyocr ecdsa einops elasticsearch email-validator emoji esptool et-xmlfile evaluate eventlet
  fabric factory-boy faiss-cpu faker falcon fastai fastapi fastavro fastparquet fasttext feedparser ffmpeg-python filelock
  fiona fire firebase-admin flake8 flash-attn flask flask-cors flask-login flask-mail flask-migrate flask-restful
  flask-socketio flask-sqlalchemy flask-wtf flax flit flower folium fonttools fpdf fpdf2 freezegun fsspec ftfy future
  fuzzywuzzy gdal gdown gensim geopandas geopy gevent gitpython glances google-api-python-client google-auth
  google-cloud-bigquery google-cloud-storage google-generativeai googletrans gradio graphene graphviz greenlet grpcio
  grpcio-tools gspread gtts gunicorn gym gymnasium h11 h2 h5py hatch hatchling holidays html2text html5lib httpcore httpie
  httplib2 httptools httpx huggingface-hub humanize hydra-core hypercorn hypothesis icecream idna imageio imbalanced-learn
  importlib-metadata imutils inflect iniconfig invoke ipdb ipykernel ipython ipywidgets isodate isort itsdangerous jax
  jaxlib jedi jieba jinja2 jira jmespath joblib json5 jsonlines jsonpickle jsonschema jupyter jupyterhub jupyterlab jwt
  kafka-python kaggle kaleido keras keyboard keyring kivy kombu kubernetes langchain langchain-community langchain-core
  langchain-openai langdetect langgraph lark ldap3 levenshtein librosa lightgbm lightning litellm llama-cpp-python
  llama-index llvmlite locust loguru lxml lz4 mako manim markdown markupsafe marshmallow matplotlib maturin mccabe mcp
  mediapipe meson minio mistune mkdocs mkdocs-material mlflow mock molecule mongoengine more-itertools moto motor moviepy
  mpi4py mpmath msal msgpack multidict mutagen mypy mysql mysql-connector mysql-connector-python mysqlclient nbconvert
  nbformat neo4j nest-asyncio netaddr netcdf4 netifaces netmiko networkx ninja nltk nose nose2 notebook nox nuitka numba
  numexpr numpy oauthlib ollama omegaconf onnx onnxruntime open3d openai openai-whisper opencv-contrib-python opencv-python
  opencv-python-headless openpyxl opentelemetry-api optuna orjson ortools packaging paho-mqtt pandas pandoc panel papermill
  paramiko passlib pathlib pathspec patsy pdf2image pdfkit pdfminer pdfplumber pdm peewee peft pendulum pexpect
  phonenumbers pika pillow pint pip pip-tools pipdeptree pipenv pipreqs pipx platformdirs platformio playsound playwright
  plotly plotnine pluggy ply poetry polars praw pre-commit prefect prettytable prometheus-client prompt-toolkit prophet
  protobuf psutil psycopg psycopg2 psycopg2-binary pulp pwntools py py4j pyarrow pyasn1 pyaudio pyautogui pybind11 pycairo
  pycocotools pycodestyle pycountry pycparser pycrypto pycryptodome pycurl pydantic pydantic-settings pydocstyle pydot pydub
  pyfiglet pyflakes pygame pygithub pyglet pygments pygobject pyinstaller pyjwt pylint pymc pymongo pymssql pymupdf pymysql
  pynacl pynput pynvim pyodbc pyopengl pyopenssl pyotp pyparsing pypdf pypdf2 pyperclip pyproj pyqt5 pyqt6 pyramid pyright
  pyserial pyside2 pyside6 pysimplegui pysocks pyspark pytesseract pytest pytest-asyncio pytest-cov pytest-django
  pytest-mock pytest-timeout pytest-xdist python-dateutil python-decouple python-docx python-dotenv python-jose
  python-lsp-server python-magic python-multipart python-pptx python-slugify python-socketio python-telegram-bot
  pytorch-lightning pyttsx3 pytube pytz pyusb pywin32 pyyaml pyzmq qiskit qrcode quart rapidfuzz rasterio ray rdflib rdkit
  redis regex reportlab requests requests-html requests-mock requests-oauthlib requests-toolbelt responses retry rich rope
  rq rsa ruamel-yaml ruff s3fs s3transfer safetensors sagemaker sanic scapy schedule schema scikit-image scikit-learn scipy
  scons scrapy seaborn selenium semver sentence-transformers sentencepiece sentry-sdk serial setuptools setuptools-scm sh
  shap shapely simplejson six sklearn slack-sdk sniffio snowflake-connector-python sortedcontainers sounddevice soundfile
  soupsieve spacy speechrecognition speedtest-cli sphinx sphinx-rtd-theme spotipy spyder sqlalchemy sqlmodel sqlparse
  starlette statsmodels streamlit stripe structlog supervisor sympy tables tabulate telethon tenacity tensorboard
  tensorboardx tensorflow tensorflow-gpu termcolor textblob textual theano tiktoken timm tinydb tk tokenizers toml tomli
  tomlkit toolz torch torchaudio torchmetrics torchtext torchvision tornado tox tqdm traitlets transformers trimesh trio
  triton trl tweepy twilio twine twisted typeguard typer types-requests typing typing-extensions tzdata tzlocal ujson
  ultralytics umap-learn unidecode urllib3 uv uvicorn uvloop uwsgi validators virtualenv virtualenvwrapper vllm waitress
  wandb watchdog watchfiles wcwidth weasyprint web3 webdriver-manager websocket-client websockets werkzeug wget wheel
  whitenoise wikipedia wordcloud wrapt wtforms wxpython xarray xformers xgboost xlrd xlsxwriter xlwt xmltodict xxhash
  yamllint yapf yarl yfinance youtube-dl yt-dlp zarr zipp zstandard

# Python's own modules.
standard: >
  abc argparse array ast asyncio atexit base64 binascii bisect builtins bz2 calendar cmath cmd code codecs collections
  colorsys concurrent configparser contextlib contextvars copy csv ctypes curses dataclasses datetime dbm decimal difflib
  dis doctest email enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc getopt getpass
  gettext glob graphlib grp gzip hashlib heapq hmac html http imaplib importlib inspect io ipaddress itertools json keyword
  linecache locale logging lzma mailbox marshal math mimetypes mmap multiprocessing numbers operator optparse os pathlib
  pdb pickle pkgutil platform plistlib poplib pprint profile pstats pty pwd queue random re readline resource runpy sched
  secrets select selectors shelve shlex shutil signal site smtplib socket socketserver sqlite3 ssl stat statistics string
  struct subprocess sys sysconfig syslog tarfile tempfile termios textwrap threading time timeit tkinter token tokenize
  tomllib trace traceback tracemalloc tty turtle types typing unicodedata unittest urllib uuid venv warnings wave weakref
  webbrowser wsgiref xml xmlrpc zipfile zlib zoneinfo

# What `python -m` runs without any package.
modules: >
  ast asyncio base64 cProfile calendar code compileall dis doctest ensurepip ftplib gzip http.server idlelib inspect
  json.tool mimetypes pdb pickle pickletools pip platform profile pstats py_compile pydoc random site smtplib sqlite3
  sysconfig tabnanny tarfile timeit tkinter tokenize trace turtle turtledemo unittest uuid venv webbrowser zipapp zipfile

cargo: >
  actix-rt actix-web ahash anyhow arc-swap argon2 arrayvec askama assert_cmd async-std async-trait axum base64 bat bevy
  bincode bindgen bitflags blake3 bottom bytemuck byteorder bytes cargo-audit cargo-binstall cargo-deny cargo-edit
  cargo-expand cargo-generate cargo-make cargo-nextest cargo-outdated cargo-update cargo-watch cbindgen cc cfg-if chrono
  clap clap_complete color-eyre colored config console criterion cross crossbeam crossbeam-channel crossterm csv ctrlc
  dashmap derive_builder derive_more dialoguer diesel diesel_cli dioxus directories dirs dotenv dotenvy eframe egui either
  env_logger exa eyre eza fastrand fd-find flate2 fnv futures futures-util getrandom git-delta git2 glam glob half
  handlebars hashbrown heck hex hmac http humantime hyper hyperfine iced ignore image indexmap indicatif indoc insta
  itertools itoa js-sys json jsonwebtoken just lazy_static leptos lettre libc log lru md5 mdbook memchr memmap2 miette mime
  mio mockall mongodb nalgebra native-tls ndarray nix nom notify num num-bigint num-traits num_cpus once_cell openssl
  parking_lot paste pest petgraph pin-project plotters polars postgres predicates pretty_assertions proc-macro2 proptest
  prost pyo3 quick-xml quote rand rand_chacha rand_core ratatui rayon redis regex reqwest ring ripgrep rocket ron rstest
  rusqlite rust_decimal rustls rustyline sccache scraper sdl2 sea-orm semver serde serde_derive serde_json serde_with
  serde_yaml sha1 sha2 slab sled smallvec smol socket2 sqlx sqlx-cli starship structopt strum syn sysinfo tar tauri
  tauri-cli tempfile tera termcolor termion thiserror time tokei tokio tokio-postgres tokio-stream tokio-tungstenite
  tokio-util toml tonic tower tower-http tracing tracing-subscriber trunk unicode-segmentation unicode-width ureq url uuid
  validator walkdir warp wasm-bindgen wasm-pack web-sys wgpu which winapi windows winit yew zeroize zip zoxide zstd

# Systems' packages. Those in packages.yaml need no entry.
system: >
  alacritty alsa-utils apache2 apache2-utils apt-file apt-transport-https aptitude arandr audacity autojump avahi-daemon
  base-devel bash bash-completion bind9 binutils blender blueman bluez bluez-utils bridge-utils bspwm build-essential bzip2
  ca-certificates calibre certbot chromium chromium-browser chrony cifs-utils clamav clang-format clang-tidy conky conky-all
  containerd coreutils cron cryptsetup cups dconf-editor default-jdk default-jre dialog discord dkms dmenu dnsmasq dnsutils
  docker-ce docker-compose docker-compose-plugin dosfstools doxygen dunst efibootmgr elixir epel-release erlang ethtool
  evince exfatprogs exiftool fail2ban fakeroot feh filezilla findutils firefox firefox-esr firewalld flameshot flatpak
  fontconfig fonts-firacode fonts-noto fonts-powerline fortune fuse fuse3 gcc-multilib geany gedit gettext gfortran
  ghostscript git-lfs gitk gnome-shell gnome-terminal gnome-tweaks gnupg gnupg2 golang google-chrome gparted grep grub
  gzip haproxy hdparm httpd hyprland i3 i3-wm i3status inkscape inotify-tools inxi iproute2 iptables iputils-ping iterm2
  jenkins kdenlive keepassxc kitty krita libboost-all-dev libbz2-dev libc6-dev libcurl4-openssl-dev libffi-dev libfuse2
  libgl1 libglib2.0-dev libgmp-dev libgtk-3-dev libjpeg-dev liblzma-dev libncurses-dev libncurses5-dev libpng-dev libpq-dev
  libreadline-dev libreoffice libsdl2-dev libsqlite3-dev libssl-dev libtool libudev-dev libvirt libx11-dev libxml2
  libxml2-dev libxslt1-dev libyaml-dev lightdm linux-firmware linux-headers lld lldb llvm lm-sensors locales locate
  logrotate lolcat lsb-release lshw lua luarocks lvm2 lxc man-db manpages mariadb mariadb-client mariadb-server mdadm meld
  memcached mesa mesa-utils minicom mlocate mongodb moreutils mosquitto mplayer mutt mysql-client mysql-server nautilus
  netcat network-manager networkmanager nfs-common nftables nitrogen nodejs noto-fonts ntfs-3g ntp nvidia nvidia-driver
  nvidia-utils obs-studio octave okular openjdk openjdk-11-jdk openjdk-17-jdk openjdk-21-jdk openjdk-8-jdk openssh-server
  openssl openvpn parted pass patch pavucontrol pciutils perl php-cli php-curl php-fpm php-gd php-mbstring php-mysql php-xml
  php-zip phpmyadmin picom pipewire pkg-config pkgconf plocate polybar poppler-utils postfix postgresql postgresql-contrib
  powertop procps protobuf protobuf-compiler psmisc pulseaudio pyenv python python-is-python3 python3-dev python3-numpy
  python3-pip python3-setuptools python3-tk python3-venv qbittorrent qemu qemu-kvm qemu-system r-base rabbitmq-server rbenv
  readline redis-server reflector remmina rofi rsyslog ruby-dev ruby-full rustup samba scrot sddm sed smartmontools snapd
  software-properties-common sox spotify squid sshfs sshpass starship steam supervisor sway synaptic syncthing sysstat tar
  telegram-desktop terminator tesseract-ocr texlive texlive-full thunar thunderbird tilix timeshift tlp tor transmission
  tzdata ubuntu-desktop ubuntu-restricted-extras ufw unattended-upgrades usbutils util-linux vagrant virt-manager
  virtualbox virtualenv vsftpd watch watchman waybar wine wireguard wireshark wl-clipboard xclip xdg-utils xdotool xfce4
  xorg xorg-server xorg-xinit xrdp xsel xterm xvfb xz xz-utils yay zathura zlib zlib1g-dev zsh-autosuggestions
  zsh-syntax-highlighting

# Packages of npm that are run rather than depended on, and so are missing from npm-high-impact.
npm: >
  create-astro create-expo-app create-next-app create-nuxt-app create-react-app create-remix create-svelte create-vite
  create-vue degit express-generator http-server json-server live-server localtunnel netlify-cli nodemon npkill npm-check
  npm-check-updates pm2 serve shadcn typescript-language-server vercel

# What people call a thing, and the name that works.
other-programs: >
  angular=ng apache=apachectl awscli=aws azure=az chrome=google-chrome elixirc=elixir golang=go graphviz=dot haskell=ghc
  homebrew=brew httpie=http imagemagick=magick kubernetes=kubectl maven=mvn mercurial=hg miniconda=conda anaconda=conda
  mongodb=mongosh neovim=nvim netcat=nc nodejs=node nushell=nu postgres=psql postgresql=psql powershell=pwsh redis=redis-cli
  ripgrep=rg rust=rustc sublime=subl subversion=svn typescript=tsc vscode=code chocolatey=choco helix=hx
  gcc++=g++ mkfile=touch password=passwd g=git k=kubectl tf=terraform
other-python: >
  attr=attrs beautifulsoup=beautifulsoup4 crypto=pycryptodome cv2=opencv-python dateutil=python-dateutil fitz=pymupdf
  git=gitpython mysqldb=mysqlclient opencv=opencv-python openssl=pyopenssl pil=pillow pytorch=torch
  rest-framework=djangorestframework skimage=scikit-image sklearn=scikit-learn win32api=pywin32 yaml=pyyaml
other-modules: SimpleHTTPServer=http.server CGIHTTPServer=http.server httpserver=http.server Tkinter=tkinter pip3=pip

git-settings: >
  branch.autosetuprebase branch.sort color.ui commit.gpgsign commit.template commit.verbose core.autocrlf core.editor
  core.eol core.excludesfile core.filemode core.hookspath core.ignorecase core.longpaths core.pager core.quotepath
  core.safecrlf core.sshcommand core.symlinks core.whitespace credential.helper credential.username diff.algorithm
  diff.colormoved diff.tool fetch.prune gpg.format gpg.program help.autocorrect http.postbuffer http.proxy http.sslverify
  https.proxy init.defaultbranch merge.conflictstyle merge.ff merge.tool pull.ff pull.rebase push.autosetupremote
  push.default push.followtags rebase.autosquash rebase.autostash remote.origin.url rerere.enabled safe.directory
  submodule.recurse tag.gpgsign user.email user.name user.signingkey

# Variables that programs read, which are set before a command.
variables: >
  AWS_ACCESS_KEY_ID AWS_DEFAULT_REGION AWS_PROFILE AWS_REGION AWS_SECRET_ACCESS_KEY BROWSER CARGO_HOME CARGO_TARGET_DIR CC
  CFLAGS CGO_ENABLED CI CLASSPATH CPPFLAGS CUDA_HOME CUDA_VISIBLE_DEVICES CXX CXXFLAGS DATABASE_URL DEBIAN_FRONTEND DEBUG
  DESTDIR DISPLAY DJANGO_SETTINGS_MODULE DOCKER_BUILDKIT DOCKER_HOST EDITOR FLASK_APP FLASK_DEBUG FLASK_ENV GIT_AUTHOR_DATE
  GIT_COMMITTER_DATE GIT_DIR GIT_EDITOR GIT_PAGER GIT_SSH_COMMAND GIT_TRACE GO111MODULE GOARCH GOFLAGS GOOS GOPATH GOPROXY
  GOROOT HOME HOST HTTPS_PROXY HTTP_PROXY JAVA_HOME JAVA_OPTS KUBECONFIG LANG LANGUAGE LC_ALL LC_CTYPE LDFLAGS LDLIBS
  LD_LIBRARY_PATH LD_PRELOAD LOG_LEVEL MAKEFLAGS MIX_ENV NODE_DEBUG NODE_ENV NODE_OPTIONS NODE_PATH NO_COLOR NO_PROXY
  OMP_NUM_THREADS PAGER PATH PKG_CONFIG_PATH PORT PREFIX PYTHONHOME PYTHONPATH PYTHONUNBUFFERED RACK_ENV RAILS_ENV RUSTFLAGS
  RUST_BACKTRACE RUST_LOG SHELL TERM TF_LOG TMPDIR TZ VERBOSE VISUAL
