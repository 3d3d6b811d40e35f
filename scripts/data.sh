# Shared by the other scripts. DATA is the folder of treebanks that docs/training.md describes.
DATA=${DATA:-../shared/data}
WORK=${WORK:-target/training}
KARAKA=${KARAKA:-target/release/karaka}
PYTHON=${PYTHON:-python3}
HDTB=$DATA/hdtb
REAL=(--train "$HDTB/news-train.conll" --train "$HDTB/stories-train.conll@3")
DEV=(--dev "$HDTB/news-dev.conll" --dev "$HDTB/stories-dev.conll")
CASES=$DATA/../cases
EXCLUDE=(--exclude "$CASES/classroom.tsv" --exclude "$CASES/hard.tsv" --exclude "$CASES/school.tsv"
  --exclude "$CASES/pasted.tsv" --exclude "$CASES/ud.tsv"
  --exclude tests/data/textbook-dev.tsv --exclude tests/data/constructions.tsv --exclude tests/data/hard-dev.tsv)
SMALL=(--hidden 64 --embedding 48 --buckets 4096 --epochs 6 --batch-tokens 600 --dropout 0.15 --learning-rate 0.006)
mkdir -p "$WORK"
# Training frees and asks for the same large blocks at every step, so glibc should keep them.
export MALLOC_MMAP_THRESHOLD_=4000000000 MALLOC_TRIM_THRESHOLD_=4000000000

# stage COMMAND... runs once: $WORK/times lists the stages that have ended, with their seconds.
stage() {
  if grep -qs "^$*	" "$WORK/times"; then return; fi
  local start=$SECONDS
  "$@"
  printf '%s\t%s\n' "$*" $((SECONDS - start)) >>"$WORK/times"
}

# part CONDITION FILE... prints the sentences that meet the awk CONDITION, in which n counts them from 1.
part() { awk "BEGIN { RS = \"\"; ORS = \"\\n\\n\" } { n = NR } $1" "${@:2}"; }

# train MODEL FLAGS... goes on from the model's checkpoint, if there is one.
train() {
  local resume=()
  if [ -f "$1.checkpoint" ]; then resume=(--resume); fi
  $KARAKA train "${@:2}" "${resume[@]}" -o "$1"
}
