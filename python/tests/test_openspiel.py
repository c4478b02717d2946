import math
import time

import pytest
from small_game import VALUE, Duel, DuelState

import lazycfr


def after(*moves):
    state = DuelState()
    state.moves = list(moves)
    return state


def test_a_game_is_solved_and_its_policy_comes_back():
    solution = lazycfr.solve(Duel(), target=1e-6)
    assert solution.value == pytest.approx(VALUE, abs=1e-6)
    assert solution.strategy[0]["tails"] == pytest.approx({"pass": 1, "fight": 0}, abs=1e-5)
    state = after(0, 1)
    assert solution.policy.action_probabilities(state, 1) == pytest.approx({2: 0.5, 3: 0.5}, 1e-4)
    for strategy in (solution.policy, solution.strategy):
        assert lazycfr.evaluate(Duel(), strategy).nash_conv == pytest.approx(solution.nash_conv)


def test_a_policy_is_evaluated():
    class Last:
        def action_probabilities(self, state, player_id=None):
            return {state.legal_actions()[-1]: 1.0}

    assessment = lazycfr.evaluate(Duel(), Last())
    assert (assessment.value, assessment.best_response_gains) == (1.5, (0, 3.5))


def test_a_cpp_policy_is_asked_as_openspiel_binds_it():
    class Last:
        def action_probabilities(self, state):
            return {state.legal_actions()[-1]: 1.0}

        def get_state_policy(self, state, player):
            return [(state.legal_actions(player)[-1], 1.0)]

    assert lazycfr.evaluate(Duel(), Last()).value == 1.5
    # Such a policy answers with nothing at an infoset that it lacks.
    Last.get_state_policy = lambda self, state, player: []
    with pytest.warns(UserWarning, match="no probabilities at player .'s infoset '.* fight'"):
        assert lazycfr.evaluate(Duel(), Last()).value == -0.25


def test_a_policy_refuses_an_infoset_that_it_does_not_know(monkeypatch):
    with pytest.raises(ValueError, match="no infoset 'heads' of player 0"):
        lazycfr.solve("kuhn").policy(after(0))
    policy = lazycfr.solve(Duel()).policy
    with pytest.raises(ValueError, match="give a player_id"):
        policy(after(0, 1))
    monkeypatch.setattr(DuelState, "legal_actions", lambda state: [0, 1, 2])
    with pytest.raises(ValueError, match="'heads' of player 0 with 3 actions"):
        policy(after(0))


def test_a_policy_answers_past_a_move_that_it_never_makes():
    solution = lazycfr.solve(Duel(), lock={0: {"tails": {"pass": 1}}})
    # As growing form leaves it out.
    solution.strategy[0].pop("tails fight", None)
    assert solution.policy(after(1, 1), 0) == {2: 0.5, 3: 0.5}
    del solution.strategy[0]["heads fight"]
    with pytest.raises(ValueError, match="no infoset 'heads fight'"):
        solution.policy(after(0, 1), 0)


def test_a_player_with_no_legal_action_plays_action_0(monkeypatch):
    policy = lazycfr.solve(Duel()).policy
    assert policy(after(0), 1) == policy(after(0, 0)) == {0: 1.0}
    monkeypatch.setattr(DuelState, "legal_actions", lambda state, player: [])
    assert policy(after(0, 1), 1) == {0: 1.0}


def test_a_time_limit_ends_the_reading_of_a_slow_game(monkeypatch):
    clone = DuelState.clone
    monkeypatch.setattr(DuelState, "clone", lambda state: time.sleep(1) or clone(state))
    with pytest.warns(UserWarning, match="max_time") as caught:
        solution = lazycfr.solve(Duel(), max_time="0.5s")
    assert "does not count compiling" in str(caught[0].message)
    assert "before its first result" in str(caught[1].message)
    assert math.isnan(solution.value)
    assert (solution.stop_reason, solution.curve, solution.strategy) == ("max_time", {}, [{}, {}])


@pytest.mark.parametrize(
    ("game", "message"),
    [
        (Duel(players=3), "two players, and this has 3"),
        (Duel(chance_mode="ChanceMode.SAMPLED_STOCHASTIC"), "sampled chance"),
        (Duel(provides_information_state_string=False), "no information state"),
    ],
)
def test_a_game_of_another_kind_is_refused(game, message):
    with pytest.raises(ValueError, match=message):
        lazycfr.solve(game)


def test_a_general_sum_and_imperfect_recall_are_refused(monkeypatch):
    monkeypatch.setattr(DuelState, "returns", lambda state: [len(state.moves), 0])
    with pytest.raises(ValueError, match="general sum"):
        lazycfr.solve(Duel())
    monkeypatch.undo()
    forgetful = lambda state, player: "fight" if state.moves[1:] else str(state.moves)  # noqa: E731
    monkeypatch.setattr(DuelState, "information_state_string", forgetful)
    with pytest.raises(ValueError, match="imperfect recall"):
        lazycfr.solve(Duel())


def test_the_games_own_exception_comes_back_as_itself(monkeypatch):
    own = KeyError("mine")

    def fail(state, actions):
        raise own

    monkeypatch.setattr(DuelState, "apply_actions", fail)
    with pytest.raises(KeyError) as caught:
        lazycfr.solve(Duel())
    assert caught.value is own
