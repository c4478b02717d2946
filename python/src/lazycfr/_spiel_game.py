"""Shows Java a game that has OpenSpiel's interface."""

import math
import random
from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import jpype
import numpy as np

from lazycfr._calls import Call
from lazycfr._jvm import Java, java, java_strings
from lazycfr._openspiel import SIMULTANEOUS, Spiel

_MOST_HISTORIES = 20_000_000
"""A larger game would take minutes to read, and a solver may need only a little of it."""

_PROBES = 64

_MOST_WAITING = 100_000
"""So many states along one path, or beside it, suggest a game that never ends."""


@dataclass(frozen=True)
class SpielInfoset:
    """What the first state of an infoset showed."""

    kind: int
    state: Spiel
    actions: list[int]
    labels: dict[int, str]


@dataclass(frozen=True)
class _Turn:
    """A state in which both players move at once, with player 0's choice if it is made."""

    state: Spiel
    chosen: tuple[int, ...]


class SpielGame:
    """Makes a game's Java states. Simultaneous moves become turns.

    A call between the languages costs ten times as much as a state. So a game is read whole in
    Python, and only one that is too large for that makes its states as Java asks for them.
    """

    def __init__(self, game: Spiel, call: Call) -> None:
        _require_solvable(game)
        self.infosets: tuple[dict[str, SpielInfoset], ...] = {}, {}
        self.is_read_whole = True
        self._game = game
        self._call = call
        self._states = java("org.lazycfr.internal.foreign.ForeignStates")()
        self._java_labels = cache(java_strings)
        self._leaf = cache(self._add_leaf)
        self._chance = cache(self._add_chance)
        self._total: float | None = None

    @cached_property
    def root(self) -> Java:
        """The state before any move."""
        status = self._call.status
        is_small = self.is_read_whole and self._estimate_histories() <= _MOST_HISTORIES
        kinds = self._read_whole() if is_small else None
        self._call.status = status
        if kinds is None:
            return self._on_demand(self._game.new_initial_state())
        return self._states.root(jpype.JArray(jpype.JInt)(kinds))

    def _estimate_histories(self) -> float:
        """Knuth's estimate, from random games."""
        draw, total = random.Random(0), 0.0
        for _ in range(_PROBES):
            state, width = self._game.new_initial_state(), 1.0
            for _ in range(_MOST_WAITING):
                self._call.check_time()
                total += width / _PROBES
                _, state, moves = self._describe(state)
                if not moves or total > _MOST_HISTORIES:
                    break
                state, width = _after(state, draw.choice(moves)), width * len(moves)
            else:
                return math.inf
        return total

    def _read_whole(self) -> Java | None:
        """The kind of each history in depth-first order, unless the estimate was far too low."""
        kinds, waiting = array("i"), [self._game.new_initial_state()]
        while waiting:
            kind, state, moves = self._describe(waiting.pop())
            kinds.append(kind)
            if moves:
                waiting += [_after(state, move) for move in reversed(moves)]
                self._call.check_time()
            if len(kinds) % 16384 == 0:
                self._call.status = f"reading the game: {len(kinds):,} histories so far"
                if len(kinds) > 2 * _MOST_HISTORIES or len(waiting) > _MOST_WAITING:
                    return None
        return np.asarray(kinds, dtype=np.int32)

    def _on_demand(self, state: Spiel) -> Java:
        kind, parent, moves = self._describe(state)
        following = self._call.guarded(lambda place: self._on_demand(_after(parent, moves[place])))
        return self._states.state(kind, following)

    def _describe(self, state: Spiel) -> tuple[int, Spiel, Sequence[int]]:
        """The state's kind, the state to make its moves in, and those moves."""
        if type(state) is _Turn:
            player, shown = len(state.chosen), state.state
            actions = list(shown.legal_actions(player))
            if not actions:
                return self._describe(_after(state, 0))
        elif state.is_terminal():
            return self._leaf(*state.returns()), state, ()
        elif state.is_chance_node():
            outcomes = tuple(map(tuple, state.chance_outcomes()))
            return self._chance(outcomes), state, [outcome for outcome, _ in outcomes]
        else:
            player, shown = int(state.current_player()), state
            if player == SIMULTANEOUS:
                return self._describe(_Turn(state, ()))
            if player not in (0, 1):
                raise ValueError(f"players are numbered 0 and 1, but player {player} moves")
            actions = list(state.legal_actions())
        key = shown.information_state_string(player)
        infoset = self.infosets[player].get(key)
        # Java refuses an infoset whose states differ in their actions, and says where.
        if infoset is None or infoset.actions != actions:
            labels = _labels(shown, player, actions)
            kind = self._states.addDecision(player, key, self._java_labels(tuple(labels.values())))
            infoset = self.infosets[player][key] = SpielInfoset(int(kind), shown, actions, labels)
        return infoset.kind, state, actions

    def _add_chance(self, outcomes: Sequence[tuple[int, float]]) -> int:
        labels = java_strings([str(outcome) for outcome, _ in outcomes])
        return int(self._states.addChance(labels, [float(share) for _, share in outcomes]))

    def _add_leaf(self, first: float, second: float) -> int:
        if self._total is None:
            self._total = first + second
        if not math.isclose(first + second, self._total, abs_tol=1e-9 * (1 + abs(first))):
            raise ValueError(
                f"the game has a general sum: its returns add up to {self._total:g} in one "
                f"outcome and to {first + second:g} in another. lazycfr needs a constant sum."
            )
        return int(self._states.addLeaf(float(first)))


def _require_solvable(game: Spiel) -> None:
    if game.num_players() != 2:
        raise ValueError(f"lazycfr solves games of two players, and this has {game.num_players()}")
    kind = game.get_type() if hasattr(game, "get_type") else None
    if "SAMPLED" in str(getattr(kind, "chance_mode", "")).upper():
        raise ValueError("the game has sampled chance, and lazycfr needs all its chance_outcomes()")
    has_keys = hasattr(game.new_initial_state(), "information_state_string")
    if not (has_keys and getattr(kind, "provides_information_state_string", True)):
        raise ValueError("the game has no information state string, by which infosets are known")


def _after(state: Spiel, action: int) -> Spiel:
    if type(state) is not _Turn:
        child = state.clone()
        child.apply_action(action)
    elif state.chosen:
        child = state.state.clone()
        child.apply_actions([*state.chosen, action])
    else:
        child = _Turn(state.state, (action,))
    return child


def _labels(state: Spiel, player: int, actions: Sequence[int]) -> dict[int, str]:
    """The actions' own names, or their numbers if the names do not tell them apart."""
    if hasattr(state, "action_to_string"):
        named = {action: state.action_to_string(player, action) for action in actions}
        if len(set(named.values()) - {""}) == len(actions):
            return named
    return {action: str(action) for action in actions}
