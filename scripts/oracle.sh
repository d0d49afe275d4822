#!/usr/bin/env bash
# Writes test/libstdcxx/expected.txt anew. It needs g++ with libstdc++.
set -euo pipefail
cd "$(dirname "$0")/../test/libstdcxx"
program=$(mktemp)
trap 'rm -f "$program"' EXIT
g++ -std=c++23 -D_GLIBCXX_ASSERTIONS -o "$program" expected.cpp
"$program" > expected.txt
