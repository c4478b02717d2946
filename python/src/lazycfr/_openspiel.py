"""Shows Java a game that has OpenSpiel's interface, and shows OpenSpiel a solution."""

import math
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from lazycfr._calls import Call, OutOfTimeError
from lazycfr._jvm import Java, java

Spiel: TypeAlias = Any
"""A game, a state or a policy with OpenSpiel's methods."""

_CHANCE, _SIMULTANEOUS = -1, -2


@dataclass(frozen=True)
class _Infoset:
    """What the first state of an infoset showed."""

    state: Spiel
    actions: list[int]
    by_label: dict[str, int]
    labels: Java


class SpielGame:
    """Makes a game's Java states as they are asked for. Simultaneous moves become turns."""

    def __init__(self, game: Spiel, call: Call) -> None:
        _require_solvable(game)
        self._game = game
        self._call = call
        self._state = java("org.lazycfr.api.State")
        self._list = java("java.util.ArrayList")
        self._infosets: dict[tuple[int, str], _Infoset] = {}
        self._total: float | None = None
        self._has_gap = False

    def root(self) -> Java:
        """The state before any move."""
        return self._guarded(lambda: self._node(self._game.new_initial_state()))()

    def playing(self, policy: Spiel) -> Callable[..., Java]:
        """A policy of OpenSpiel's, as a Java Strategy."""

        def mix(player: int, key: str, labels: Java) -> Java:
            infoset = self._infosets[player, str(key)]
            given = _probabilities(policy, infoset.state, int(player))
            names = {action: label for label, action in infoset.by_label.items()}
            named = {names.get(a, f"action {a}"): float(p) for a, p in given.items() if p != 0}
            if not named and not self._has_gap:
                self._has_gap = True
                self._call.hear(
                    f"warning: the policy has no probabilities at player {player}'s infoset "
                    f"{str(key)!r}. That and any others like it are played uniformly."
                )
            return java("java.util.HashMap")(named)

        return self._guarded(mix)

    def _guarded(self, function: Callable[..., Java]) -> Callable[..., Java]:
        """Keeps what the user's code raises, whatever Java makes of it on the way out."""

        def guarded(*arguments: object) -> Java:
            try:
                if time.monotonic() > self._call.deadline:
                    raise OutOfTimeError
                return function(*arguments)
            except Exception as error:
                self._call.failure = self._call.failure or error
                raise

        return guarded

    def _node(self, state: Spiel) -> Java:
        if state.is_terminal():
            return self._state.terminal(self._payoff(state))
        if state.is_chance_node():
            outcomes = {str(action): (action, p) for action, p in state.chance_outcomes()}
            return self._state.chance(
                self._list(list(outcomes)),
                lambda label: float(outcomes[str(label)][1]),
                self._guarded(lambda label: self._node(_after(state, outcomes[str(label)][0]))),
            )
        if _is_simultaneous(state):
            return self._turn(state, [])
        player = int(state.current_player())
        actions = state.legal_actions()
        return self._decision(state, player, actions, lambda a: self._node(_after(state, a)))

    def _turn(self, state: Spiel, chosen: list[int]) -> Java:
        if len(chosen) == 2:
            child = state.clone()
            child.apply_actions(chosen)
            return self._node(child)
        actions = state.legal_actions(len(chosen))
        if not actions:
            return self._turn(state, [*chosen, 0])
        return self._decision(
            state, len(chosen), actions, lambda a: self._turn(state, [*chosen, a])
        )

    def _decision(
        self, state: Spiel, player: int, actions: Sequence[int], after: Callable[[int], Java]
    ) -> Java:
        key = state.information_state_string(player)
        infoset = self._infosets.get((player, key))
        # Java refuses an infoset whose states differ in their actions, and says where.
        if infoset is None or infoset.actions != list(actions):
            by_label = _by_label(state, player, actions)
            infoset = _Infoset(state, list(actions), by_label, self._list(list(by_label)))
            self._infosets[player, key] = infoset
        following = self._guarded(lambda label: after(infoset.by_label[str(label)]))
        return self._state.decision(player, key, infoset.labels, following)

    def _payoff(self, state: Spiel) -> float:
        first, second = (float(payoff) for payoff in state.returns())
        if self._total is None:
            self._total = first + second
        if not math.isclose(first + second, self._total, abs_tol=1e-9 * (1 + abs(first))):
            raise ValueError(
                f"the game has a general sum: its returns add up to {self._total:g} in one "
                f"outcome and to {first + second:g} in another. lazycfr needs a constant sum."
            )
        return first


class SpielPolicy:
    """A solution as one of OpenSpiel's policies."""

    def __init__(self, strategy: Sequence[Mapping[str, Mapping[str, float]]]) -> None:
        self.strategy = strategy

    def action_probabilities(self, state: Spiel, player_id: int | None = None) -> dict[int, float]:
        """The probability of each legal action. A player with none gets {0: 1.0}, as in OpenSpiel.

        Raises:
            ValueError: If the solution has no such infoset, and its own play does not avoid it.
        """
        mover = int(state.current_player())
        player = mover if player_id is None else player_id
        if player in (_CHANCE, _SIMULTANEOUS):
            raise ValueError("no one player moves in this state, so give a player_id")
        if mover == _SIMULTANEOUS:
            actions = state.legal_actions(player)
        else:
            actions = state.legal_actions() if player == mover >= 0 else []
        if not actions:
            return {0: 1.0}
        key = state.information_state_string(player)
        mix = self.strategy[player].get(key, {})
        if len(mix) == len(actions):
            return dict(zip(actions, mix.values(), strict=True))
        if not mix and self._avoids(state, player):
            return dict.fromkeys(actions, 1 / len(actions))
        raise ValueError(
            f"the solution has no infoset {key!r} of player {player} with {len(actions)} actions. "
            "Is it a solution of this game?"
        )

    __call__ = action_probabilities

    def _avoids(self, state: Spiel, player: int) -> bool:
        """Whether the way to the state has a move that the player never makes.

        Growing form lists no infoset after such a move, yet OpenSpiel's best responses ask there.
        """
        if not (hasattr(state, "history") and hasattr(state, "get_game")):
            return False
        earlier, moves = state.get_game().new_initial_state(), iter(state.history())
        for move in moves:
            is_joint = _is_simultaneous(earlier)
            by_player = [move, next(moves) if is_joint else move]
            moves_now = is_joint or earlier.current_player() == player
            if moves_now and self(earlier, player).get(by_player[player]) == 0:
                return True
            if is_joint:
                earlier.apply_actions(by_player)
            else:
                earlier.apply_action(move)
        return False


def _probabilities(policy: Spiel, state: Spiel, player: int) -> Mapping[int, float]:
    """OpenSpiel's C++ policies take a player only in get_state_policy, which Python's lack."""
    if not _is_simultaneous(state):
        return dict(policy.action_probabilities(state))
    ask = getattr(policy, "get_state_policy", policy.action_probabilities)
    return dict(ask(state, player))


def _require_solvable(game: Spiel) -> None:
    if game.num_players() != 2:
        raise ValueError(f"lazycfr solves games of two players, and this has {game.num_players()}")
    kind = game.get_type() if hasattr(game, "get_type") else None
    if "SAMPLED" in str(getattr(kind, "chance_mode", "")).upper():
        raise ValueError("the game has sampled chance, and lazycfr needs all its chance_outcomes()")
    has_keys = hasattr(game.new_initial_state(), "information_state_string")
    if not (has_keys and getattr(kind, "provides_information_state_string", True)):
        raise ValueError("the game has no information state string, by which infosets are known")


def _is_simultaneous(state: Spiel) -> bool:
    return int(state.current_player()) == _SIMULTANEOUS


def _after(state: Spiel, action: int) -> Spiel:
    child = state.clone()
    child.apply_action(action)
    return child


def _by_label(state: Spiel, player: int, actions: Sequence[int]) -> dict[str, int]:
    """The actions by their own names, or by their numbers if those do not tell them apart."""
    if hasattr(state, "action_to_string"):
        named = {state.action_to_string(player, action): action for action in actions}
        if len(named) == len(actions) and "" not in named:
            return named
    return {str(action): action for action in actions}
