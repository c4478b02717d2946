import os
import pickle
import runpy
import signal
import threading
import traceback
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import lazycfr

EXAMPLES = Path(__file__).parents[1] / "examples"
RULE = """
import org.lazycfr.api.*;

public class Mine implements SegmentationPolicy {
  public String name() { return "mine"; }
  public String description() { return "Always or never"; }
  public Rule create(Arguments arguments) { return infoset -> ANSWER; }
}
"""


def test_a_solution_has_its_curve_and_its_strategy():
    solution = lazycfr.solve("leduc", solver="lazy-dcfr", segmentation="adaptive(theta=0.1)")
    assert solution.stop_reason == "target"
    assert solution.value == pytest.approx(-0.0856064, abs=solution.nash_conv)
    assert solution.curve["nash_conv"][-1] == solution.nash_conv <= 1e-3
    assert solution.curve["nodes_touched"].dtype == np.int64
    assert list(solution.strategy[1]["K:r"]) == ["fold", "call", "raise"]
    again = lazycfr.evaluate("leduc", solution.strategy)
    assert again.nash_conv == pytest.approx(solution.nash_conv, rel=1e-9)


def test_keywords_are_the_flags():
    solution = lazycfr.solve("kuhn", rounds=30, evaluate_every=10, last_iterate=True, seed=None)
    assert solution.curve["round"].tolist() == [10, 20, 30]
    assert len(solution.curve["last_nash_conv"]) == 3
    assert lazycfr.solve("kuhn", target=0, max_time="100ms").stop_reason == "max_time"


@pytest.mark.parametrize("matrix", [[[3, -1], [-2, 1]], np.array([[3, -2], [-1, 1]]).T])
def test_any_matrix_is_a_game(matrix):
    assert lazycfr.solve(matrix, target=1e-9).value == pytest.approx(1 / 7)
    assert lazycfr.solve(matrix, lock={0: {"row": {0: 1}}}).value == pytest.approx(-1, abs=1e-3)


@pytest.mark.parametrize(
    ("game", "flags", "message"),
    [
        ("leduk", {}, "Did you mean 'leduc'"),
        ("kuhn", {"targte": 1}, "Did you mean 'target'"),
        ("kuhn", {"rounds": 0}, "rounds must be"),
        ("kuhn", {"plugins": "None.java"}, "no such plugin"),
        ([[1, 2], [3]], {}, "equally long"),
        ([[1, np.nan]], {}, "NaN"),
        ([[]], {}, "at least one payoff"),
    ],
)
def test_a_mistake_is_a_value_error_with_no_java_in_it(game, flags, message):
    with pytest.raises(ValueError, match=message) as caught:
        lazycfr.solve(game, **flags)
    assert "org.lazycfr" not in "".join(traceback.format_exception(caught.value))


def test_a_strategy_that_does_not_fit_is_named():
    with pytest.warns(UserWarning, match="played uniformly"):
        assert lazycfr.evaluate("kuhn", [{}, {}]).value == pytest.approx(0.125)
    with pytest.raises(ValueError, match="no infoset 'K'"):
        lazycfr.evaluate("kuhn", [{"K": {"bet": 1}}])
    with pytest.raises(ValueError, match=r"strategy\[player\]"):
        lazycfr.evaluate("kuhn", {"card 1": {"bet": 1}})


def test_files_follow_the_working_folder_and_their_edits(tmp_path, monkeypatch):
    lazycfr.start()
    monkeypatch.chdir(tmp_path)
    nodes = []
    for answer, payoff in (("true", 1), ("false", 25)):
        Path("Mine.java").write_text(RULE.replace("ANSWER", answer))
        Path("game.csv").write_text(f"{payoff},{payoff}\n0,0\n")
        assert lazycfr.solve("game.csv").value == pytest.approx(payoff, abs=1e-3)
        run = lazycfr.solve("leduc", segmentation="mine", plugins=["Mine.java"], rounds=5)
        nodes.append(run.nodes_touched)
    assert nodes[0] > nodes[1]


def test_ctrl_c_returns_control_and_later_calls_work():
    # A shell starts a job in the background with SIGINT ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    lazycfr.start()
    before = threading.active_count()
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        lazycfr.solve("leduc", solver="cfr", target=0, max_time="2m")
    assert lazycfr.solve("kuhn").stop_reason == "target"
    for thread in threading.enumerate()[before:]:
        thread.join(10)
        assert not thread.is_alive()


def test_long_work_shows_progress(capsys):
    lazycfr.solve("leduc", solver="cfr", target=0, max_time="2.5s")
    assert "NashConv" in capsys.readouterr().err


def test_the_sequence_form_has_labels_that_fit():
    form = lazycfr.sequence_form("kuhn")
    solution = lazycfr.solve("kuhn")
    plans = []
    for player, matrix in enumerate(form.constraints):
        plan = np.ones(matrix.shape[1])
        for index, (infoset, action) in enumerate(form.sequences[player][1:], 1):
            parent = matrix.toarray()[form.infosets[player].index(infoset)].argmin()
            plan[index] = plan[parent] * solution.strategy[player][infoset][action]
        assert matrix @ plan == pytest.approx(np.eye(1, matrix.shape[0])[0])
        plans.append(plan)
    assert plans[0] @ form.payoffs @ plans[1] == pytest.approx(solution.value)


def test_the_linear_program_finds_leducs_value(capsys):
    runpy.run_path(str(EXAMPLES / "exact_value.py"))
    assert "-0.0856064" in capsys.readouterr().out


def test_learnt_weights_save_work_on_another_game():
    assert runpy.run_path(str(EXAMPLES / "learn_weights.py"))["saving"] > 1.1


def test_an_exact_solution_has_fractions():
    solution = pickle.loads(pickle.dumps(lazycfr.solve("kuhn", exact=True)))
    assert (solution.exact_value, solution.stop_reason) == (Fraction(-1, 18), "exact")
    assert solution.exact_strategy[1]["card 2 bet"]["call"] == Fraction(1, 3)
    assert lazycfr.solve("kuhn").exact_strategy is None


def course(**settings):
    solution = lazycfr.solve("leduc(ranks=2)", rounds=20, **settings)
    return solution.nodes_touched, pytest.approx(solution.nash_conv, abs=1e-12)


class Adaptive:
    def due(self, infoset):
        return infoset.waiting_mass >= 0.03 * infoset.chance_mass / infoset.round**0.5

    def open(self, infoset, action):
        wait = 2 * infoset.rounds_since_played[action] ** 0.5
        return infoset.probability[action] > 0 or infoset.rounds_since_open[action] >= wait


def test_a_policy_may_be_a_dictionary_a_function_or_an_object():
    rule = {"policy": "mine", "parameters": {"k": 1}, "due": "waiting_mass >= k"}
    threshold = course(segmentation="threshold(reach=0.1)")
    assert course(plugins=[rule], segmentation="mine(k=0.1)") == threshold
    assert course(segmentation=lambda infoset: infoset.waiting_mass >= 0.1) == threshold
    assert course(segmentation=Adaptive()) == course(segmentation="adaptive")


@pytest.mark.parametrize("solver", ["cfr+", "lazy-dcfr"])
def test_a_minimizer_may_be_a_function_of_a_batch(solver):
    def plus(batch):
        regret = np.maximum(0, batch.regret + batch.advantage)
        return regret, regret

    assert course(solver=solver, minimizer=plus) == course(solver=solver, minimizer="rm+")


def test_a_rules_exception_comes_back_as_itself():
    mine = KeyError("mine")

    def fail(_):
        raise mine

    for setting in ("segmentation", "minimizer"):
        with pytest.raises(KeyError) as raised:
            lazycfr.solve("kuhn", **{setting: fail})
        assert raised.value is mine
    with pytest.raises(ValueError, match="in round 1, the minimizer gives the weight -"):
        lazycfr.solve("kuhn", minimizer=lambda batch: (batch.regret, batch.advantage))


def test_solve_writes_a_folder_and_a_profile(tmp_path):
    for _ in range(2):
        solution = lazycfr.solve(
            "kuhn", segmentation=lambda infoset: True, out=tmp_path, profile=True, progress=False
        )
    assert sum(map(sum, solution.profile.values())) >= solution.nodes_touched > 0
    assert list(lazycfr.load(tmp_path)["summary"]["nash_conv"]) == [solution.nash_conv]
    assert (tmp_path / "earlier-1" / "profile.csv").exists()
    assert (tmp_path / "report.html").exists()
