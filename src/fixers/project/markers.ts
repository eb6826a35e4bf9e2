import type {Context} from '../../context/types.js'

/** What a tool needs in the folder that it is run in. */
export interface Marker {
  files: string[]
  /** Names the folder, so that the shell can stay where it is. */
  flag?: string
  /** It finds them in the folders above too. */
  looksUp?: boolean
  /** Arguments with which it needs no project, or is told where that is. */
  unless: RegExp
}

const NODE: Marker = {
  files: ['package.json'],
  looksUp: true,
  unless:
    /^(?:init|create|dlx|exec|x|view|info|login|config|cache|global)\b|(?:^| )(?:-g|--global|--prefix|--cwd|-C|-w)\b/,
}
const COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml']

const MARKERS: Record<string, Marker> = {
  bun: NODE,
  bundle: {files: ['Gemfile'], looksUp: true, unless: /^(?:init|gem|config)\b/},
  cargo: {
    files: ['Cargo.toml'],
    looksUp: true,
    unless: /^(?:new|init|install|uninstall|search|login)\b|--manifest-path/,
  },
  composer: {files: ['composer.json'], unless: /^(?:init|create-project|global|self-update)\b/},
  docker: {files: COMPOSE_FILES, looksUp: true, unless: /^(?!compose )|(?:^| )(?:-f|--file|-p)\b/},
  'docker-compose': {files: COMPOSE_FILES, looksUp: true, unless: /(?:^| )(?:-f|--file|-p)\b/},
  flutter: {files: ['pubspec.yaml'], unless: /^(?!run|build|test|pub)/},
  git: {files: ['.git'], looksUp: true, unless: /^(?:init|clone|config|help|version|ls-remote|-)/},
  go: {files: ['go.mod', 'go.work'], looksUp: true, unless: /^(?:install|env|version|help|mod init)\b|\.go\b/},
  gradle: {
    files: ['build.gradle', 'build.gradle.kts', 'settings.gradle'],
    looksUp: true,
    unless: /^init\b|(?:^| )-p\b/,
  },
  just: {files: ['justfile', 'Justfile'], looksUp: true, unless: /(?:^| )(?:-f|--justfile)\b/},
  make: {files: ['Makefile', 'makefile', 'GNUmakefile'], flag: '-C', unless: /(?:^| )(?:-[fC]|--file|--directory)/},
  mix: {files: ['mix.exs'], unless: /new\b|^local\.|^archive/},
  mvn: {files: ['pom.xml'], unless: /archetype|(?:^| )(?:-f|--file)\b/},
  ninja: {files: ['build.ninja'], flag: '-C', unless: /(?:^| )-[fC]/},
  npm: NODE,
  pnpm: NODE,
  poetry: {files: ['pyproject.toml'], looksUp: true, unless: /^(?:new|init|self|config)\b/},
  rails: {files: ['config/application.rb'], looksUp: true, unless: /^new\b/},
  terraform: {files: ['main.tf', '.terraform'], unless: /^(?:version|login|-chdir)/},
  uv: {files: ['pyproject.toml'], looksUp: true, unless: /^(?!sync|add|remove|lock|build)/},
  vagrant: {files: ['Vagrantfile'], looksUp: true, unless: /^(?:init|box|plugin|global-status)\b/},
  yarn: NODE,
}

export function markerOf(program: string): Marker | undefined {
  return Object.hasOwn(MARKERS, program) ? MARKERS[program] : undefined
}

/** Whether the tool would find its project from the working folder. */
export function hasProject({files: names, looksUp}: Marker, {files}: Context): boolean {
  return names.some((name) => (looksUp ? files.isAbove(name) : files.kind(name)))
}
