#!/usr/bin/env bash
# Installs the clients from PyPI, npm and conda-forge, and the linters of their steps, under target/interop.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
to=$here/../../../target/interop

mkdir -p "$to/node"
python3 -m venv "$to/python"
"$to/python/bin/pip" install --quiet --requirement "$here/python/requirements.txt"

micromamba create --quiet --yes --prefix "$to/conda" --override-channels --channel conda-forge \
  --no-deps rclone=1.73.3

cp "$here/node/package.json" "$here/node/package-lock.json" "$to/node"
cd "$to/node"
npm ci --ignore-scripts --no-audit --no-fund --no-update-notifier
