# shellcheck shell=sh
# Functions for the `setup` of a rule's example. All of them stay inside its scratch folder.

# A repository on the branch main, with notes.txt committed.
repo() {
  git init -q .
  git symbolic-ref HEAD refs/heads/main
  commit notes.txt
}

# Adds a line to a file and commits it.
commit() {
  echo "${2:-$1}" >>"$1"
  git add -- "$1"
  git commit -q -m "Change $1"
}

# A repository whose main branch tracks the remote origin.
origin() {
  repo
  git clone -q --bare . ../server.git
  git remote add origin ../server.git
  git fetch -q
  git branch -q -u origin/main
}

# Puts a commit on the remote's main branch that this clone has not seen.
elsewhere() {
  git clone -q ../server.git ../colleague
  (cd ../colleague && commit "$1" theirs && git push -q)
}

# A branch with one commit of its own; main stays checked out.
branch() {
  git checkout -q -b "$1"
  commit "${2:-$1.txt}" "$1"
  git checkout -q main
}

# An edit of a tracked file that is not committed.
edit() {
  echo more >>"${1:-notes.txt}"
}

# A stand-in for a program that a rule's {{shell}} asks. It prints the other arguments, one a line.
program() {
  name=$1
  shift
  printf '%s\n' "$@" >"../bin/$name.txt"
  # shellcheck disable=SC2016
  printf '#!/bin/sh\ncat "$0.txt"\n' >"../bin/$name"
  chmod +x "../bin/$name"
}
