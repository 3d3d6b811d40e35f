#!/usr/bin/env bash
# Makes the Telugu, Tamil, Marathi and Urdu models. Each is trained from scratch and from a small Hindi model,
# and the better on dev goes to models/. Prints the dev scores in docs/results.md.
set -euo pipefail
source scripts/data.sh

las() { $KARAKA eval --json "$@" | grep -o '"las":[0-9.]*' | cut -d: -f2; }

for set in news-train news-dev; do $KARAKA convert --scheme ud "$HDTB/$set.conll" -o "$WORK/$set-ud.conllu"; done
[ -f "$WORK/base-ud.karaka" ] ||
  $KARAKA train --train "$WORK/news-train-ud.conllu" --dev "$WORK/news-dev-ud.conllu" "${SMALL[@]}" -o "$WORK/base-ud.karaka"
[ -f "$WORK/base-paninian.karaka" ] ||
  $KARAKA train "${REAL[@]}" "${DEV[@]}" "${SMALL[@]}" -o "$WORK/base-paninian.karaka"

# CC BY-SA cannot be combined with the Hindi treebank's NC licence, so Marathi starts from our generated Hindi alone.
$KARAKA generate --count 20000 | $KARAKA convert --scheme ud -o "$WORK/free.conllu"
$KARAKA generate --count 100 --seed 2 | $KARAKA convert --scheme ud -o "$WORK/free-dev.conllu"
[ -f "$WORK/base-free.karaka" ] ||
  $KARAKA train --train "$WORK/free.conllu@0.4" --dev "$WORK/free-dev.conllu" "${SMALL[@]}" -o "$WORK/base-free.karaka"

TELUGU=$DATA/telugu-paninian/iiit_hcu_intra_chunk_v1.conll
part 'n % 10 == 0' "$TELUGU" >"$WORK/telugu-test"
part 'n % 10 == 5' "$TELUGU" >"$WORK/telugu-dev"
part 'n % 5 != 0' "$TELUGU" >"$WORK/telugu-train"
part 'n % 8 == 0' "$DATA/ud/ur_udtb/ur_udtb-ud-dev.conllu" >"$WORK/urdu-dev"
part 'n % 8 != 0' "$DATA/ud/ur_udtb/ur_udtb-ud-dev.conllu" >"$WORK/urdu-train"
cp -f "$DATA/ud/ur_udtb/ur_udtb-ud-test.conllu" "$WORK/urdu-test"
for set in train dev test; do
  cp -f "$DATA/ud/ta_ttb/ta_ttb-ud-$set.conllu" "$WORK/tamil-$set"
  cp -f "$DATA/ud/mr_ufal/mr_ufal-ud-$set.conllu" "$WORK/marathi-$set"
done

# language NAME DRAWS LICENCE CREDIT FINE-TUNING-FLAGS...
language() {
  local id=${1,,} best=scratch parent=
  local common=(--train "$WORK/$id-train@$2" --dev "$WORK/$id-dev" --name "$1" --hidden 64 --embedding 48 --buckets 4096
    --epochs 10 --batch-tokens 300 --dropout 0.35 --learning-rate 0.005 --licence "$3")
  $KARAKA train "${common[@]}" --credit "$4" -o "$WORK/$id-scratch.karaka"
  [[ $6 == *base-free* ]] || parent="; fine-tuned from the Hindi Dependency Treebank (LTRC, IIIT Hyderabad)"
  $KARAKA train "${common[@]}" --credit "$4$parent" "${@:5}" -o "$WORK/$id-tuned.karaka"
  local scratch=$(las "$WORK/$id-dev" --model "$WORK/$id-scratch.karaka") tuned=$(las "$WORK/$id-dev" --model "$WORK/$id-tuned.karaka")
  if awk "BEGIN { exit !($tuned > $scratch) }"; then best=tuned; fi
  cp "$WORK/$id-$best.karaka" "models/$id.karaka"
  echo "| $1 | $scratch | $tuned | $best |"
}

echo "| Dev LAS | From scratch | Fine-tuned from Hindi | Shipped |"
echo "| --- | --- | --- | --- |"
language Marathi 10 "CC BY-SA 4.0" "UD Marathi-UFAL" --init "$WORK/base-free.karaka"
language Tamil 8 "CC BY-NC-SA 3.0" "UD Tamil-TTB" --init "$WORK/base-ud.karaka"
language Urdu 4 "CC BY-NC-SA 4.0" "UD Urdu-UDTB" --init "$WORK/base-ud.karaka" --transliterate
language Telugu 3 "CC BY-NC-SA 4.0" "Telugu treebank (LTRC, IIIT Hyderabad, and the University of Hyderabad)" --init "$WORK/base-paninian.karaka"
