"""Judges a small network that reads OpenSpiel's tensors of a phantom game on a 3 by 3 board."""

import sys

import numpy as np
from numpy.typing import NDArray

import lazycfr


def cell(name: str) -> int:
    """OpenSpiel's action for a cell such as b1."""
    return 3 * (int(name[1]) - 1) + "abc".index(name[0])


def tensor(game: str, player: int, key: str) -> NDArray[np.float64]:
    """OpenSpiel's information state tensor, from a key such as "b2 a1x", where x marks a miss."""
    owners, tries = np.full(9, -1), np.zeros((9, 9))
    for turn, word in enumerate(key.removeprefix("start").split()):
        owners[cell(word)] = 1 - player if word.endswith("x") else player
        tries[turn, cell(word)] = 1
    # Each cell is one-hot, by the codes of player 0's stone, player 1's and an empty cell.
    if game.startswith("dark-hex"):
        board = np.eye(9)[np.array([5, 3, 4])[owners]]
    else:
        board = np.eye(3)[np.array([2, 1, 0])[owners]].T
    return np.concatenate([board.ravel(), tries.ravel()])


def judge(game: str, max_time: str | None = None) -> lazycfr.Assessment:
    """Put your trained weights in the place of these random ones."""
    draw = np.random.default_rng(1)
    first, second = draw.normal(size=(len(tensor(game, 0, "")), 32)), draw.normal(size=(32, 9))

    def policy(players: list[int], keys: list[str], actions: list[list[str]]) -> list[object]:
        inputs = np.array([tensor(game, *infoset) for infoset in zip(players, keys, strict=True)])
        weights = np.exp(np.tanh(inputs @ first) @ second / 4)
        legal = [row[list(map(cell, names))] for row, names in zip(weights, actions, strict=True)]
        return [row / row.sum() for row in legal]

    return lazycfr.evaluate(game, policy, batched=True, max_time=max_time)


if __name__ == "__main__":
    print(judge(sys.argv[1] if len(sys.argv) > 1 else "dark-hex"))
