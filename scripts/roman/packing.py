"""The bytes of the typing table, which src/text/typing/table.rs reads. docs/formats.md describes them."""

from collections import defaultdict
from os.path import commonprefix

from align import Pair
from ngrams import Gram, Model

HEADER = """\
Karaka Roman typing 1
Learnt by scripts/roman from the Dakshina dataset (Roark and others, 2020), with word counts from Wikipedia's
contributors, Free Bibles India, HiNER (CFILT), IL-NER (LTRC), HDRS (Malviya and others), the Hindi Aesthetics Corpus
(Venugopal), Tatoeba contributors and Pratham Books.
Licence: CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/).

"""
STEPS_A_NAT = 4
LONGEST_WORD = 15
"""In characters, so that two lengths fit in a byte."""


def number(value: int) -> bytes:
    """Seven bits a byte, lowest first."""
    return bytes([value]) if value < 128 else bytes([value % 128 + 128]) + number(value // 128)


def cost(nats: float) -> bytes:
    return max(-128, min(127, round(nats * STEPS_A_NAT))).to_bytes(signed=True)


def spelling(text: str, before: str = "") -> bytes:
    """How much of the spelling before it stays, and the rest. Devanagari takes the upper half of a byte's range."""
    shared = len(commonprefix([text, before]))
    rest = [ord(c) if c.isascii() else ord(c) - 0x900 + 128 for c in text[shared:]]
    return bytes([16 * shared + len(rest), *rest])


def listed(entries: list[bytes]) -> bytes:
    return number(len(entries)) + b"".join(entries)


def by_steps(entries: dict[int, bytes]) -> bytes:
    """Each entry after the distance of its number from the one before."""
    keys = sorted(entries)
    return listed([number(key - before) + entries[key] for before, key in zip([0, *keys], keys, strict=False)])


def by_spelling(entries: list[tuple[str, bytes]]) -> bytes:
    earlier = ["", *(text for text, _ in entries)]
    return listed([spelling(text, before) + rest for before, (text, rest) in zip(earlier, entries, strict=False)])


def trie(model: Model) -> bytes:
    children = defaultdict(list)
    for gram in model.costs:
        children[gram[:-1]].append(gram)

    def below(context: Gram) -> bytes:
        if len(context) == model.order:
            return b""
        entries = {gram[-1]: cost(model.costs[gram]) + below(gram) for gram in children[context]}
        return by_steps(entries) + (cost(model.backoffs.get(context, 0.0)) if entries else b"")

    return number(model.order) + below(())


def pack(
    graphones: list[Pair],
    letters: Model,
    words: dict[str, float],
    attested: dict[Pair, float],
    everyday: tuple[float, dict[str, float]],
    neighbours: dict[str, tuple[float, dict[str, float]]],
) -> bytes:
    ids = {word: index for index, word in enumerate(sorted(words))}

    def extras(of_others: float, costs: dict[str, float]) -> bytes:
        return cost(of_others) + by_steps({ids[word]: cost(nats) for word, nats in costs.items()})

    parts = [
        HEADER.encode(),
        listed([spelling(typed) + spelling(units) for typed, units in graphones]),
        trie(letters),
        by_spelling([(word, cost(words[word])) for word in ids]),
        by_spelling([(typed, number(ids[word]) + cost(nats)) for (typed, word), nats in sorted(attested.items())]),
        extras(*everyday),
        by_steps({ids[word]: extras(*after) for word, after in neighbours.items()}),
    ]
    return b"".join(parts)
