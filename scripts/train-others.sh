#!/usr/bin/env bash
# Makes the Telugu, Tamil, Marathi and Urdu models, after train-hindi.sh has made its teacher. Each is trained with and
# without a teacher, and the better on dev goes to models/. Run again, it goes on from where it was stopped.
# Name languages to make only those. Prints the rows of the table in docs/results.md.
set -euo pipefail
source scripts/data.sh

HINDI_CREDIT="fine-tuned from the Hindi Dependency Treebank (LTRC, IIIT Hyderabad)"
TEACHER_CREDIT="taught by XLM-RoBERTa (Facebook AI)"

# base_NAME: a small Hindi network to start from.
base_ud() {
  for set in news-train news-dev; do $KARAKA convert --scheme ud "$HDTB/$set.conll" -o "$WORK/$set-ud.conllu"; done
  train "$WORK/base-ud.karaka" --train "$WORK/news-train-ud.conllu" --dev "$WORK/news-dev-ud.conllu" "${SMALL[@]}"
}

base_paninian() { train "$WORK/base-paninian.karaka" "${REAL[@]}" "${DEV[@]}" "${SMALL[@]}"; }

base_free() {
  $KARAKA generate --count 20000 | $KARAKA convert --scheme ud -o "$WORK/free.conllu"
  $KARAKA generate --count 100 --seed 2 | $KARAKA convert --scheme ud -o "$WORK/free-dev.conllu"
  train "$WORK/base-free.karaka" --train "$WORK/free.conllu@0.4" --dev "$WORK/free-dev.conllu" "${SMALL[@]}"
}

# keep LANGUAGE SET reads a set's trees, and writes them and their text.
keep() {
  mkdir -p "$WORK/$1"
  $KARAKA convert --surface -o "$WORK/$1/$2.conllu"
  awk -F'\t' '$1 ~ /^[0-9]+$/ { printf "%s ", $2 } !NF { print "" }' "$WORK/$1/$2.conllu" >"$WORK/$1/$2.txt"
}

sets() {
  local telugu=$DATA/telugu-paninian/iiit_hcu_intra_chunk_v1.conll urdu=$DATA/ud/ur_udtb/ur_udtb-ud
  part 'n % 10 == 0' "$telugu" | keep telugu test
  part 'n % 10 == 5' "$telugu" | keep telugu dev
  part 'n % 5 != 0' "$telugu" | keep telugu train
  keep urdu test <"$urdu-test.conllu"
  part 'n % 8 == 0' "$urdu-dev.conllu" | keep urdu dev
  part 'n % 8 != 0' "$urdu-dev.conllu" | keep urdu train
  for set in train dev test; do
    keep tamil $set <"$DATA/ud/ta_ttb/ta_ttb-ud-$set.conllu"
    keep marathi $set <"$DATA/ud/mr_ufal/mr_ufal-ud-$set.conllu"
  done
}

# teacher LANGUAGE EPOCHS
teacher() {
  local start=(--init "$WORK/teacher.pt" --new-language)
  # CC BY-SA cannot be combined with the Hindi treebank's NC licence.
  if [ "$1" = marathi ]; then start=(--layers 8); fi
  $PYTHON teacher/train.py "${start[@]}" --epochs "$2" --batch-words 200 --train "$WORK/$1/train.conllu" \
    --dev "$WORK/$1/dev.conllu" -o "$WORK/$1/teacher.pt" >&2
}

# label LANGUAGE: new sentences for the student, and the dev and test sets, to score the teacher by.
label() {
  local own=$WORK/$1
  $PYTHON teacher/vary.py "$own/train.conllu" --words 70000 -o "$own/varied.conllu"
  $PYTHON teacher/label.py "$own/varied.conllu" --teacher "$own/teacher.pt" --exclude "$own/dev.txt" \
    --exclude "$own/test.txt" -o "$own/labelled"
  for set in dev test; do
    $PYTHON teacher/label.py "$own/$set.conllu" --teacher "$own/teacher.pt" --all -o "$own/teacher-$set"
  done
} >&2

las() { $KARAKA eval --json "$@" | grep -o '"las":[0-9.]*' | cut -d: -f2; }

# language NAME TEACHER-EPOCHS DRAWS BASE LICENCE CREDIT FLAGS...
language() {
  local id=${1,,} draws=$3 base=$4 credit=$6
  local own=$WORK/$id
  local common=(--train "$own/train.conllu@$draws" --dev "$own/dev.conllu" --name "$1" --licence "$5" --epochs 10
    --init "$WORK/base-$base.karaka" --learning-rate 0.005 "${@:7}")
  stage "base_$base"
  stage teacher "$id" "$2"
  stage label "$id"
  [ -f "$own/alone.karaka" ] || train "$own/alone.karaka" "${common[@]}" --batch-tokens 300 --dropout 0.35 --credit "$credit"
  [ -f "$own/taught.karaka" ] || train "$own/taught.karaka" "${common[@]}" --batch-tokens 500 --dropout 0.25 \
    --train "$own/labelled" --words 4000 --credit "$credit; $TEACHER_CREDIT"

  local alone taught best=alone
  alone=$(las "$own/dev.conllu" --model "$own/alone.karaka")
  taught=$(las "$own/dev.conllu" --model "$own/taught.karaka")
  if awk "BEGIN { exit !($taught > $alone) }"; then best=taught; fi
  cp "$own/$best.karaka" "models/$id.karaka"
  echo "| $1 | $(las "$own/dev.conllu" --system "$own/teacher-dev") | $alone | $taught |"
}

marathi() { language Marathi 16 6 free "CC BY-SA 4.0" "UD Marathi-UFAL"; }
tamil() { language Tamil 10 4 ud "CC BY-NC-SA 3.0" "UD Tamil-TTB; $HINDI_CREDIT"; }
urdu() { language Urdu 6 3 ud "CC BY-NC-SA 4.0" "UD Urdu-UDTB; $HINDI_CREDIT" --transliterate; }
telugu() {
  language Telugu 6 3 paninian "CC BY-NC-SA 4.0" \
    "Telugu treebank (LTRC, IIIT Hyderabad, and the University of Hyderabad); $HINDI_CREDIT"
}

stage sets
if [ $# = 0 ]; then set -- marathi tamil urdu telugu; fi
for name in "$@"; do "$name"; done
