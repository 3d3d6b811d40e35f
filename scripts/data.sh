# Shared by the other scripts. DATA is the folder of treebanks that docs/training.md describes.
DATA=${DATA:-../shared/data}
WORK=${WORK:-target/training}
KARAKA=${KARAKA:-target/release/karaka}
HDTB=$DATA/hdtb
REAL=(--train "$HDTB/news-train.conll" --train "$HDTB/stories-train.conll@3")
DEV=(--dev "$HDTB/news-dev.conll" --dev "$HDTB/stories-dev.conll")
GENERATED=(--train "$WORK/generated.conllu@0.07")
REWRITTEN=(--train "$WORK/rewritten.conllu@0.2")
SELF_LABELLED=(--train "$WORK/self-labelled.conllu@0.5")
CASES=$DATA/../cases
EXCLUDE=(--exclude "$CASES/classroom.tsv" --exclude "$CASES/hard.tsv" --exclude "$CASES/school.tsv"
  --exclude "$CASES/pasted.tsv" --exclude "$CASES/ud.tsv"
  --exclude tests/data/textbook-dev.tsv --exclude tests/data/constructions.tsv --exclude tests/data/hard-dev.tsv)
SMALL=(--hidden 64 --embedding 48 --buckets 4096 --epochs 6 --batch-tokens 600 --dropout 0.15 --learning-rate 0.006)
mkdir -p "$WORK"
