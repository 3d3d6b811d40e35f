"""Makes new text for a language that has only a treebank: the encoder, as it was pretrained, changes some words.

The teacher knows its treebank by heart, so it needs other sentences, with other words, to show what it has learnt.
"""

import argparse
import random
import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import torch
from transformers import AutoModelForMaskedLM, AutoTokenizer

import treebank
from network import ENCODER, PRECISION, batches
from treebank import Sentence

BATCH_WORDS = 400
CHANGED_SHARE = 0.35
CANDIDATES = 30
"""A new piece is drawn from this many of the likeliest."""
TEMPERATURE = 1.3
DRAWS = 6
"""Sentences made from each pass of the encoder."""
WORD_START = "▁"


def script(text: str) -> str:
    """The script that all of `text` is in, or nothing."""
    if not all(unicodedata.category(letter)[0] in "LM" for letter in text):
        return ""
    names = {unicodedata.name(letter, "?").split()[0] for letter in text}
    return names.pop() if len(names) == 1 else ""


class Varier:
    """Changes only the first piece of a word, so that a long word keeps its endings."""

    def __init__(self, own_script: str, precision: torch.dtype) -> None:
        self.script = own_script
        self.tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self.model = AutoModelForMaskedLM.from_pretrained(ENCODER).eval().to(precision)
        vocabulary: dict[str, int] = self.tokenizer.get_vocab()
        self.openings = sorted(piece for piece in vocabulary if self.can_change(piece))
        rows = torch.tensor([vocabulary[piece] for piece in self.openings])
        decoder = self.model.lm_head.decoder
        decoder.weight = torch.nn.Parameter(decoder.weight[rows])
        decoder.bias = torch.nn.Parameter(decoder.bias[rows])

    def can_change(self, piece: str) -> bool:
        return piece.startswith(WORD_START) and script(piece[1:]) == self.script

    def masked(self, forms: list[str]) -> tuple[list[int], dict[int, str]]:
        """The encoder's input, and what is left of each masked word, by its place in `forms`."""
        pieces = [self.tokenizer.cls_token]
        endings = {}
        for place, form in enumerate(forms):
            first, *rest = self.tokenizer.tokenize(form) or [self.tokenizer.unk_token]
            if self.can_change(first) and form.startswith(first[1:]) and random.random() < CHANGED_SHARE:
                endings[place] = form.removeprefix(first[1:])
                first = self.tokenizer.mask_token
            pieces += [first, *rest]
        return self.tokenizer.convert_tokens_to_ids([*pieces, self.tokenizer.sep_token]), endings

    def vary(self, sentences: list[Sentence]) -> Iterator[list[str]]:
        texts = [[word.form for word in sentence.words] for sentence in sentences]
        masked = [self.masked(forms) for forms in texts]
        batch = self.tokenizer.pad({"input_ids": [ids for ids, _ in masked]}, return_tensors="pt")
        states = self.model.roberta(**batch).last_hidden_state[batch["input_ids"] == self.tokenizer.mask_token_id]
        scores, likeliest = self.model.lm_head(states).float().topk(CANDIDATES)
        drawn = likeliest.gather(1, (scores / TEMPERATURE).softmax(-1).multinomial(DRAWS, replacement=True))
        for choices in drawn.T.tolist():
            openings = (self.openings[choice][1:] for choice in choices)
            for forms, (_, endings) in zip(texts, masked, strict=True):
                yield [next(openings) + endings[at] if at in endings else form for at, form in enumerate(forms)]


def as_conllu(forms: list[str]) -> str:
    return "".join(f"{number}\t{form}" + "\t_" * 8 + "\n" for number, form in enumerate(forms, 1)) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tokens", nargs="+", type=Path, metavar="CONLLU")
    parser.add_argument("--words", type=int, required=True, help="about how many words to make")
    parser.add_argument("-o", "--out", type=Path, required=True)
    args = parser.parse_args()
    random.seed(1)
    torch.manual_seed(1)

    sentences = [sentence for path in args.tokens for sentence in treebank.read(path)]
    scripts = Counter(script(word.form) for sentence in sentences for word in sentence.words)
    varier = Varier(next(name for name, _ in scripts.most_common() if name), getattr(torch, PRECISION))
    passes = max(1, round(args.words / (DRAWS * scripts.total())))
    groups = batches(sorted(sentences * passes, key=lambda sentence: len(sentence.words)), BATCH_WORDS)
    with torch.inference_mode():
        varied = [forms for group in groups for forms in varier.vary(group)]
    random.shuffle(varied)
    args.out.write_text("".join(map(as_conllu, varied)), encoding="utf-8")


if __name__ == "__main__":
    main()
