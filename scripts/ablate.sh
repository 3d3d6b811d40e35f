#!/usr/bin/env bash
# Prints the ablation in docs/results.md. It needs the data that scripts/train-hindi.sh leaves in $WORK.
set -euo pipefail
source scripts/data.sh

figure() { $KARAKA eval --json --parser graph --model "$2" "$3" | grep -o "\"$1\":[0-9.]*" | cut -d: -f2; }

# step NAME TITLE FLAGS... A model that is already there is kept.
step() {
  local model=$WORK/$1.karaka
  [ -f "$model" ] || $KARAKA train "${REAL[@]}" "${DEV[@]}" "${SMALL[@]}" "${@:3}" -o "$model"
  echo "| $2 | $(figure las "$model" "$HDTB/news-dev.conll") | $(figure las "$model" "$HDTB/stories-dev.conll")" \
    "| $(figure right "$model" tests/data/textbook-dev.tsv) |"
}

$KARAKA self-label "$DATA/text" "${EXCLUDE[@]}" -o "$WORK/self-labelled.conllu"
GENERATED=(--train "$WORK/generated.conllu@0.07")
REWRITTEN=(--train "$WORK/rewritten.conllu@0.2")
SELF_LABELLED=(--train "$WORK/self-labelled.conllu@0.5")
CLASSES=(--class-targets "$DATA/wordnet")
echo "| Training | news-dev LAS | stories-dev LAS | Textbook arcs right |"
echo "| --- | --- | --- | --- |"
step basic "Stops, quotes and scrambling" --augment basic
step base-paninian "+ lone clauses, post-verbal and dropped arguments"
step generated "+ generated trees" "${GENERATED[@]}"
step rewritten "+ rewritten trees" "${GENERATED[@]}" "${REWRITTEN[@]}"
step classes "+ WordNet classes as a target" "${GENERATED[@]}" "${REWRITTEN[@]}" "${CLASSES[@]}"
step self "+ self-labelled text" "${GENERATED[@]}" "${REWRITTEN[@]}" "${CLASSES[@]}" "${SELF_LABELLED[@]}"
