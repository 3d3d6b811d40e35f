#!/usr/bin/env bash
# Writes the counterparts of the papers' tables to docs/results, from the built-in model. Name parts to write only those.
set -euo pipefail
source scripts/data.sh

xzcat "$DATA"/gum/*.conllu.xz >"$WORK/gum.conllu"
$KARAKA report --train "$HDTB/news-train.conll" --dev "$HDTB/news-dev.conll" --test "$HDTB/news-test.conll" \
  --wordnet "$DATA/wordnet" --gum "$WORK/gum.conllu" --labels data/coreference --treebanks "$HDTB" -o docs/results "$@"
