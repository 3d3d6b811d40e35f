"""Aligns Roman spellings with Devanagari words by expectation maximisation (Bisani and Ney, 2008)."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

Pair = tuple[str, str]
"""Roman letters, and the Devanagari that they spell."""

UNIT = re.compile(".\u093c?\u094d?")
"""A letter or sign, with its nukta and virama."""
LONGEST_SPELLING = 4
ROUNDS = 4
LEAST_CHANCE = 1e-5
"""Of a spelling, given its unit. Rarer ones are forgotten, which keeps the rounds quick."""
FIRST_CHANCES = [0.02, 0.5, 0.4, 0.05, 0.005]
"""Of a spelling, by its length, before anything is learnt."""

Step = tuple[int, int, Pair]
"""From one count of Roman letters to another, by one unit."""


def steps(typed: str, word: str) -> Iterator[list[Step]]:
    """For each unit of the word, every way in which it might have been typed."""
    units = UNIT.findall(word)
    for done, unit in enumerate(units):
        left = len(units) - done - 1
        starts = range(min(len(typed), done * LONGEST_SPELLING) + 1)
        spans = [(start, end) for start in starts for end in range(start, start + LONGEST_SPELLING + 1)]
        possible = [(start, end) for start, end in spans if 0 <= len(typed) - end <= left * LONGEST_SPELLING and end]
        yield [(start, end, (typed[start:end], unit)) for start, end in possible]


def expected_uses(lattice: list[list[Step]], letters: int, chances: Mapping[Pair, float]) -> list[tuple[Pair, float]]:
    forward = [[1.0] + [0.0] * letters]
    for column in lattice:
        reached = [0.0] * (letters + 1)
        for start, end, pair in column:
            reached[end] += forward[-1][start] * chances[pair]
        forward.append(reached)
    total = forward.pop()[letters]
    if not total:
        return []
    uses = []
    backward = [0.0] * letters + [1.0]
    for column, before in zip(reversed(lattice), reversed(forward), strict=True):
        reached = [0.0] * (letters + 1)
        for start, end, pair in column:
            onward = chances[pair] * backward[end]
            reached[start] += onward
            uses.append((pair, before[start] * onward / total))
        backward = reached
    return uses


def best_path(lattice: list[list[Step]], letters: int, chances: Mapping[Pair, float]) -> list[Pair]:
    """Empty if there is none. A unit that was not typed at all joins the one before it."""
    paths: dict[int, tuple[float, list[Pair]]] = {0: (1.0, [])}
    for column in lattice:
        longer: dict[int, tuple[float, list[Pair]]] = {}
        for start, end, (typed, unit) in (step for step in column if step[0] in paths):
            chance, path = paths[start]
            chance *= chances[typed, unit]
            if chance > longer.get(end, (0.0, []))[0]:
                longer[end] = (
                    chance,
                    [*path, (typed, unit)] if typed else [*path[:-1], (path[-1][0], path[-1][1] + unit)],
                )
        paths = longer
    return paths.get(letters, (0.0, []))[1]


def align(pairs: list[Pair]) -> dict[Pair, list[Pair]]:
    """Each pair as a row of smaller pairs."""
    chances = {pair: FIRST_CHANCES[len(pair[0])] for whole in pairs for column in steps(*whole) for *_, pair in column}

    def lattice(whole: Pair) -> list[list[Step]]:
        return [[step for step in column if step[2] in chances] for column in steps(*whole)]

    for _ in range(ROUNDS):
        counts: dict[Pair, float] = defaultdict(float)
        totals: dict[str, float] = defaultdict(float)
        for whole in pairs:
            for pair, uses in expected_uses(lattice(whole), len(whole[0]), chances):
                counts[pair] += uses
                totals[pair[1]] += uses
        chances = {
            pair: uses / totals[pair[1]] for pair, uses in counts.items() if uses > LEAST_CHANCE * totals[pair[1]]
        }
    return {whole: best_path(lattice(whole), len(whole[0]), chances) for whole in pairs}
