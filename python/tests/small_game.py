"""A small game with OpenSpiel's interface: a coin that only player 0 sees, and then a duel.

Player 0 may pass. If it fights, both choose a side at once, and it wins by matching player 1:
2 if the coin is heads, and otherwise 1. If they differ it loses 1, or 3 if the coin is tails.
"""

import copy
from types import SimpleNamespace

CHANCE, SIMULTANEOUS, TERMINAL = -1, -2, -4

# With heads player 0 fights, and wins 1/2 on average. With tails it passes.
VALUE = 0.25


class Duel:
    def __init__(self, players=2, **kind):
        self.players = players
        self.kind = SimpleNamespace(**kind)

    def num_players(self):
        return self.players

    def get_type(self):
        return self.kind

    def new_initial_state(self):
        return DuelState()


class DuelState:
    def __init__(self):
        self.moves = []

    def current_player(self):
        if self.moves[1:] == [0] or len(self.moves) == 4:
            return TERMINAL
        return [CHANCE, 0, SIMULTANEOUS][len(self.moves)]

    def is_terminal(self):
        return self.current_player() == TERMINAL

    def is_chance_node(self):
        return self.current_player() == CHANCE

    def chance_outcomes(self):
        return [(0, 0.5), (1, 0.5)]

    def legal_actions(self, player=None):
        return [0, 1] if len(self.moves) == 1 else [2, 3]

    def action_to_string(self, player, action):
        return ["pass", "fight", "left", "right"][action]

    def information_state_string(self, player):
        coin = ["heads", "tails"][self.moves[0]] if player == 0 else "?"
        return coin + " fight" * (len(self.moves) - 1)

    def history(self):
        return list(self.moves)

    def get_game(self):
        return Duel()

    def clone(self):
        return copy.deepcopy(self)

    def apply_action(self, action):
        self.moves.append(action)

    def apply_actions(self, actions):
        self.moves.extend(actions)

    def returns(self):
        if len(self.moves) == 2:
            return [0.0, 0.0]
        win, loss = [(2, -1), (1, -3)][self.moves[0]]
        payoff = win if self.moves[2] == self.moves[3] else loss
        return [payoff, -payoff]
