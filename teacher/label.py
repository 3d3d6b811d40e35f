"""Has the teacher label tokenised text. The same command, run again, goes on from the last part that it wrote."""

import argparse
import re
import time
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor
from ufal.chu_liu_edmonds import chu_liu_edmonds

import treebank
from network import PRECISION, Teacher, batches, load
from treebank import FEATURE, Sentence

BATCH_WORDS = 500
PART_SENTENCES = 4000
LONGEST = 80
"""Tokens of a sentence. What is longer is mostly a list."""
SHARED_WORDS = 8
"""A sentence that has this many words running in common with an excluded one is left out too."""
LEAST_CHANCE = 0.02
"""A head or label less likely than this is not written."""
ONE_ROOT = 1000.0
"""Taken from the score of every arc from the root, so that the best tree has only one."""


def plain_words(text: str) -> list[str]:
    """Without punctuation, or the marks that writers use as they please."""
    letters = unicodedata.normalize("NFD", text).replace("\u093c", "").replace("ँ", "ं")
    return "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in letters).split()


def runs(words: list[str]) -> set[str]:
    """Each run of `SHARED_WORDS` words; of a shorter sentence, the whole."""
    return {" ".join(words[start : start + SHARED_WORDS]) for start in range(max(1, len(words) - SHARED_WORDS + 1))}


def usable(sentences: Iterator[Sentence], excluded: list[Path]) -> Iterator[Sentence]:
    """Each sentence once, unless it is excluded, too long, or not mostly in an Indian script."""
    lines = [line for path in excluded for line in path.read_text(encoding="utf-8").splitlines()]
    barred = {run for line in lines for run in runs(plain_words(line.split("\t")[0]))}
    seen = set()
    for sentence in sentences:
        words = plain_words(" ".join(word.form for word in sentence.words))
        foreign = sum(bool(re.search("[A-Za-z0-9]", word)) for word in words)
        is_prose = 2 * foreign < len(words) and len(sentence.words) <= LONGEST
        if is_prose and " ".join(words) not in seen and barred.isdisjoint(runs(words)):
            seen.add(" ".join(words))
            yield sentence


def best_tree(chances: Tensor) -> list[int]:
    """A head for each node, given `[dependent, head]`."""
    scores = chances.double().clamp(min=1e-12).log()
    scores[:, 0] -= ONE_ROOT
    heads: list[int] = chu_liu_edmonds(scores.contiguous().numpy())[0]
    return [0, *heads[1:]]


def opinion(chances: list[float], names: list[str]) -> str:
    """The likely classes with their chances; nothing if there is only one."""
    likely = [f"{name}:{chance:.2f}" for name, chance in zip(names, chances, strict=False) if chance >= LEAST_CHANCE]
    return ",".join(likely) if len(likely) > 1 else ""


def row(number: int, form: str, head: int, label: str, tags: dict[str, str], opinions: dict[str, str]) -> str:
    def joined(pairs: dict[str, str]) -> str:
        return "|".join(f"{name}={value}" for name, value in pairs.items() if value) or "_"

    feats = joined({name.removeprefix(FEATURE): value for name, value in tags.items() if name.startswith(FEATURE)})
    misc = joined({"ChunkId": tags.get("chunk", ""), "ChunkType": tags.get("role", ""), **opinions})
    columns = [number, form, "_", tags.get("upos", "_"), tags.get("xpos", "_"), feats, head, label, "_", misc]
    return "\t".join(map(str, columns)) + "\n"


def label(teacher: Teacher, sentences: list[Sentence]) -> Iterator[str]:
    """Each sentence as CoNLL-U."""
    names = teacher.inventory.labels
    batch = teacher.batch(sentences)
    states = teacher.encode(batch)
    arcs = teacher.arcs(states, batch).softmax(-1)
    heads = torch.zeros(batch.nodes.shape, dtype=torch.long)
    for index, nodes in enumerate(batch.nodes.sum(1).tolist()):
        heads[index, :nodes] = torch.tensor(best_tree(arcs[index, :nodes, :nodes]))
    root = names.index("main" if "main" in names else "root")
    scores = teacher.labels(states, heads)
    # The root's label is for the root alone.
    labels = scores.masked_fill((torch.arange(len(names)) == root) != (heads == 0)[..., None], -1e4).softmax(-1)
    tags = {name: scores.argmax(-1).tolist() for name, scores in teacher.tags(states).items()}

    numbers = [str(node) for node in range(heads.shape[1])]
    for index, sentence in enumerate(sentences):
        rows = ["# origin = distilled, model-labelled\n"]
        own_heads, own_labels = heads[index].tolist(), labels[index].argmax(-1).tolist()
        for node, word in enumerate(sentence.words, 1):
            values = {name: teacher.inventory.columns[name][found[index][node]] for name, found in tags.items()}
            opinions = {
                "Heads": opinion(arcs[index, node].tolist(), numbers),
                "Labels": opinion(labels[index, node].tolist(), names),
            }
            rows.append(row(node, word.form, own_heads[node], names[own_labels[node]], values, opinions))
        yield "".join(rows) + "\n"


def label_part(teacher: Teacher, sentences: list[Sentence]) -> str:
    """In their own order, although they are labelled in order of length, which needs little padding."""
    ordered = sorted(sentences, key=teacher.length)
    labelled = [text for group in batches(ordered, BATCH_WORDS) for text in label(teacher, group)]
    texts = {id(sentence): text for sentence, text in zip(ordered, labelled, strict=True)}
    return "".join(texts[id(sentence)] for sentence in sentences)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tokens", type=Path, metavar="CONLLU")
    parser.add_argument("--teacher", type=Path, required=True)
    parser.add_argument("--exclude", action="append", default=[], type=Path, help="a sentence a line, up to a tab")
    parser.add_argument("--all", action="store_true", help="leave no sentence out, as scoring needs")
    parser.add_argument("--parts", type=int, help=f"stop after this many parts of {PART_SENTENCES} sentences")
    parser.add_argument("--precision", choices=["bfloat16", "float32"], default=PRECISION)
    parser.add_argument("-o", "--out", type=Path, required=True, help="a folder, for a file each part")
    args = parser.parse_args()

    teacher = load(args.teacher).eval().to(getattr(torch, args.precision))
    read = treebank.read(args.tokens)
    sentences = list(read if args.all else usable(read, args.exclude))
    args.out.mkdir(parents=True, exist_ok=True)
    for start in range(0, len(sentences), PART_SENTENCES)[: args.parts]:
        path = args.out / f"{start // PART_SENTENCES:03}.conllu"
        if path.exists():
            continue
        part = sentences[start : start + PART_SENTENCES]
        began = time.process_time()
        with torch.inference_mode():
            text = label_part(teacher, part)
        partial = args.out.with_suffix(".partial")
        partial.write_text(text, encoding="utf-8")
        partial.replace(path)
        words = sum(len(sentence.words) for sentence in part)
        print(f"{path}: {words} words, CPU {time.process_time() - began:.0f} s", flush=True)


if __name__ == "__main__":
    main()
