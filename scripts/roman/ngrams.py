"""A pruned back-off model of symbol sequences, with Kneser-Ney discounts."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field

Gram = tuple[int, ...]
EDGE = 0
"""The symbol before a sequence and after it."""
DISCOUNT = 0.8
UNSEEN = 20.0
"""The cost of a symbol that the model never saw."""


@dataclass
class Model:
    """Costs are negative natural logarithms."""

    order: int
    costs: dict[Gram, float] = field(default_factory=dict)
    backoffs: dict[Gram, float] = field(default_factory=dict)

    def cost(self, gram: Gram) -> float:
        if not gram:
            return UNSEEN
        if gram in self.costs:
            return self.costs[gram]
        return self.backoffs.get(gram[:-1], 0.0) + self.cost(gram[1:])

    def total_cost(self, symbols: list[int]) -> float:
        return sum(self.cost(gram) for gram in grams(symbols, self.order))


def grams(symbols: list[int], order: int) -> list[Gram]:
    """Each symbol, and the end, with what comes before it."""
    padded = (EDGE, *symbols, EDGE)
    return [padded[max(0, end - order) : end] for end in range(2, len(padded) + 1)]


def learn(sequences: list[list[int]], order: int, least_gain: float) -> Model:
    """A gram is kept if it saves `least_gain` nats on the training data, against backing off."""
    longest = Counter(gram for symbols in sequences for gram in grams(symbols, order))
    uses: Counter[Gram] = Counter()
    for gram, count in longest.items():
        uses.update({gram[start:]: count for start in range(len(gram))})
    # A shorter gram counts once for each symbol that it follows.
    counts = longest + Counter(gram[1:] for gram in uses if len(gram) > 1)

    model = Model(order)
    for length in range(1, order + 1):
        by_context = defaultdict(list)
        for gram in (gram for gram in counts if len(gram) == length):
            by_context[gram[:-1]].append(gram)
        for context, seen in by_context.items():
            if context and context not in model.costs:
                continue
            total = sum(counts[gram] for gram in seen)
            shorter = {gram: math.exp(-model.cost(gram[1:])) if context else 1 / len(seen) for gram in seen}
            chances = {gram: (counts[gram] - DISCOUNT + DISCOUNT * len(seen) * shorter[gram]) / total for gram in seen}
            gains = {gram: uses[gram] * abs(math.log(chances[gram] / shorter[gram])) for gram in seen}
            kept = [gram for gram in seen if not context or gains[gram] >= least_gain]
            model.costs.update({gram: -math.log(chances[gram]) for gram in kept})
            if context and kept:
                left, left_shorter = (1 - sum(table[gram] for gram in kept) for table in (chances, shorter))
                model.backoffs[context] = -math.log(left / max(left_shorter, 1e-9))
    return model
