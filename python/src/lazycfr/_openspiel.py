"""Speaks to OpenSpiel's policies, and shows OpenSpiel a solution."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

Spiel: TypeAlias = Any
"""A game, a state or a policy with OpenSpiel's methods."""

_CHANCE, SIMULTANEOUS = -1, -2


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
        if player in (_CHANCE, SIMULTANEOUS):
            raise ValueError("no one player moves in this state, so give a player_id")
        if mover == SIMULTANEOUS:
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


def probabilities_of(policy: Spiel, state: Spiel, player: int) -> Mapping[int, float]:
    """OpenSpiel's C++ policies take a player only in get_state_policy, which Python's lack."""
    if not _is_simultaneous(state):
        return dict(policy.action_probabilities(state))
    ask = getattr(policy, "get_state_policy", policy.action_probabilities)
    return dict(ask(state, player))


def _is_simultaneous(state: Spiel) -> bool:
    return int(state.current_player()) == SIMULTANEOUS
