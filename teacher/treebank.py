"""CoNLL-U as `karaka convert` writes it, reduced to what the teacher reads and predicts."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

FEATURE = "feat."


@dataclass
class Word:
    form: str
    head: int | None = None
    label: str | None = None
    tags: dict[str, str] = field(default_factory=dict)
    """By column: `xpos`, `upos`, `chunk`, `role`, and `feat.NAME` for each morphological feature."""


@dataclass
class Sentence:
    words: list[Word]
    model_labelled: bool = False
    """In a model-labelled tree an absent feature is unknown; in a treebank it is known to be empty."""


def pairs(column: str) -> dict[str, str]:
    """The `name=value` pairs of a FEATS or MISC column."""
    return dict(pair.split("=", 1) for pair in column.split("|") if "=" in pair)


def read_word(row: list[str]) -> Word:
    _, form, _, upos, xpos, feats, head, label, _, misc = row
    notes = pairs(misc)
    tags = {
        "upos": upos,
        "xpos": xpos,
        "chunk": notes.get("ChunkId", "").rstrip("0123456789").removeprefix("NULL__"),
        "role": notes.get("ChunkType", ""),
    }
    for name, value in pairs(feats).items():
        # The rest of `vib` comes from the words that follow, and Karaka rebuilds it from the tree.
        tags[FEATURE + name] = value.split("_")[0] if name == "vib" else value
    return Word(
        form=form,
        head=None if head == "_" else int(head),
        label=None if label == "_" else label,
        tags={name: value for name, value in tags.items() if value not in ("", "_")},
    )


def read(path: Path) -> Iterator[Sentence]:
    sentence = Sentence([])
    with path.open(encoding="utf-8") as lines:
        for line in lines:
            row = line.rstrip("\n").split("\t")
            if line.startswith("# origin"):
                sentence.model_labelled = True
            elif row[0].isdigit():
                sentence.words.append(read_word(row))
            elif not line.strip() and sentence.words:
                yield sentence
                sentence = Sentence([])
    if sentence.words:
        yield sentence
