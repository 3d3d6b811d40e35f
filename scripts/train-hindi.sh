#!/usr/bin/env bash
# Makes models/hindi.karaka. Run it from the project's root after `cargo build --release`, with $PYTHON holding
# teacher/requirements.txt. Run again, it goes on from where it was stopped. Name stages to run only those.
set -euo pipefail
source scripts/data.sh

CREDIT="Hindi Dependency Treebank (LTRC, IIIT Hyderabad, and the Hindi-Urdu Treebank project); \
Hindi WordNet (CFILT, IIT Bombay); taught by XLM-RoBERTa (Facebook AI) on text from the Hindi Aesthetics Corpus, \
Wikipedia, Free Bibles India, IL-NER, HiNER, HDRS, Tatoeba and Pratham Books"

# trees: the treebank as it would be typed, and the generator's trees.
trees() {
  local treebanks=(--treebank "$HDTB/news-train.conll" --treebank "$HDTB/stories-train.conll")
  for set in {news,stories}-{train,dev}; do $KARAKA convert --surface "$HDTB/$set.conll" -o "$WORK/$set.conllu"; done
  $KARAKA generate --count 160000 --seed 2 --wordnet "$DATA/wordnet" "${treebanks[@]}" --text "$DATA/text" \
    "${EXCLUDE[@]}" -o "$WORK/generated.conllu"
  $KARAKA generate --count 0 --rewrites 8 "${treebanks[@]}" -o "$WORK/rewritten.conllu"
}

teacher() {
  $PYTHON teacher/train.py --layers 8 --epochs 3 --train "$WORK/news-train.conllu@0.8" \
    --train "$WORK/stories-train.conllu@2" --train "$WORK/generated.conllu@0.04" --train "$WORK/rewritten.conllu@0.04" \
    --dev "$WORK/news-dev.conllu" --dev "$WORK/stories-dev.conllu" -o "$WORK/teacher.pt"
}

# text: each source as shuffled sentences of tokens, so that any part of it is a fair sample.
text() {
  mkdir -p "$WORK/text" "$WORK/tokens"
  for file in "$DATA"/corpus/*.txt.xz; do xzcat "$file" >"$WORK/text/$(basename "$file" .txt.xz).txt"; done
  grep -hv '^[*#]' "$DATA"/text/tatoeba-hin.txt "$DATA"/text/pratham/*.md >"$WORK/text/everyday.txt"
  $PYTHON teacher/punctuate.py "$WORK/text/fiction.txt" --epochs 1 --learn-from "$WORK/text/bible.txt" \
    --learn-from "$WORK/text/ilner.txt" --learn-from "$WORK/text/everyday.txt" --learn-from "$WORK/text/everyday.txt" \
    -o "$WORK/text/fiction.txt"
  for file in "$WORK"/text/*.txt; do
    shuf --random-source="$HDTB/news-train.conll" "$file" |
      $KARAKA convert --input text --skip-bad -o "$WORK/tokens/$(basename "$file" .txt).conllu"
  done
}

vectors() { $PYTHON teacher/vectors.py "$WORK"/tokens/*.conllu "$WORK"/{news,stories}-train.conllu -o "$WORK/vectors.txt"; }

# label_source NAME. Labelling is fastest with a process to a core.
label_source() {
  OMP_NUM_THREADS=1 $PYTHON teacher/label.py "$WORK/tokens/$1.conllu" --teacher "$WORK/teacher.pt" "${EXCLUDE[@]}" \
    --exclude "$DATA"/hdtb-surface/news-dev.txt --exclude "$DATA"/hdtb-surface/stories-dev.txt -o "$WORK/labelled/$1"
}

label() {
  for source in wikipedia ilner hiner; do label_source "$source"; done &
  for source in fiction everyday dialogue bible; do label_source "$source"; done
  wait $!
}

# divide: every 25th sentence is kept from the student, for calibration. Those with a rare karaka are drawn more often,
# and so are those closest to what people parse.
divide() {
  local rare='/\t(k2g|k3|k4a|k5|rd|r6v|ras-[a-z0-9]+|[pjm]k1|k[0-9]u)\t/'
  mkdir -p "$WORK/unseen" "$WORK/seen"
  for source in "$WORK"/labelled/*/; do
    part 'n % 25 == 0' "$source"*.conllu >"$WORK/unseen/$(basename "$source").conllu"
    part 'n % 25 != 0' "$source"*.conllu >"$WORK/seen/$(basename "$source").conllu"
  done
  part "$rare" "$WORK"/seen/*.conllu >"$WORK/rare.conllu"
  part "!$rare" "$WORK"/seen/{everyday,ilner,hiner}.conllu >"$WORK/close.conllu"
  part "!$rare" "$WORK"/seen/{fiction,wikipedia,bible,dialogue}.conllu >"$WORK/common.conllu"
}

TREES=("${REAL[@]}" "${DEV[@]}" --train "$WORK/generated.conllu@0.14" --train "$WORK/rewritten.conllu@0.2"
  --class-targets "$DATA/wordnet" --augment slips)
TAUGHT=(--train "$WORK/common.conllu@0.13" --train "$WORK/close.conllu@0.5" --train "$WORK/rare.conllu@0.26")

student() {
  train "$WORK/student.karaka" "${TREES[@]}" "${TAUGHT[@]}" --vectors "$WORK/vectors.txt" \
    --epochs 12 --dropout 0.18 --batch-tokens 1400
}

again() {
  train "$WORK/again.karaka" "${TREES[@]}" "${TAUGHT[@]}" --init "$WORK/student.karaka" \
    --epochs 14 --dropout 0.18 --batch-tokens 2000 --learning-rate 0.003 --seed 3
}

finish() {
  train "$WORK/finished.karaka" "${TREES[@]}" --train "$WORK/common.conllu@0.03" --train "$WORK/close.conllu@0.1" \
    --train "$WORK/rare.conllu@0.05" --init "$WORK/again.karaka" --epochs 2 --dropout 0.2 --learning-rate 0.0007 --seed 2 \
    --name Hindi --licence "CC BY-NC-SA 4.0" --credit "$CREDIT"
}

calibrate() {
  local unseen=()
  for file in "$WORK"/unseen/*.conllu; do unseen+=(--distilled "$file"); done
  $KARAKA calibrate --model "$WORK/finished.karaka" "${DEV[@]}" "${unseen[@]}" -o "$WORK/calibrated.karaka"
}

coreference() {
  $KARAKA train-coreference --model "$WORK/calibrated.karaka" --labels data/coreference --treebanks "$HDTB" \
    --text "$WORK/text" -o models/hindi.karaka
}

if [ $# = 0 ]; then set -- trees teacher text vectors label divide student again finish calibrate coreference; fi
for name in "$@"; do stage "$name"; done
