"""Puts commas and stops back into text that has lost them, having learnt from text that has them.

Without this a student would learn that a sentence of fiction has no punctuation.
"""

import argparse
import random
import re
import zlib
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor, nn

MARKS = ["", ",", "।", "?", "!"]
STOPS = MARKS[2:]
BUCKETS = 2**16
WIDTH = 64
BATCH = 64
LONGEST = 60
"""Words of a sentence that is learnt from."""
WORD_THEN_MARKS = re.compile(r"([^\s,।|?!;\"“”]+)([\s,।|?!;\"“”]*)")
QUOTED_SHARE = 0.5
"""How often the dash before speech becomes a comma and quotation marks."""

Example = tuple[list[str], list[int]]
"""Words, and the number of the mark after each."""


def examples(text: str) -> Iterator[Example]:
    """Each sentence that ends in a stop."""
    for line in text.splitlines():
        words: list[str] = []
        marks: list[int] = []
        for word, after in WORD_THEN_MARKS.findall(line):
            written = after.replace("|", "।").replace(";", ",")
            words.append(word)
            marks.append(max(number for number, mark in enumerate(MARKS) if mark in written))
            if MARKS[marks[-1]] in STOPS:
                if len(words) <= LONGEST:
                    yield words, marks
                words, marks = [], []


def rows(word: str) -> list[int]:
    """The embedding rows of a word and of its endings."""
    return [zlib.crc32(part.encode()) % BUCKETS for part in (word, f"-{word[-3:]}", f"--{word[-1:]}")]


class Punctuator(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.table = nn.Embedding(BUCKETS, WIDTH, sparse=True)
        nn.init.normal_(self.table.weight, std=0.1)
        self.lstm = nn.LSTM(WIDTH, WIDTH, batch_first=True, bidirectional=True)
        self.out = nn.Linear(2 * WIDTH, len(MARKS))

    def forward(self, sentences: list[list[str]]) -> Tensor:
        """`[sentence, word, mark]`, for sentences of one length."""
        numbers = torch.tensor([[rows(word) for word in words] for words in sentences])
        return self.out(self.lstm(self.table(numbers).sum(2))[0])


def by_length(lengths: list[int]) -> list[list[int]]:
    """The indices of `lengths`, in batches of one length."""
    groups: dict[int, list[int]] = {}
    for index, length in enumerate(lengths):
        groups.setdefault(length, []).append(index)
    return [group[start : start + BATCH] for group in groups.values() for start in range(0, len(group), BATCH)]


def learn(data: list[Example], epochs: int, rng: random.Random) -> Punctuator:
    model = Punctuator()
    dense = [*model.lstm.parameters(), *model.out.parameters()]
    optimizers = [torch.optim.SparseAdam(model.table.parameters(), 0.005), torch.optim.Adam(dense, 0.003)]
    batches = by_length([len(words) for words, _ in data]) * epochs
    rng.shuffle(batches)
    for batch in batches:
        scores = model([data[index][0] for index in batch])
        marks = torch.tensor([data[index][1] for index in batch])
        nn.functional.cross_entropy(scores.flatten(0, 1), marks.flatten()).backward()
        for optimizer in optimizers:
            optimizer.step()
            optimizer.zero_grad()
    return model


def punctuated(words: list[str], chances: Tensor, rng: random.Random) -> str:
    commas = (chances[:-1, MARKS.index(",")] > 0.5).tolist()
    stop = STOPS[int(chances[-1, -len(STOPS) :].argmax())]
    line = " ".join(word + mark for word, mark in zip(words, ["," * comma for comma in commas] + [stop], strict=True))
    # Two like words are a pair such as धीरे-धीरे that has lost its hyphen.
    line = re.sub(r"(?<!\S)(\S{3,}),? \1(?![^\s,।?!])", r"\1-\1", line)
    before, dash, speech = re.sub(r",? ?—,? ?", " — ", line).partition(" — ")
    return f"{before}, “{speech}”" if dash and rng.random() < QUOTED_SHARE else before + dash + speech


@torch.no_grad()
def restore(model: Punctuator, lines: list[str], rng: random.Random) -> list[str]:
    sentences = [line.split() for line in lines if line.strip()]
    restored = [""] * len(sentences)
    for batch in by_length([len(words) for words in sentences]):
        for index, chances in zip(batch, model([sentences[index] for index in batch]).softmax(-1), strict=True):
            restored[index] = punctuated(sentences[index], chances, rng)
    return restored


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="a sentence a line, with no punctuation")
    parser.add_argument("--learn-from", action="append", required=True, type=Path, metavar="TEXT")
    parser.add_argument("--epochs", type=int, default=2)
    parser.add_argument("-o", "--out", type=Path, required=True)
    args = parser.parse_args()
    torch.manual_seed(1)
    rng = random.Random(1)
    data = [example for path in args.learn_from for example in examples(path.read_text(encoding="utf-8"))]
    lines = restore(learn(data, args.epochs, rng), args.text.read_text(encoding="utf-8").splitlines(), rng)
    args.out.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


if __name__ == "__main__":
    main()
