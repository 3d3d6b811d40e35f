#!/usr/bin/env bash
# Makes models/hindi.karaka. Run it from the project's root after `cargo build --release`.
set -euo pipefail
source scripts/data.sh

TREEBANKS=(--treebank "$HDTB/news-train.conll" --treebank "$HDTB/stories-train.conll")
$KARAKA generate --count 160000 --seed 2 --wordnet "$DATA/wordnet" "${TREEBANKS[@]}" --text "$DATA/text" \
  "${EXCLUDE[@]}" -o "$WORK/generated.conllu"
$KARAKA generate --count 0 --rewrites 8 "${TREEBANKS[@]}" -o "$WORK/rewritten.conllu"

COMMON=("${REAL[@]}" "${DEV[@]}" "${GENERATED[@]}" "${REWRITTEN[@]}" --class-targets "$DATA/wordnet")
$KARAKA train "${COMMON[@]}" --epochs 22 --dropout 0.27 -o "$WORK/first.karaka"

# distil TEACHER FLAGS... trains on from TEACHER, which also labels plain text and sentences with swapped words.
distil() {
  $KARAKA self-label --model "$1" "$DATA/text" "${EXCLUDE[@]}" -o "$WORK/self-labelled.conllu"
  $KARAKA train "${COMMON[@]}" "${SELF_LABELLED[@]}" --init "$1" --teacher "$1" "${@:2}"
}
distil "$WORK/first.karaka" --epochs 16 --dropout 0.35 --learning-rate 0.003 --seed 2 -o "$WORK/second.karaka"
distil "$WORK/second.karaka" --epochs 6 --dropout 0.3 --learning-rate 0.0012 --seed 3 \
  --name Hindi --licence "CC BY-NC-SA 4.0" \
  --credit "Hindi Dependency Treebank (LTRC, IIIT Hyderabad, and the Hindi-Urdu Treebank project); Hindi WordNet (CFILT, IIT Bombay); text from Tatoeba contributors and Pratham Books" \
  -o models/hindi.karaka
