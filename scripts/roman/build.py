"""Learns Roman typing from the folders `roman`, `corpus` and `text`, and writes www/content/roman.bin."""

import argparse
import itertools
import lzma
import math
import re
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

import ngrams
from align import UNIT, Pair, align
from packing import LONGEST_WORD, pack

ROOT = Path(__file__).resolve().parents[2]
HINDI_WORD = re.compile("[\u0904-\u0939][\u0900-\u094f]*")
TOKEN = re.compile("[\u0900-\u0963]+|[^\\s\u0900-\u0963]")
START = ""
"""Stands for the word before a line's first, and for anything that is not a word."""

HELD_OUT = 5
"""With --hold-out, one sentence in this many is not learnt from."""
GENERAL = {
    "sentences": 15.0,
    "everyday": 3.0,
    "wikipedia": 1.0,
    "hiner": 1.0,
    "ilner": 1.0,
    "fiction": 0.4,
    "bible": 0.15,
}
"""What a use of a word counts for in each text, for Hindi at large."""
EVERYDAY = {"everyday": 1.0, "schoolbook": 2.0, "fiction": 0.03, "dialogue": 0.05}
"""The same for the Hindi of chats and schoolbooks."""
GENERAL_SHARE = 0.15
"""The share of everyday Hindi that is drawn from Hindi at large."""
EVERYDAY_WORDS = 6_000
LISTED_USES = 20.0
"""A word in data/hindi/typing.tsv counts as used this much more."""
LISTED_TYPINGS = 3

WORDS = 50_000
LEAST_GRAPHONE_USES = 4
MOST_COPIES = 2
"""A typing counts this often at most in the letter model, which is for rare words."""
ORDER = 4
LEAST_GAIN = 4.0
ATTESTED = 11_000
NEIGHBOURS = 32_500
SPELLING_SHARE = 0.75
"""How much of the cost of a word's own letters is given back, to turn the joint cost into a conditional one."""
PRIOR_TYPINGS = 1.5
"""How many attested spellings of a word the letter model is worth."""
WELL_TYPED = 6
"""The typings of a word from which its usual spellings are taken to be known."""
COMMON_WORDS = 400
RARE_RIVAL = 6.0
"""A word that is this many nats dearer than another with its spelling needs no context to be told from it."""

Sentence = list[Pair]


def normal(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\u200b-\u200d\ufeff]", "", text))


def is_word(word: str) -> bool:
    return bool(HINDI_WORD.fullmatch(word)) and len(word) <= LONGEST_WORD


def rows(text: str) -> list[list[str]]:
    return [line.split("\t") for line in normal(text).splitlines() if "\t" in line and not line.startswith("#")]


def read_sentences(path: Path) -> list[Sentence]:
    blocks = path.read_text(encoding="utf-8").split("\n\n")
    return [[(typed.lower(), word) for word, typed in rows(block)] for block in blocks]


def count_typings(folder: Path, sentences: list[Sentence], listed: list[Pair]) -> Counter[Pair]:
    typings = Counter(pair for sentence in sentences for pair in sentence)
    for path in sorted(folder.glob("words-*.tsv")):
        for word, typed, count in rows(path.read_text(encoding="utf-8")):
            typings[typed, word] += int(count)
    # However often an encyclopedia's typists spelt a word otherwise, a listed spelling keeps a fair share.
    totals = totals_by_word(typings)
    typings.update({(typed, word): LISTED_TYPINGS + totals[word] // 30 for typed, word in listed})
    is_roman = re.compile(f"[a-z]{{1,{LONGEST_WORD}}}").fullmatch
    return Counter(
        {(typed, word): count for (typed, word), count in typings.items() if is_roman(typed) and is_word(word)}
    )


def totals_by_word(typings: Counter[Pair]) -> Counter[str]:
    totals: Counter[str] = Counter()
    for (_, word), count in typings.items():
        totals[word] += count
    return totals


def texts(data: Path, sentences: list[Sentence]) -> dict[str, str]:
    found = {path.name.split(".")[0]: lzma.decompress(path.read_bytes()).decode() for path in data.glob("corpus/*.xz")}
    everyday = [data / "text/tatoeba-hin.txt", *sorted(data.glob("text/pratham/[0-9]*.md"))]
    found["everyday"] = "\n".join(path.read_text(encoding="utf-8") for path in everyday)
    schoolbook = [ROOT / "data/hindi/nouns.tsv", *sorted(ROOT.glob("data/course/*.txt"))]
    found["schoolbook"] = "\n".join(path.read_text(encoding="utf-8") for path in schoolbook)
    found["sentences"] = "\n".join(" ".join(word for _, word in sentence) for sentence in sentences)
    return found


def count_neighbours(text: str) -> Counter[Pair]:
    """How often each word follows each other."""
    tokens = TOKEN.findall("।" + normal(text).replace("\n", "।"))
    words = {token: token if is_word(token) else START for token in set(tokens)}
    return Counter(itertools.pairwise(words[token] for token in tokens))


def listed_neighbours(spellings: list[list[str]]) -> Counter[Pair]:
    phrases = [phrase.split() for phrase, _ in spellings if " " in phrase]
    return Counter({(before, word): int(LISTED_USES) for before, word in phrases})


def mixed(counts: dict[str, Counter[Pair]], weights: dict[str, float]) -> dict[Pair, float]:
    mixture: dict[Pair, float] = defaultdict(float)
    for name, weight in weights.items():
        for pair, count in counts[name].items():
            mixture[pair] += weight * count
    return mixture


def word_chances(neighbours: dict[Pair, float], more_uses: dict[str, float], most: int) -> dict[str, float]:
    uses = defaultdict(float, more_uses)
    for (_, word), count in neighbours.items():
        uses[word] += count
    total = sum(uses.values())
    return {word: uses[word] / total for word in sorted(uses, key=lambda word: (-uses[word], word))[:most]}


def everyday_costs(general: dict[str, float], everyday: dict[str, float]) -> tuple[float, dict[str, float]]:
    """What everyday Hindi adds to the cost of any word, and of the listed ones."""
    ratios = {word: chance / general[word] for word, chance in everyday.items() if word in general}
    costs = {word: -math.log(GENERAL_SHARE + (1 - GENERAL_SHARE) * ratio) for word, ratio in ratios.items()}
    return -math.log(GENERAL_SHARE), costs


class Letters:
    """The joint model of Roman letters and Devanagari, and the model of Devanagari alone that it implies."""

    def __init__(self, typings: Counter[Pair]) -> None:
        aligned = align(sorted(typings))
        uses = Counter(graphone for row in aligned.values() for graphone in row)
        self.graphones = [("", ""), *(pair for pair, count in uses.most_common() if count >= LEAST_GRAPHONE_USES)]
        ids = {pair: index for index, pair in enumerate(self.graphones)}
        self.rows = {
            pair: [ids[part] for part in row] for pair, row in aligned.items() if row and set(row) <= ids.keys()
        }
        self.joint = ngrams.learn(
            [row for pair, row in self.rows.items() for _ in range(min(typings[pair], MOST_COPIES))], ORDER, LEAST_GAIN
        )
        self.units: dict[str, int] = defaultdict(itertools.count(1).__next__)
        self.devanagari = ngrams.learn([self.numbered(word) for _, word in self.rows], ORDER, LEAST_GAIN)

    def numbered(self, word: str) -> list[int]:
        return [self.units[unit] for unit in UNIT.findall(word)]

    def refund(self, word: str) -> float:
        return SPELLING_SHARE * self.devanagari.total_cost(self.numbered(word))

    def chance(self, pair: Pair) -> float:
        """Of the typing, given the word, as the reader of the table will reckon it."""
        return math.exp(self.refund(pair[1]) - self.joint.total_cost(self.rows[pair])) if pair in self.rows else 0.0


def unseen_share(typed: int) -> float:
    """The share of a word's typings that is left to the letter model, once so many have been seen."""
    return PRIOR_TYPINGS / (typed + PRIOR_TYPINGS) if typed >= WELL_TYPED else 1.0


def attested_costs(
    typings: Counter[Pair], chances: dict[str, float], everyday: dict[str, float], letters: Letters
) -> dict[Pair, float]:
    """The whole cost of the typings that would otherwise be most underrated, those of everyday words first."""
    totals = totals_by_word(typings)
    costs, worth = {}, {}
    for pair, count in typings.items():
        word = pair[1]
        # Some of Dakshina's words stand beside the typing of their neighbour, so a lone typing may be no such thing.
        if word in chances and (count > 1 or totals[word] < WELL_TYPED):
            modelled = min(1.0, letters.chance(pair))
            seen = (count - 0.5 + PRIOR_TYPINGS * modelled) / (totals[word] + PRIOR_TYPINGS)
            shortfall = math.log(seen / (modelled * unseen_share(totals[word]) + 1e-12))
            costs[pair] = -math.log(seen * chances[word])
            worth[pair] = (seen * max(chances[word], 3 * everyday.get(word, 0.0))) ** 0.3 * min(8.0, shortfall - 1.0)
    return {pair: costs[pair] for pair in sorted(costs, key=lambda pair: -worth[pair])[:ATTESTED] if worth[pair] > 0}


def rivalled(typings: Counter[Pair], chances: dict[str, float]) -> set[str]:
    """The words that share a spelling with another of like frequency."""
    totals = totals_by_word(typings)
    by_spelling = defaultdict(list)
    for (typed, word), count in typings.items():
        if word in chances:
            by_spelling[typed].append((chances[word] * count / totals[word], word))
    words = set()
    for rivals in by_spelling.values():
        likely = [word for chance, word in rivals if chance > max(rivals)[0] * math.exp(-RARE_RIVAL)]
        words.update(likely if len(likely) > 1 else [])
    return words


def neighbour_costs(
    counts: dict[Pair, float], chances: dict[str, float], rivals: set[str]
) -> dict[str, tuple[float, dict[str, float]]]:
    """For each word, what it adds to the cost of the word after it: of any word, and of the listed ones."""
    totals: dict[str, float] = defaultdict(float)
    for (before, _), count in counts.items():
        totals[before] += count
    # A word that never follows a common one is evidence too.
    common = sorted(chances, key=lambda word: -chances[word])[:COMMON_WORDS]
    seen = {pair: count for pair, count in counts.items() if count >= 2 and pair[0] in chances and pair[1] in chances}
    counts = {pair: 0.0 for pair in itertools.product(common, common)} | seen
    gains = {}
    for (before, word), count in counts.items():
        if word in rivals or before in rivals:
            expected = totals[before] * chances[word] + 1e-9
            gain = count * math.log((count + 1e-9) / expected) - count + expected
            gains[before, word] = gain * (1.0 if word in rivals else 0.3)
    shares: dict[str, dict[str, float]] = defaultdict(dict)
    for before, word in sorted(gains, key=lambda pair: (-gains[pair], pair))[:NEIGHBOURS]:
        shares[before][word] = max(counts[before, word] - 0.5, 0.5) / (totals[before] + 2)

    def costs(after: dict[str, float]) -> tuple[float, dict[str, float]]:
        backoff = (1 - sum(after.values())) / (1 - sum(chances[word] for word in after))
        return -math.log(backoff), {word: -math.log(share / chances[word]) for word, share in after.items()}

    return {before: costs(after) for before, after in shares.items()}


def table(typings: Counter[Pair], listed: list[Pair], counts: dict[str, Counter[Pair]], letters: Letters) -> bytes:
    listed_uses = {word: LISTED_USES for _, word in listed}
    totals = totals_by_word(typings)
    general = mixed(counts, GENERAL)
    chances = word_chances(general, {word: 1.0 for _, word in typings} | listed_uses, WORDS)
    everyday = word_chances(mixed(counts, EVERYDAY), listed_uses, EVERYDAY_WORDS)
    return pack(
        letters.graphones,
        letters.joint,
        words={word: -math.log(chances[word] * unseen_share(totals[word])) - letters.refund(word) for word in chances},
        attested=attested_costs(typings, chances, everyday, letters),
        everyday=everyday_costs(chances, everyday),
        neighbours=neighbour_costs(general, chances, rivalled(typings, chances)),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds the three")
    parser.add_argument("--hold-out", type=Path, metavar="TSV", help="keep back some sentences, and write them here")
    parser.add_argument("-o", "--out", type=Path, default=ROOT / "www/content/roman.bin")
    args = parser.parse_args()

    sentences = read_sentences(args.data / "roman/sentences-dev.tsv")
    if args.hold_out:
        held = [[" ".join(column) for column in zip(*pairs, strict=True)] for pairs in sentences[::HELD_OUT] if pairs]
        args.hold_out.write_text("".join(f"{typed}\t{words}\n" for typed, words in held), encoding="utf-8")
        del sentences[::HELD_OUT]
    spellings = rows((ROOT / "data/hindi/typing.tsv").read_text(encoding="utf-8"))
    listed = [(typed, word) for word, typings in spellings for typed in typings.split()]
    typings = count_typings(args.data / "roman", sentences, listed)
    counts = {name: count_neighbours(text) for name, text in texts(args.data, sentences).items()}
    counts["everyday"].update(listed_neighbours(spellings))
    args.out.write_bytes(table(typings, listed, counts, Letters(typings)))


if __name__ == "__main__":
    main()
