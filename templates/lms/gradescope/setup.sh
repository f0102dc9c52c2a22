#!/usr/bin/env bash
# heatset itself is in this zip. Only the libraries that it needs are fetched.
set -euo pipefail
source=$(cd "$(dirname "$0")" && pwd)
if ! python3 -c "import ensurepip" 2>/dev/null; then
  apt-get update
  apt-get install -y python3 python3-venv
fi
python3 -m venv "$source/venv"
"$source/venv/bin/pip" install --quiet -r "$source/requirements.txt"
