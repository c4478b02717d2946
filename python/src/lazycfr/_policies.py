"""Turns what a user gives as a policy into a Java Strategy."""

from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import Any, TypeAlias

import numpy as np

from lazycfr._calls import Call
from lazycfr._jvm import Java, java, python_strings
from lazycfr._openspiel import SpielPolicy, probabilities_of
from lazycfr._solving import Solution
from lazycfr._spiel_game import SpielGame

Policy: TypeAlias = Any
"""Any of the things that evaluate takes."""

Answer: TypeAlias = Any
"""One infoset's probabilities: in the actions' order, or in a dictionary by label or by number."""

_Ask: TypeAlias = Callable[[int, list[str], list[list[str]]], Sequence[Answer]]
"""Answers for one player's keys, each with its labels."""

_LARGEST_BATCH = 1024

_LARGEST_RUN = 16
"""A plain function is called so many times for one call from Java, which then checks the time."""

_KINDS = (
    "give a function of the player, the key and the actions, or probabilities as "
    "strategy[player][infoset][action], for players 0, 1"
)


def by_seat(policy: Policy, has_numbers: bool) -> list[Policy]:
    """Each player's policy, or None.

    Args:
        policy: For both players, or a list or a dictionary with one for each.
        has_numbers: Whether the game is OpenSpiel's, whose tables hold both players' keys.
    """
    if isinstance(policy, Sequence) and not isinstance(policy, str):
        policy = dict(enumerate(policy))
    if isinstance(policy, Mapping) and set(policy) <= {0, 1}:
        # Beside a table, a player who is left out has an empty one.
        are_tables = all(isinstance(each, Mapping) for each in policy.values())
        seats = [policy.get(player, {} if are_tables else None) for player in (0, 1)]
    elif isinstance(policy, Mapping) and not has_numbers:
        raise ValueError(_KINDS)
    else:
        seats = [policy, policy]
    if all(seat is None for seat in seats):
        raise ValueError(_KINDS)
    return [_part_of(player, seat) for player, seat in enumerate(seats)]


def _part_of(player: int, policy: Policy) -> Policy:
    """The player's own table, if the policy has one for each player."""
    tables = policy.strategy if isinstance(policy, Solution | SpielPolicy) else policy
    if isinstance(tables, list | tuple) and len(tables) == 2:
        return tables[player]
    if isinstance(tables, Mapping) and set(tables) <= {0, 1}:
        return tables.get(player, {})
    return tables


def is_by_label(seat: Policy) -> bool:
    """Whether it is a table that Java can take whole, and so check against the game."""
    return isinstance(seat, Mapping) and all(
        isinstance(mix, Mapping) and all(isinstance(action, str) for action in mix)
        for mix in seat.values()
    )


def java_strategy(seats: list[Policy], batched: bool, spiel: SpielGame | None, call: Call) -> Java:
    """Java asks it only about the players who have a policy."""
    asks = [_asking(seat, batched, spiel, call) for seat in seats]

    def fill(player: int, texts: Java, sizes: Java, probabilities: Java) -> None:
        player, rest = int(player), iter(python_strings(texts))
        rows = [list(islice(rest, size + 1)) for size in np.array(sizes).tolist()]
        answers = asks[player](player, [row[0] for row in rows], [row[1:] for row in rows])
        if not hasattr(answers, "__len__") or len(answers) != len(rows):
            raise ValueError(
                f"the policy must give a list of {len(rows)} answers, one for each key"
            )
        shares: list[float] = []
        for (key, *labels), answer in zip(rows, answers, strict=True):
            numbers = spiel.infosets[player][key].actions if spiel else range(len(labels))
            shares += _in_order(answer, labels, numbers, f"player {player}'s infoset {key!r}")
        probabilities[:] = np.array(shares, dtype=np.float64)

    strategy = java("org.lazycfr.internal.foreign.CallbackStrategy")
    return strategy(call.guarded(fill), _LARGEST_BATCH if batched else _LARGEST_RUN)


def _asking(policy: Policy, batched: bool, spiel: SpielGame | None, call: Call) -> _Ask:
    if policy is None or (isinstance(policy, str) and policy == "uniform"):
        return lambda player, keys, actions: [{}] * len(keys)
    if spiel is not None and hasattr(policy, "action_probabilities"):
        return _noting_gaps(
            lambda player, key: list(
                probabilities_of(policy, spiel.infosets[player][key].state, player).items()
            ),
            spiel,
            call,
        )
    if isinstance(policy, Mapping):
        return _noting_gaps(lambda player, key: policy.get(key, {}), spiel, call)
    if not callable(policy) or hasattr(policy, "action_probabilities"):
        raise ValueError(_KINDS)
    if batched:
        return lambda player, keys, actions: policy([player] * len(keys), keys, actions)
    guarded = call.guarded(policy)
    return lambda player, keys, actions: [
        guarded(player, key, labels) for key, labels in zip(keys, actions, strict=True)
    ]


def _noting_gaps(find: Callable[[int, str], Answer], spiel: SpielGame | None, call: Call) -> _Ask:
    """Asks a table, which may lack an infoset, and may have OpenSpiel's pairs for an answer."""
    has_warned = False

    def answer(player: int, key: str) -> Answer:
        nonlocal has_warned
        found = find(player, key)
        if spiel and isinstance(found, Sequence) and all(np.ndim(pair) == 1 for pair in found):
            labels = spiel.infosets[player][key].labels
            found = {labels.get(a, f"action {a}"): share for a, share in found if share != 0}
        if len(found) == 0 and not has_warned:
            has_warned = True
            call.hear(
                f"warning: the policy has no probabilities at player {player}'s infoset {key!r}. "
                "That and any others like it are played uniformly."
            )
        return found

    return lambda player, keys, actions: [answer(player, key) for key in keys]


def _in_order(answer: Answer, labels: list[str], numbers: Sequence[int], where: str) -> list[float]:
    """The probabilities by action. `numbers` name the actions, unless labels are numbers."""
    if not isinstance(answer, Mapping):
        if not hasattr(answer, "__len__") or len(answer) != len(labels):
            raise ValueError(
                f"at {where}, the policy must give {len(labels)} probabilities or a dictionary, "
                f"not {answer!r}"
            )
        return list(answer)
    if not answer:
        return [1 / len(labels)] * len(labels)
    places: dict[object, int] = {label: place for place, label in enumerate(labels)}
    if not answer.keys() <= places.keys():
        written = {int(label): at for at, label in enumerate(labels) if _is_number(label)}
        places.update(written.items() or zip(numbers, range(len(labels)), strict=True))
    shares = [0.0] * len(labels)
    for action, share in answer.items():
        if action not in places:
            raise ValueError(f"{where} has no action {action!r}. It has {', '.join(labels)}.")
        shares[places[action]] += share
    return shares


def _is_number(label: str) -> bool:
    return label.removeprefix("-").isdecimal()
