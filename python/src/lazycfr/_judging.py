"""Evaluates policies."""

import math
from dataclasses import dataclass

import jpype
import numpy as np

from lazycfr import _policies
from lazycfr._calls import Call
from lazycfr._games import Game, Plugins, prepare
from lazycfr._jvm import Java, java, java_strings
from lazycfr._solving import Mixes


@dataclass(frozen=True)
class Assessment:
    """The measures of a policy. One that was not found is NaN.

    Attributes:
        value: Player 0's expected payoff.
        nash_conv: Both players' gains, added up.
        best_response_gains: What each player would gain by a best response.
        guarantees: What each player's policy wins against a best response.
        value_error: The standard error of a value that is estimated from sampled games, or 0 if it
            is exact. The gains share this error. NashConv and the guarantees do not.
        nash_conv_at_least: NashConv or, if max_time has ended the best responses, a lower bound.
        guarantees_at_most: The guarantees or, in that case, upper bounds.
        confidence: 1 if those bounds are sure, and 0.95 if they rest on sampled games.
    """

    value: float
    nash_conv: float
    best_response_gains: tuple[float, float]
    guarantees: tuple[float, float] = (math.nan, math.nan)
    value_error: float = 0.0
    nash_conv_at_least: float = math.nan
    guarantees_at_most: tuple[float, float] = (math.nan, math.nan)
    confidence: float = 1.0


def evaluate(
    game: Game,
    strategy: _policies.Policy,
    *,
    plugins: Plugins = (),
    batched: bool = False,
    max_time: str | float | None = None,
    threads: int | None = None,
    progress: bool = True,
) -> Assessment:
    """The value of a policy, and what best responses would gain against it.

    Args:
        game: As for solve.
        strategy: A function of the player, the infoset's key and its actions' labels, which gives
            their probabilities in a list or a dictionary. Or probabilities as
            strategy[player][infoset][action], a solution or its policy, "uniform", or one of
            OpenSpiel's policies or its to_dict(). Or a pair of those, one for each player, in
            which None leaves a player unjudged.
        plugins: As for solve.
        batched: Whether functions take lists of players, keys and actions, and give a list back.
        max_time: In a game that is too large to build, when to settle for nash_conv_at_least.
        threads: The most threads for such a game. One at a time calls a function.
        progress: Whether work that takes seconds prints how far it has come.
    """
    call = Call(progress)
    call.status = "evaluating"
    task, spiel = prepare(game, plugins, call)
    seats = _policies.by_seat(strategy, has_numbers=spiel is not None)

    def work() -> Java:
        for flag, value in (("max_time", max_time), ("threads", threads)):
            if value is not None:
                task.set(flag, str(value))
        given = {player: seat for player, seat in enumerate(seats) if seat is not None}
        if seats[0] is not strategy and all(map(_policies.is_by_label, given.values())):
            policies = [_table(seat) for seat in given.values()]
        else:
            policies = [_policies.java_strategy(seats, batched, spiel, call)]
        return task.evaluate(*policies) if len(given) == 2 else task.evaluate(*given, *policies)

    result = call.run(task, work)
    return Assessment(
        float(result.value()),
        float(result.nashConv()),
        (float(result.bestResponseGain(0)), float(result.bestResponseGain(1))),
        (float(result.guarantee(0)), float(result.guarantee(1))),
        float(result.valueError()),
        float(result.nashConvAtLeast()),
        (float(result.guaranteeAtMost(0)), float(result.guaranteeAtMost(1))),
        float(result.confidence()),
    )


def _table(mixes: Mixes) -> Java:
    probabilities = [share for mix in mixes.values() for share in mix.values()]
    return java("org.lazycfr.engine.StrategyTable")(
        java_strings([str(infoset) for infoset in mixes]),
        jpype.JArray(jpype.JInt)(np.array([len(mix) for mix in mixes.values()], dtype=np.int32)),
        java_strings([str(action) for mix in mixes.values() for action in mix]),
        jpype.JArray(jpype.JDouble)(np.array(probabilities, dtype=np.float64)),
    )
