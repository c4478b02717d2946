"""Lets Python functions be a run's policy or minimizer."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lazycfr._calls import Call
from lazycfr._jvm import Java, java

NAME = "python-function"

_FOR_INFOSET = {
    "round": "round",
    "updates": "updates",
    "actions": "actions",
    "player": "player",
    "waiting_mass": "waitingMass",
    "chance_mass": "chanceMass",
    "own_reach": "ownReach",
    "depth": "depth",
    "rounds_since_update": "roundsSinceUpdate",
    "payoff_range": "payoffRange",
    "random": "random",
}
_FOR_ACTION = {
    "probability": "probability",
    "regret": "regret",
    "waiting_advantage": "waitingAdvantage",
}
_KEPT_BY_RULE = ("rounds_since_open", "rounds_since_played")


class Infoset:
    """What a policy's function is asked about. It has the formulas' names, during that call only.

    A name with a number for each action gives a NumPy array.
    """

    def __init__(self, candidate: Java, rule: Java) -> None:
        self._candidate = candidate
        self._rule = rule

    def __getattr__(self, name: str) -> Any:
        if name in _FOR_INFOSET:
            return getattr(self._candidate, _FOR_INFOSET[name])() + 0
        actions = range(self._candidate.actions())
        if name in _FOR_ACTION:
            return np.array(list(map(getattr(self._candidate, _FOR_ACTION[name]), actions)))
        if name in _KEPT_BY_RULE:
            since_open = name == "rounds_since_open"
            read = self._rule.roundsSince
            return np.array([read(since_open, self._candidate, action) for action in actions])
        known = ", ".join([*_FOR_INFOSET, *_FOR_ACTION, *_KEPT_BY_RULE])
        raise AttributeError(f"an infoset has no '{name}'. It has {known}.")


@dataclass(slots=True)
class Batch:
    """Infosets with equally many actions, for a minimizer's function.

    Attributes:
        regret, probability, advantage: Arrays of infosets by actions.
        updates: A column with each infoset's count of earlier updates.
    """

    regret: NDArray[np.float64]
    probability: NDArray[np.float64]
    advantage: NDArray[np.float64]
    updates: NDArray[np.float64]
    actions: int
    player: int
    round: int


def policy(rule: Any, call: Call) -> Java:
    """The plugin for a function of the infoset, or an object with due and perhaps open."""
    due = getattr(rule, "due", rule)
    is_open = getattr(rule, "open", lambda infoset, action: True)
    if not callable(due):
        raise ValueError("segmentation is a spec, a function, or an object with due and open")

    def ask(candidate: Java, action: int, asking: Java) -> bool:
        infoset = Infoset(candidate, asking)
        answer = due(infoset) if action < 0 else is_open(infoset, int(action))
        if answer is None:
            raise ValueError("the policy's function must return True or False, not None")
        return bool(answer)

    return java("org.lazycfr.internal.formula.CallbackPolicy")(NAME, call.guarded(ask))


def minimizer(rule: Any, call: Call) -> Java:
    """The plugin for a function of a batch, which returns the new regrets and the weights."""
    if not callable(rule):
        raise ValueError("minimizer is a spec, or a function of a batch")

    def update(numbers: Java, actions: int, player: int, round_number: int) -> None:
        rows = np.array(numbers).reshape(3 * actions + 1, -1)
        regret, probability, advantage = rows[:-1].reshape(3, actions, -1).transpose(0, 2, 1)
        batch = Batch(regret, probability, advantage, rows[-1:].T, actions, player, round_number)
        result = np.array(rule(batch), dtype=np.float64)
        if result.shape != (2, *regret.shape):
            raise ValueError(
                f"the minimizer must return regrets and weights, each of shape {regret.shape}"
            )
        if not result[1].min() >= 0:
            raise ValueError(
                f"in round {round_number}, the minimizer gives the weight {result[1].min()}"
            )
        numbers[: result.size] = result.transpose(0, 2, 1).ravel()

    plugin = java("org.lazycfr.internal.formula.CallbackMinimizer")
    return plugin(NAME, call.guarded(update))
