"""XLM-RoBERTa with a tagger and a biaffine parser (Dozat and Manning, 2017) on top."""

from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from treebank import FEATURE, Sentence

ENCODER = "FacebookAI/xlm-roberta-base"
MOST_PIECES = 6
"""Pieces kept of one word: the last, which hold its inflection, and the first."""
LEAST_USES = 3
"""A tag or label rarer than this is left out."""
ARC_WIDTH = 384
LABEL_WIDTH = 256
HAS_BFLOAT16 = any(torch.cpu.get_capabilities().get(name) for name in ("avx512_bf16", "amx_bf16", "bf16"))
"""A processor that has to imitate bfloat16 is much faster in float32."""
PRECISION = "bfloat16" if HAS_BFLOAT16 else "float32"


@dataclass
class Inventory:
    labels: list[str]
    columns: dict[str, list[str]]

    @staticmethod
    def count(sentences: list[Sentence]) -> "Inventory":
        words = [word for sentence in sentences for word in sentence.words]
        labels = Counter(word.label for word in words if word.label)
        tags = Counter(tag for word in words for tag in word.tags.items())
        columns: dict[str, list[str]] = {}
        for (name, value), uses in tags.most_common():
            if uses >= LEAST_USES:
                columns.setdefault(name, [""] if name.startswith(FEATURE) else []).append(value)
        return Inventory([label for label, uses in labels.most_common() if uses >= LEAST_USES], columns)


@dataclass
class Batch:
    pieces: Tensor
    """`[sentence, piece]`."""
    pooling: Tensor
    """`[sentence, node, piece]`: each word's share of each piece. Node 0 is the root."""
    nodes: Tensor
    """`[sentence, node]`: false on padding."""


class Teacher(nn.Module):
    def __init__(self, inventory: Inventory, layers: int) -> None:
        super().__init__()
        self.inventory = inventory
        self.tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self.pieces_of = cache(self.split)
        self.encoder = AutoModel.from_pretrained(
            ENCODER, num_hidden_layers=layers, add_pooling_layer=False, attention_probs_dropout_prob=0.0
        )
        self.encoder.embeddings.requires_grad_(False)
        width = self.encoder.config.hidden_size
        self.dropout = nn.Dropout(0.15)
        self.tagger = nn.Linear(width, sum(len(values) for values in inventory.columns.values()))
        self.arc_sides = nn.Linear(width, 2 * ARC_WIDTH)
        self.arc_query = nn.Linear(ARC_WIDTH, ARC_WIDTH)
        self.label_sides = nn.Linear(width, 2 * LABEL_WIDTH)
        self.labeller = nn.Linear(3 * LABEL_WIDTH, len(inventory.labels))

    def split(self, form: str) -> list[int]:
        pieces: list[int] = self.tokenizer.encode(form, add_special_tokens=False)
        if len(pieces) > MOST_PIECES:
            return pieces[:1] + pieces[1 - MOST_PIECES :]
        return pieces or [self.tokenizer.unk_token_id]

    def length(self, sentence: Sentence) -> int:
        """In pieces."""
        return sum(len(self.pieces_of(word.form)) for word in sentence.words)

    def batch(self, sentences: list[Sentence]) -> Batch:
        opening = [self.tokenizer.cls_token_id]
        split = [[opening] + [self.pieces_of(word.form) for word in sentence.words] for sentence in sentences]
        length = 1 + max(sum(map(len, nodes)) for nodes in split)
        pieces = torch.full((len(split), length), self.tokenizer.pad_token_id)
        owners = torch.full((len(split), length), -1)
        for row, nodes in enumerate(split):
            flat = [piece for node in nodes for piece in node]
            pieces[row, : len(flat) + 1] = torch.tensor([*flat, self.tokenizer.sep_token_id])
            owners[row, : len(flat)] = torch.tensor([index for index, node in enumerate(nodes) for _ in node])
        owned = owners[:, None, :] == torch.arange(max(map(len, split)))[None, :, None]
        counts = owned.sum(-1, keepdim=True)
        return Batch(pieces, owned / counts.clamp(min=1), counts[..., 0] > 0)

    def encode(self, batch: Batch) -> Tensor:
        """`[sentence, node, width]`: a word is the mean of its pieces."""
        present = batch.pieces != self.tokenizer.pad_token_id
        states = self.encoder(input_ids=batch.pieces, attention_mask=present).last_hidden_state
        return self.dropout(batch.pooling.to(states.dtype) @ states)

    def tags(self, states: Tensor) -> dict[str, Tensor]:
        """Each column's scores, `[sentence, node, value]`."""
        columns = self.inventory.columns
        scores = self.tagger(states).float().split([len(values) for values in columns.values()], -1)
        return dict(zip(columns, scores, strict=True))

    def arcs(self, states: Tensor, batch: Batch) -> Tensor:
        """`[sentence, dependent, head]`."""
        dependents, heads = self.dropout(nn.functional.leaky_relu(self.arc_sides(states), 0.1)).chunk(2, -1)
        scores = (self.arc_query(dependents) @ heads.transpose(1, 2)).float() / ARC_WIDTH**0.25
        itself = torch.eye(states.shape[1], dtype=torch.bool)
        return scores.masked_fill(~batch.nodes[:, None, :] | itself, -1e4)

    def labels(self, states: Tensor, heads: Tensor) -> Tensor:
        """`[sentence, dependent, label]`, for the arcs from `heads`."""
        own, as_head = self.dropout(nn.functional.leaky_relu(self.label_sides(states), 0.1)).chunk(2, -1)
        above = as_head.gather(1, heads[..., None].expand_as(as_head))
        return self.labeller(torch.cat([own, above, own * above], -1)).float()

    def learnt_weights(self) -> dict[str, Tensor]:
        """All but the frozen embeddings, which are two thirds of the encoder."""
        return {name: value.detach() for name, value in self.named_parameters() if value.requires_grad}


def load(path: Path, inventory: Inventory | None = None) -> Teacher:
    """Given another inventory, the layers that name tags and labels start afresh."""
    stored = torch.load(path)
    teacher = Teacher(inventory or Inventory(**stored["inventory"]), stored["layers"])
    fresh = ("tagger.", "labeller.") if inventory else ()
    weights = {name: value for name, value in stored["weights"].items() if not name.startswith(fresh)}
    teacher.load_state_dict(weights, strict=False)
    return teacher


def batches(sentences: list[Sentence], words: int) -> list[list[Sentence]]:
    """Consecutive sentences in groups of about this many words."""
    groups: list[list[Sentence]] = []
    room = 0
    for sentence in sentences:
        if room <= 0:
            groups.append([])
            room = words
        groups[-1].append(sentence)
        room -= len(sentence.words)
    return groups
