"""Shortens Wiktionary's Hindi entries to one English gloss each, and writes www/content/glosses.tsv.

The folder holds glosses.tsv, whose rows are a word, its class and its senses, separated by tabs.
"""

import argparse
import re
import unicodedata
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

OUTPUT = Path(__file__).resolve().parent.parent / "www/content/glosses.tsv"
HEADER = """\
# English glosses of Hindi words: word, class, gloss. Built by scripts/glosses.py.
# From the English Wiktionary (https://en.wiktionary.org), by Wiktionary's contributors. The senses are shortened.
# Licence: CC BY-SA 3.0 (https://creativecommons.org/licenses/by-sa/3.0/).
"""

# Names get no gloss, and function words get theirs from data/hindi/glosses.tsv.
CLASSES = {"noun", "adj", "verb", "adv", "num"}
MOST_CHARACTERS = 20
MOST_WORDS = 3
# English that translates this many Hindi words is taken to be everyday English.
EVERYDAY = 4

HINDI_WORD = r"[\u0900-\u0963]+"
REFERENCE = re.compile(
    rf"(?:form of|synonym of|variant of|spelling of|short for) ({HINDI_WORD})(?: \(|$)", re.IGNORECASE
)
LABEL = re.compile(r"\(([^)]*)\)")
BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
PLAIN_ENGLISH = re.compile(r"[A-Za-z][A-Za-z' -]*")
# Labels of grammar or register, which do not make a sense a special one.
NEUTRAL = re.compile(r"transitive|countable|relational|literally|formal|anatomy|indeclinable")
# Labels of senses that a pupil will not meet, or should not be shown.
UNWANTED = re.compile(
    r"rare|uncommon|less common|obsolete|archaic|dated|dialect|slang|vulgar|derogatory|offensive|slur|euphemis"
    r"|Bombay|Delhi|in compounds|classical music|card games",
    re.IGNORECASE,
)
# Wording that describes a word or points to another, and does not translate it.
DESCRIPTION = re.compile(
    r"\b(form of|inflection|plural|participle|synonym|initialism|abbreviation|kind of|type of|species|variety of"
    r"|name of|used|etc|especially|usually|often|particularly|such as|any|which|who|that|something|someone)\b",
    re.IGNORECASE,
)


class Entry(NamedTuple):
    word: str
    word_class: str


class Sense(NamedTuple):
    """Synonyms that are short enough to be glosses, in Wiktionary's order."""

    glosses: list[str]
    is_special: bool


def read_entries(path: Path) -> dict[Entry, list[str]]:
    entries: dict[Entry, list[str]] = defaultdict(list)
    for line in unicodedata.normalize("NFC", path.read_text(encoding="utf-8")).splitlines():
        word, word_class, *senses = line.split("\t")
        if word_class in CLASSES and re.fullmatch(HINDI_WORD, word):
            entries[Entry(word, word_class)] += senses
    return dict(entries)


def label_of(sense: str) -> str:
    label = LABEL.match(sense)
    return label[1] if label else ""


def resolved(entry: Entry, entries: dict[Entry, list[str]]) -> list[str]:
    """The entry's wanted senses, with each "form of X" replaced by the senses of X."""
    senses = []
    for sense in entries[entry]:
        if UNWANTED.search(label_of(sense)):
            continue
        if reference := REFERENCE.search(sense):
            senses += entries.get(Entry(reference[1], entry.word_class), [])
        else:
            senses.append(sense)
    return [sense for sense in senses if not UNWANTED.search(label_of(sense))]


def is_gloss(text: str) -> bool:
    is_short = len(text) <= MOST_CHARACTERS and len(text.split()) <= MOST_WORDS
    return is_short and bool(PLAIN_ENGLISH.fullmatch(text)) and not DESCRIPTION.search(text)


def shorten(sense: str) -> Sense:
    label = label_of(sense)
    while BRACKETED.search(sense):
        sense = BRACKETED.sub("", sense)
    glosses = []
    for part in re.split(r"[,;:]", sense):
        text = re.sub(r"^(to|an?|the|act of) ", "", " ".join(part.split()).rstrip("."), flags=re.IGNORECASE)
        if is_gloss(text):
            glosses.append(text)
        elif len(text.split()) > MOST_WORDS:
            # After a definition, commas part its clauses and no longer synonyms.
            break
    return Sense(glosses, is_special=bool(label) and not NEUTRAL.search(label))


def translations(senses: dict[Entry, list[Sense]]) -> dict[str, set[str]]:
    """The Hindi words that each gloss translates."""
    words: dict[str, set[str]] = defaultdict(set)
    for entry, its_senses in senses.items():
        for sense in its_senses:
            for gloss in sense.glosses:
                words[gloss].add(entry.word)
    return words


def are_related(first: Sense, second: Sense, words: dict[str, set[str]]) -> bool:
    """Whether another Hindi word also has both senses, which is seldom so when a word has them by accident."""
    with_first = set().union(*(words[gloss] for gloss in first.glosses))
    with_second = set().union(*(words[gloss] for gloss in second.glosses))
    return len(with_first & with_second) > 1


def plainest(sense: Sense, words: dict[str, set[str]]) -> str:
    """The first synonym, unless no other entry uses it and a later one is everyday: "magic" and not "jadoo"."""
    first = sense.glosses[0]
    if len(words[first]) > 1:
        return first
    return next((gloss for gloss in sense.glosses if len(words[gloss]) >= EVERYDAY), first)


def choose(entry: Entry, senses: list[Sense], words: dict[str, set[str]]) -> str | None:
    """The first sense. Wiktionary's order is not one of use, so a word of just two unrelated senses gets both."""
    if not senses or not senses[0].glosses:
        return None
    first, *others = senses
    if entry.word_class == "verb":
        # In "to become tired, exhausted", only the first synonym is whole.
        return first.glosses[0]
    gloss = plainest(first, words)
    if len(others) != 1 or others[0].is_special or not others[0].glosses or are_related(first, others[0], words):
        return gloss
    rival = others[0].glosses[0]
    both = f"{gloss}/{rival}"
    return both if len(words[rival]) >= EVERYDAY and len(both) <= MOST_CHARACTERS else gloss


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder that holds Wiktionary's glosses.tsv")
    source = parser.parse_args().folder / "glosses.tsv"
    if not source.is_file():
        parser.error(f"{source} is not a file")

    entries = read_entries(source)
    senses = {entry: [shorten(sense) for sense in resolved(entry, entries)] for entry in entries}
    words = translations(senses)
    rows = []
    for entry in sorted(senses):
        if gloss := choose(entry, senses[entry], words):
            rows.append(f"{entry.word}\t{entry.word_class}\t{gloss}\n")
    OUTPUT.write_text(HEADER + "".join(rows), encoding="utf-8", newline="\n")
    print(f"{len(rows)} glosses from {len(entries)} entries")


if __name__ == "__main__":
    main()
