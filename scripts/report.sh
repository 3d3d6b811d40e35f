#!/usr/bin/env bash
# Writes the counterparts of the papers' tables to docs/results, from the built-in model. Name parts to write only those.
set -euo pipefail
source scripts/data.sh

$KARAKA report --train "$HDTB/news-train.conll" --dev "$HDTB/news-dev.conll" --test "$HDTB/news-test.conll" \
  --wordnet "$DATA/wordnet" -o docs/results "$@"
