"""Word vectors from tokenised text: each word's neighbours by PPMI, reduced by SVD (Levy and Goldberg, 2014)."""

import argparse
from collections import Counter
from pathlib import Path

import torch
from torch import Tensor

import treebank

WORDS = 20_000
NEIGHBOURS = 1000
"""Only this many of the commonest words are told apart as neighbours."""
PLACES = (-2, -1, 1, 2)
SPREAD = 0.15
"""The root mean square of a vector's numbers."""


def association(text: Tensor, words: int) -> Tensor:
    """`[word, place and neighbour]`. In `text`, the number `words` stands for any rarer word."""
    width = NEIGHBOURS + 1
    cells = [text * width + text.roll(place).clamp(max=NEIGHBOURS) for place in PLACES]
    counts = torch.cat([cell.bincount(minlength=(words + 1) * width).view(-1, width) for cell in cells], 1).float()
    usual = counts.sum(0) ** 0.75
    ratios = counts / counts.sum(1, keepdim=True).clamp(min=1) / (usual / usual.sum() + 1e-9)
    return ratios.clamp(min=1).log()[:words]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tokens", nargs="+", type=Path, metavar="CONLLU")
    parser.add_argument("--width", type=int, default=64)
    parser.add_argument("-o", "--out", type=Path, required=True)
    args = parser.parse_args()
    torch.manual_seed(1)

    sentences = (sentence for path in args.tokens for sentence in treebank.read(path))
    forms = [form for sentence in sentences for form in ("", *(word.form for word in sentence.words))]
    ids = {form: number for number, (form, _) in enumerate(Counter(forms).most_common(WORDS))}
    table = association(torch.tensor([ids.get(form, len(ids)) for form in forms]), len(ids))
    left, strengths, _ = torch.svd_lowrank(table - table.mean(0), q=args.width, niter=4)
    vectors = torch.nn.functional.normalize(left * strengths.sqrt()) * SPREAD * args.width**0.5
    rows = [
        " ".join([form, *(f"{x:.4f}" for x in vector)])
        for form, vector in zip(ids, vectors.tolist(), strict=True)
        if form
    ]
    args.out.write_text("".join(f"{row}\n" for row in rows), encoding="utf-8")


if __name__ == "__main__":
    main()
