"""Prints how much of a parse survives when its sentence is joined, misspelt or dressed as an exercise.

Each file holds a sentence a line, up to a tab. The parse of the clean sentence stands for the right one.
"""

import argparse
import random
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

POSTPOSITIONS = {"ने", "को", "से", "में", "पर", "का", "की", "के"}
SLIPS = {"में": "मे", "है": "हे", "नहीं": "नही", "और": "अौर", "गई": "गर्इ", "की": "कि", "हैं": "है", "हूँ": "हु"}
OPENINGS = ["1.", "12)", "(क)", "ख.", "(iv)", "ii.", "Q.1", "प्रश्न 2", "प्रश्न 3.", "उत्तर:", "उत्तर-", "•", "-", "👉", "##"]
ENDINGS = ["😀", "✅", "🙏🙏", "★"]
PAIRS = [("*", "*"), ("**", "**"), ("_", "_"), ("[", "]"), ("(", ")")]


class Word(NamedTuple):
    form: str
    tag: str
    head: int
    label: str


class Variant(NamedTuple):
    text: str
    forms: dict[int, str]
    """By its number in the clean sentence, how each word that is still a token is now written."""
    touched: list[int]
    """The words whose arcs are most at stake."""


def parse(command: list[str], lines: list[str]) -> list[list[Word]]:
    output = subprocess.run(command, input="\n".join(lines), capture_output=True, encoding="utf-8", check=True).stdout
    blocks = [[row.split("\t") for row in block.splitlines() if row[0] != "#"] for block in output.split("\n\n")]
    return [[Word(row[1], row[4], int(row[6]), row[7]) for row in rows] for rows in blocks if rows]


def joined(words: list[Word], _: random.Random) -> Variant:
    """Touches the nouns that take a postposition."""
    forms = {number: word.form for number, word in enumerate(words, 1)}
    hosts = [number for number, word in enumerate(words[:-1], 1) if word.tag in ("NN", "NNP")]
    hosts = [number for number in hosts if words[number].form in POSTPOSITIONS and words[number].head == number]
    for number in hosts:
        forms[number] += forms.pop(number + 1)
    return Variant(" ".join(forms.values()), forms, hosts)


def misspelt(words: list[Word], _: random.Random) -> Variant:
    """Touches the misspelt words, and the noun before a misspelt postposition."""
    forms = {number: SLIPS.get(word.form, word.form) for number, word in enumerate(words, 1)}
    slips = [number for number, word in enumerate(words, 1) if word.form in SLIPS]
    hosts = [words[number - 1].head for number in slips if words[number - 1].label == "lwg__psp"]
    return Variant(" ".join(forms.values()), forms, slips + hosts)


def dressed(words: list[Word], rng: random.Random) -> Variant:
    forms = {number: word.form for number, word in enumerate(words, 1)}
    pieces = list(forms.values())
    kind = rng.choice(["opening", "opening", "ending", "pair"])
    if kind == "opening":
        pieces.insert(0, rng.choice(OPENINGS))
    elif kind == "ending":
        pieces.append(rng.choice(ENDINGS))
    else:
        place = rng.choice([place for place, word in enumerate(words) if word.label != "rsym"] or [0])
        pieces[place] = pieces[place].join(rng.choice(PAIRS))
    return Variant(" ".join(pieces), forms, list(forms))


def kept_arcs(clean: list[Word], variant: Variant, parsed: list[Word]) -> dict[int, bool]:
    """Whether each word has the same head and label as before."""
    places = {0: 0}
    rest = list(enumerate(parsed, 1))[::-1]
    for number, form in variant.forms.items():
        while rest and rest[-1][1].form != form:
            rest.pop()
        if rest:
            places[number] = rest.pop()[0]

    def is_kept(number: int) -> bool:
        if number not in places:
            return False
        old, new = clean[number - 1], parsed[places[number] - 1]
        return (places.get(old.head), old.label) == (new.head, new.label)

    return {number: is_kept(number) for number in variant.forms}


def percent(outcomes: list[bool]) -> str:
    return f"{100 * sum(outcomes) / len(outcomes):.1f}"


def survival(command: list[str], clean: list[list[Word]], vary: Callable[[list[Word], random.Random], Variant]) -> str:
    """In the sentences that can be so varied, the share kept of all arcs, of the touched arcs, and of whole trees."""
    rng = random.Random(1)
    pairs = [(words, variant) for words in clean if (variant := vary(words, rng)).touched]
    arcs: list[bool] = []
    touched: list[bool] = []
    trees: list[bool] = []
    for (words, variant), parsed in zip(pairs, parse(command, [variant.text for _, variant in pairs]), strict=True):
        kept = kept_arcs(words, variant, parsed)
        arcs += kept.values()
        touched += [kept[number] for number in variant.touched]
        trees.append(all(kept.values()))
    return " | ".join(map(percent, [arcs, touched, trees]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--karaka", default="target/release/karaka")
    parser.add_argument("--model")
    args = parser.parse_args()
    command = [args.karaka, "parse", "--input", "lines", *(["--model", args.model] if args.model else [])]

    print("| Set | Change | All arcs | Touched arcs | Whole trees |\n| --- | --- | --- | --- | --- |")
    for path in args.files:
        lines = [line.split("\t")[0] for line in path.read_text(encoding="utf-8").splitlines()]
        clean = parse(command, [line for line in lines if line.strip() and not line.startswith("#")])
        for vary in (joined, misspelt, dressed):
            print(f"| {path.name} | {vary.__name__} | {survival(command, clean, vary)} |")


if __name__ == "__main__":
    main()
