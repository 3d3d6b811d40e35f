#!/usr/bin/env bash
# Makes models/hindi.karaka. Run it from the project's root after `cargo build --release`.
set -euo pipefail
source scripts/data.sh

TREEBANKS=(--treebank "$HDTB/news-train.conll" --treebank "$HDTB/stories-train.conll")
$KARAKA generate --count 120000 --seed 2 --wordnet "$DATA/wordnet" "${TREEBANKS[@]}" --text "$DATA/text" \
  "${EXCLUDE[@]}" -o "$WORK/generated.conllu"
$KARAKA generate --count 0 --rewrites 8 "${TREEBANKS[@]}" -o "$WORK/rewritten.conllu"

COMMON=("${REAL[@]}" "${DEV[@]}" "${GENERATED[@]}" "${REWRITTEN[@]}" --class-targets "$DATA/wordnet")
$KARAKA train "${COMMON[@]}" --epochs 22 --dropout 0.27 -o "$WORK/first.karaka"
$KARAKA self-label --model "$WORK/first.karaka" "$DATA/text" "${EXCLUDE[@]}" -o "$WORK/self-labelled.conllu"
$KARAKA train "${COMMON[@]}" "${SELF_LABELLED[@]}" --init "$WORK/first.karaka" --teacher "$WORK/first.karaka" \
  --epochs 16 --dropout 0.35 --learning-rate 0.003 --seed 2 --name Hindi --licence "CC BY-NC-SA 4.0" \
  --credit "Hindi Dependency Treebank (LTRC, IIIT Hyderabad, and the Hindi-Urdu Treebank project); Hindi WordNet (CFILT, IIT Bombay); text from Tatoeba contributors and Pratham Books" \
  -o models/hindi.karaka
