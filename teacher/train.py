"""Fine-tunes the teacher. The same command, run again, resumes from the last checkpoint."""

import argparse
import random
import time
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import torch
from torch import Tensor

import treebank
from network import HAS_BFLOAT16, Inventory, Teacher, batches, load
from treebank import FEATURE, Sentence

UNKNOWN = -100
"""The target that cross-entropy passes over."""
BATCH_WORDS = 600
HEAD_RATE_FACTOR = 20
"""The heads start from nothing, so they learn this many times faster than the encoder."""
WARM_UP = 0.06
TAG_WEIGHT = 0.3
STOP_DROPPED = 0.15
CHECKPOINT_SECONDS = 300


@dataclass
class Corpus:
    sentences: list[Sentence]
    weight: float
    """An epoch draws this many times the number of sentences."""

    @staticmethod
    def open(argument: str) -> "Corpus":
        path, _, weight = argument.partition("@")
        return Corpus(list(treebank.read(Path(path))), float(weight or 1))


def without_stop(sentence: Sentence) -> Sentence:
    """People often leave the last stop out."""
    *words, last = sentence.words
    is_stop = not any(letter.isalnum() for letter in last.form)
    is_leaf = last.head != 0 and all(word.head != len(sentence.words) for word in words)
    return replace(sentence, words=words) if words and is_stop and is_leaf else sentence


def draw_epoch(teacher: Teacher, corpora: list[Corpus], words: int, rng: random.Random) -> list[list[Sentence]]:
    drawn = []
    for corpus in corpora:
        for sentence in corpus.sentences:
            for _ in range(int(corpus.weight + rng.random())):
                drawn.append(without_stop(sentence) if rng.random() < STOP_DROPPED else sentence)
    # Sentences of like length need little padding.
    drawn.sort(key=lambda sentence: teacher.length(sentence) + rng.random())
    groups = batches(drawn, words)
    rng.shuffle(groups)
    return groups


def padded(rows: list[list[int]]) -> Tensor:
    """`[sentence, node]`, with nothing to learn at the root or on padding."""
    length = max(map(len, rows))
    return torch.tensor([[UNKNOWN, *row] + [UNKNOWN] * (length - len(row)) for row in rows])


def numbered(rows: list[list[str | None]], values: list[str]) -> Tensor:
    numbers: dict[str | None, int] = {value: number for number, value in enumerate(values)}
    return padded([[numbers.get(value, UNKNOWN) for value in row] for row in rows])


def column(sentence: Sentence, name: str) -> list[str | None]:
    absent = "" if name.startswith(FEATURE) and not sentence.model_labelled else None
    return [word.tags.get(name, absent) for word in sentence.words]


def gold_arcs(teacher: Teacher, sentences: list[Sentence]) -> tuple[Tensor, Tensor]:
    heads = [[UNKNOWN if word.head is None else word.head for word in sentence.words] for sentence in sentences]
    labels = [[word.label for word in sentence.words] for sentence in sentences]
    return padded(heads), numbered(labels, teacher.inventory.labels)


def cross_entropy(scores: Tensor, targets: Tensor) -> Tensor:
    return torch.nn.functional.cross_entropy(scores.flatten(0, 1), targets.flatten(), reduction="sum")


def loss(teacher: Teacher, sentences: list[Sentence]) -> Tensor:
    batch = teacher.batch(sentences)
    states = teacher.encode(batch)
    heads, labels = gold_arcs(teacher, sentences)
    total = cross_entropy(teacher.arcs(states, batch), heads)
    total += cross_entropy(teacher.labels(states, heads.clamp(min=0)), labels)
    for name, scores in teacher.tags(states).items():
        targets = numbered([column(sentence, name) for sentence in sentences], teacher.inventory.columns[name])
        total += TAG_WEIGHT * cross_entropy(scores, targets)
    return total / BATCH_WORDS


@torch.no_grad()
def attachment_scores(teacher: Teacher, gold: list[Sentence]) -> str:
    """UAS and LAS when each word takes its likeliest head, with no tree decoding."""
    words = attached = labelled = 0
    for sentences in batches(sorted(gold, key=lambda sentence: len(sentence.words)), BATCH_WORDS):
        batch = teacher.batch(sentences)
        states = teacher.encode(batch)
        heads, labels = gold_arcs(teacher, sentences)
        found = teacher.arcs(states, batch).argmax(-1)
        right_head = found == heads
        right_label = teacher.labels(states, found).argmax(-1) == labels
        words += int((heads != UNKNOWN).sum())
        attached += int(right_head.sum())
        labelled += int((right_head & right_label).sum())
    return f"UAS {100 * attached / words:.2f} LAS {100 * labelled / words:.2f}"


def save(content: dict[str, object], path: Path) -> None:
    """A run that is stopped while it writes keeps its earlier file."""
    partial = path.with_suffix(".partial")
    torch.save(content, partial)
    partial.replace(path)


def new_teacher(args: argparse.Namespace, corpora: list[Corpus]) -> Teacher:
    if args.init is not None and not args.new_language:
        return load(args.init)
    inventory = Inventory.count([sentence for corpus in corpora for sentence in corpus.sentences])
    return Teacher(inventory, args.layers) if args.init is None else load(args.init, inventory)


def new_optimizer(teacher: Teacher, rate: float) -> torch.optim.Optimizer:
    learnt = [(name, value) for name, value in teacher.named_parameters() if value.requires_grad]
    encoder = [value for name, value in learnt if name.startswith("encoder.")]
    heads = [value for name, value in learnt if not name.startswith("encoder.")]
    groups = [{"params": encoder, "peak": rate}, {"params": heads, "peak": HEAD_RATE_FACTOR * rate}]
    return torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)


def train(args: argparse.Namespace) -> None:
    torch.manual_seed(args.seed)
    corpora = [Corpus.open(argument) for argument in args.train]
    teacher = new_teacher(args, corpora)
    optimizer = new_optimizer(teacher, args.learning_rate)
    rng = random.Random(args.seed)
    epochs = [draw_epoch(teacher, corpora, args.batch_words, rng) for _ in range(args.epochs)]
    steps = [(sentences, sentences is epoch[-1]) for epoch in epochs for sentences in epoch]

    checkpoint = args.out.with_suffix(".checkpoint")
    done = 0
    if checkpoint.exists():
        stored = torch.load(checkpoint)
        if stored["steps"] != len(steps):
            raise SystemExit(f"{checkpoint} comes from other data or settings")
        teacher.load_state_dict(stored["weights"], strict=False)
        optimizer.load_state_dict(stored["optimizer"])
        done = stored["done"]

    precision = torch.autocast("cpu", torch.bfloat16, enabled=HAS_BFLOAT16 and not args.float32)
    saved_at = time.monotonic()
    for step, (sentences, ends_epoch) in enumerate(steps[done:], done + 1):
        progress = step / len(steps)
        for group in optimizer.param_groups:
            group["lr"] = group["peak"] * min(progress / WARM_UP, (1 - progress) / (1 - WARM_UP))
        teacher.train()
        with precision:
            total = loss(teacher, sentences)
        total.backward()
        torch.nn.utils.clip_grad_norm_(teacher.parameters(), 2.0, foreach=True)
        optimizer.step()
        optimizer.zero_grad()
        if step % 20 == 0:
            print(f"step {step} of {len(steps)}: loss {total.item():.3f}, CPU {time.process_time():.0f} s", flush=True)
        if ends_epoch:
            teacher.eval()
            for path in args.dev:
                with precision:
                    print(path.name, attachment_scores(teacher, list(treebank.read(path))), flush=True)
        if time.monotonic() - saved_at > CHECKPOINT_SECONDS:
            state = {"weights": teacher.learnt_weights(), "optimizer": optimizer.state_dict()}
            save({**state, "done": step, "steps": len(steps)}, checkpoint)
            saved_at = time.monotonic()

    layers = teacher.encoder.config.num_hidden_layers
    save({"weights": teacher.learnt_weights(), "inventory": asdict(teacher.inventory), "layers": layers}, args.out)
    checkpoint.unlink(missing_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--train", action="append", required=True, metavar="CONLLU[@WEIGHT]")
    parser.add_argument("--dev", action="append", default=[], type=Path, metavar="CONLLU")
    parser.add_argument("--init", type=Path, help="a teacher to train further")
    parser.add_argument("--new-language", action="store_true", help="with --init: learn tags and labels afresh")
    parser.add_argument("--batch-words", type=int, default=BATCH_WORDS)
    parser.add_argument("--layers", type=int, default=12, help="how many of the encoder's layers to keep")
    parser.add_argument("--epochs", type=int, default=3)
    parser.add_argument("--learning-rate", type=float, default=1e-4)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--float32", action="store_true", help="even on a processor that has bfloat16")
    parser.add_argument("-o", "--out", type=Path, required=True)
    train(parser.parse_args())


if __name__ == "__main__":
    main()
