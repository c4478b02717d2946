import math
import re
import runpy
from pathlib import Path

import numpy as np
import pytest
from small_game import Duel

import lazycfr
from lazycfr import _spiel_game

ROOT = Path(__file__).parents[2]
NETWORK = runpy.run_path(str(ROOT / "python" / "examples" / "judge_network.py"))


def last(player, key, actions):
    return {actions[-1]: 1}


def always_last(players, keys, actions):
    assert len(players) == len(keys) == len(actions)
    return [np.eye(len(labels))[-1] for labels in actions]


def test_every_kind_of_policy_means_the_same():
    keys = {"heads": 1, "tails": 1, "heads fight": 3, "tails fight": 3, "? fight": 3}
    to_dict = {key: [(a, float(a == played)) for a in range(4)] for key, played in keys.items()}
    by_number = {key: {played: 1.0} for key, played in keys.items()}
    expected = lazycfr.evaluate(Duel(), last)
    assert (expected.value, expected.guarantees, expected.value_error) == (1.5, (-2, -1.5), 0)
    assert (expected.nash_conv, expected.nash_conv_at_least, expected.confidence) == (3.5, 3.5, 1)
    assert lazycfr.evaluate(Duel(), always_last, batched=True) == expected
    for policy in (to_dict, by_number, [by_number, by_number], (to_dict, last)):
        assert lazycfr.evaluate(Duel(), policy) == expected


def test_a_solution_is_a_policy_in_any_game():
    solution = lazycfr.solve("kuhn", rounds=20)
    for policy in (solution, solution.policy, [solution.strategy, solution.policy]):
        assert lazycfr.evaluate("kuhn", policy).nash_conv == pytest.approx(solution.nash_conv)


def test_one_players_table_is_checked_against_the_game():
    solution = lazycfr.solve("kuhn", target=1e-6)
    for table in (solution.strategy, solution.strategy[0], dict(enumerate(solution.strategy))):
        alone = lazycfr.evaluate("kuhn", (table, None))
        assert alone.guarantees[0] == pytest.approx(-1 / 18, abs=1e-6)
    with pytest.raises(ValueError, match="Is it a strategy of this game"):
        lazycfr.evaluate("leduc", (solution, None))


def test_a_number_is_a_label_where_labels_are_numbers_and_else_a_place():
    assert lazycfr.evaluate([[1, 2], [3, 4]], [{"row": {1: 1}}, {"column": {0: 1}}]).value == 3
    assert lazycfr.evaluate("kuhn", lambda *infoset: {1: 1}) == lazycfr.evaluate("kuhn", last)


def test_one_player_alone_is_judged_against_a_best_response():
    def only_first(player, key, actions):
        assert player == 0
        return {}

    for policy in ([only_first, None], {0: only_first}, ["uniform"]):
        alone = lazycfr.evaluate("kuhn", policy)
        assert (alone.value, alone.guarantees[0]) == pytest.approx((1 / 8, -5 / 12))
        assert math.isnan(alone.guarantees[1])
        assert math.isnan(alone.nash_conv)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ([1], "must give 2 probabilities"),
        (None, "must give 2 probabilities"),
        ({"jump": 1}, "has no action 'jump'. It has check, bet"),
        ([0.9, 0.9], "add up to 1.8"),
        ([math.nan, 1], "from 0 to 1"),
    ],
)
def test_a_bad_answer_is_named(answer, message):
    with pytest.raises(ValueError, match=message):
        lazycfr.evaluate("kuhn", lambda *infoset: answer)


def test_a_policys_exception_comes_back_as_itself_from_a_large_game():
    with pytest.raises(ZeroDivisionError):
        lazycfr.evaluate("dark-hex", lambda *infoset: 1 / 0)


def test_a_large_game_asks_once_and_in_batches():
    asked, sizes = [], []

    def first_two(players, keys, actions):
        asked.extend(zip(players, keys, strict=True))
        sizes.append(len(keys))
        return [dict.fromkeys(labels[:2], 1 / len(labels[:2])) for labels in actions]

    found = lazycfr.evaluate("dark-hex", first_two, batched=True)
    assert found.guarantees[1] == pytest.approx(-1)
    assert len(asked) == len(set(asked))
    assert max(sizes) > 10


def test_the_example_has_openspiels_tensors():
    ones = {
        game: np.flatnonzero(NETWORK["tensor"](game, 0, "b2 a1x")).tolist()
        for game in ("phantom-ttt", "dark-hex")
    }
    assert ones["phantom-ttt"] == [1, 2, 3, 5, 6, 7, 8, 9, 18 + 4, 27 + 4, 27 + 9]
    assert ones["dark-hex"] == [3, 13, 22, 31, 36 + 5, 49, 58, 67, 76, 81 + 4, 81 + 9]


def test_a_time_limit_leaves_a_bound():
    found = NETWORK["judge"]("phantom-ttt(abrupt=true)", max_time="1ms")
    assert math.isnan(found.nash_conv)
    assert 0 <= found.nash_conv_at_least <= 2
    assert found.value_error > 0
    alone = lazycfr.evaluate("phantom-ttt(abrupt=true)", ["uniform"], max_time="1ms")
    assert alone.guarantees_at_most[0] >= -0.391529


def test_a_game_that_is_read_on_demand_is_the_same_game(monkeypatch):
    whole = lazycfr.evaluate(Duel(), last)
    monkeypatch.setattr(_spiel_game, "_MOST_HISTORIES", 1)
    assert lazycfr.evaluate(Duel(), last) == whole


def test_growing_form_does_not_read_a_game_whole(monkeypatch):
    monkeypatch.delattr(_spiel_game.SpielGame, "_read_whole")
    assert lazycfr.solve(Duel(), form="growing").value == pytest.approx(0.25, abs=1e-3)


def test_the_manuals_game_is_whole():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(), re.S)
    names = {"lazycfr": lazycfr}
    exec(next(block for block in blocks if "new_initial_state" in block), names)
    assert names["solution"].value == pytest.approx(1 / 3, abs=1e-3)
