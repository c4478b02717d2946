"""Solves games."""

import math
import time
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from lazycfr import _rules
from lazycfr._calls import Call, OutOfTimeError, briefly
from lazycfr._games import Game, Plugins, paths, prepare
from lazycfr._jvm import AnyPath, Java, java, java_path, python_strings
from lazycfr._openspiel import SpielPolicy

Mixes: TypeAlias = Mapping[str, Mapping[str, float]]
"""One player's probabilities, by infoset and then by action."""

Strategy: TypeAlias = Sequence[Mixes] | Mapping[int, Mixes]

_ALL_ROUNDS = 2**63 - 1

_GRACE_SECONDS = 2.0
"""Work that a time limit leaves out may take so long with no warning."""

_LEFT_OUT = (
    "this call may outlast max_time, which does not count compiling the game, choosing a solver, "
    "or finishing the last round and its evaluation"
)


class Solution:
    """What a run has come to.

    Attributes:
        value: Player 0's expected payoff.
        nash_conv: What both players would gain by best responses, added up.
        rounds: The rounds that were played.
        nodes_touched: The run's work.
        stop_reason: The limit that was met, such as "target" or "max_time".
        exact_value: The game's value as a Fraction, if exact=True has proved it, or else None.
        profile: With profile=True, each measure of profile.csv as a list by depth.
    """

    def __init__(self, solution: Java) -> None:
        """None stands for a run whose time was up before its game had been read."""
        self._solution = solution
        self.value = float(solution.value()) if solution else math.nan
        self.nash_conv = float(solution.nashConv()) if solution else math.nan
        self.rounds = int(solution.rounds()) if solution else 0
        self.nodes_touched = int(solution.nodesTouched()) if solution else 0
        self.stop_reason = str(solution.stopReason().name()).lower() if solution else "max_time"
        proved = solution.exactValue().orElse(None) if solution else None
        self.exact_value = None if proved is None else _fraction(str(proved))
        measures = dict(solution.profile()) if solution else {}
        self.profile = {str(name): [int(n) for n in counts] for name, counts in measures.items()}
        if math.isnan(self.nash_conv):
            self.curve, self.strategy = {}, [{}, {}]

    @cached_property
    def curve(self) -> dict[str, NDArray[np.generic]]:
        """Every evaluation, as an array for each column of curves.csv and each counter."""
        points = briefly(lambda: [dict(point.measures()) for point in self._solution.curve()])
        return {
            str(name): np.array([point.get(name, 0) + 0 for point in points]) for name in points[-1]
        }

    @cached_property
    def strategy(self) -> list[dict[str, dict[str, float]]]:
        """The probabilities, as strategy[player][infoset][action]."""
        return briefly(lambda: [_mixes(self._solution.strategy(player)) for player in (0, 1)])

    @cached_property
    def exact_strategy(self) -> list[dict[str, dict[str, Fraction]]] | None:
        """The strategy in Fractions, if exact=True has proved it."""
        if self.exact_value is None:
            return None
        texts = briefly(
            lambda: [python_strings(self._solution.exactProbabilities(seat)) for seat in (0, 1)]
        )
        return [
            {key: {action: _fraction(next(rows)) for action in mix} for key, mix in mixes.items()}
            for mixes, rows in zip(self.strategy, map(iter, texts), strict=True)
        ]

    def __getstate__(self) -> dict[str, object]:
        """A pickle holds the curve and the strategy themselves, and so opens with no JVM."""
        lazy = {name: getattr(self, name) for name in ("curve", "strategy", "exact_strategy")}
        return vars(self) | lazy | {"_solution": None}

    @property
    def policy(self) -> SpielPolicy:
        """The strategy of an OpenSpiel game, as a policy that OpenSpiel's functions take."""
        return SpielPolicy(self.strategy)

    def __repr__(self) -> str:
        return (
            f"Solution(value={self.value:.7g}, nash_conv={self.nash_conv:.3g}, "
            f"rounds={self.rounds}, stop_reason={self.stop_reason!r})"
        )


def solve(
    game: Game,
    *,
    plugins: Plugins = (),
    lock: Strategy = (),
    progress: bool = True,
    out: AnyPath | None = None,
    segmentation: object = None,
    minimizer: str | Callable[[_rules.Batch], object] | None = None,
    **flags: str | float | None,
) -> Solution:
    """Solves a game, until the first limit is met.

    Args:
        game: A spec such as "leduc-5", a game file's path, a matrix of the row player's payoffs,
            or a game with OpenSpiel's interface.
        plugins: Rule files, Java source files, jars, folders of those, or rules as dictionaries.
            An edited file is loaded again.
        lock: Probabilities to hold fixed, as lock[player][infoset][action].
        progress: Whether work that takes seconds prints how far it has come.
        out: A result folder to write. Results that it holds already move into a subfolder.
        segmentation: A policy's spec, a function of the infoset that says whether it is due, or an
            object with due(infoset) and open(infoset, action).
        minimizer: A minimizer's spec, or a function of a Batch that returns the new regrets and
            the weights.
        **flags: Those of `lazycfr solve`: solver, updates, averaging, form, target, exact, rounds,
            max_nodes, max_time, seed, threads, evaluate_every, last_iterate, profile and
            diagnostics.

    Raises:
        ValueError: If the game or a setting is at fault.
    """
    call = Call(progress)
    task, spiel = prepare(game, plugins, call)
    if spiel is not None and flags.get("form") == "growing":
        spiel.is_read_whole = False

    def note(point: Java) -> None:
        call.status = str(point)

    def work() -> Solution:
        for flag, rule, plugin in (
            ("segmentation", segmentation, _rules.policy),
            ("minimizer", minimizer, _rules.minimizer),
        ):
            if isinstance(rule, str):
                task.set(flag, rule)
            elif rule is not None:
                # More threads would only wait for Python's lock.
                task.with_(plugin(rule, call)).set(flag, _rules.NAME).threads(1)
        for flag, value in flags.items():
            if value is not None:
                task.set(flag, str(value))
        for player, mixes in enumerate(by_player(lock)):
            for infoset, mix in mixes.items():
                exact = {str(action): float(share) for action, share in mix.items()}
                task.lock(player, infoset, java("java.util.LinkedHashMap")(exact))
        if progress:
            task.onProgress(note)
        if out is None:
            solution = _solve_in_time(task, call, flags.get("max_time"))
        else:
            solution = Solution(task.solveInto(java_path(paths(out)[0])))
        if math.isnan(solution.nash_conv):
            call.hear(
                f"warning: the run was stopped by {solution.stop_reason} before its first result, "
                "so its value and NashConv are NaN, and its strategy is empty"
            )
        return solution

    return call.run(task, work)


def _solve_in_time(task: Java, call: Call, max_time: str | float | None) -> Solution:
    """Java counts only solving and evaluating against max_time, so this watches the rest."""
    if max_time is None:
        return Solution(task.solve())
    limit = float(java("org.lazycfr.internal.run.Durations").seconds("max_time", str(max_time)))
    begun = time.monotonic()
    call.late_warning = begun + _GRACE_SECONDS, _LEFT_OUT
    call.deadline = begun + _GRACE_SECONDS + limit
    try:
        run = task.start()
    except Exception:
        if not isinstance(call.failure, OutOfTimeError):
            raise
        call.failure = None
        return Solution(None)
    call.late_warning = begun + _GRACE_SECONDS + limit, _LEFT_OUT
    call.deadline = math.inf
    with run:
        run.step(_ALL_ROUNDS)
        return Solution(run.solution())


def by_player(strategy: Strategy) -> list[Mixes]:
    given = dict(enumerate(strategy)) if isinstance(strategy, Sequence) else strategy
    if not (
        isinstance(given, Mapping)
        and set(given) <= {0, 1}
        and all(isinstance(mixes, Mapping) for mixes in given.values())
        and all(isinstance(mix, Mapping) for mixes in given.values() for mix in mixes.values())
    ):
        raise ValueError(
            "give probabilities as strategy[player][infoset][action], for players 0, 1"
        )
    return [given.get(player, {}) for player in (0, 1)]


def _fraction(text: str) -> Fraction:
    """Python refuses to read an int of over 4,300 digits from text, but not from a Decimal."""
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or 1)))


def _mixes(table: Java) -> dict[str, dict[str, float]]:
    probabilities = np.array(table.probabilities()).tolist()
    rows = zip(python_strings(table.actions()), probabilities, strict=True)
    sizes = zip(python_strings(table.infosets()), np.array(table.sizes()).tolist(), strict=True)
    return {infoset: dict(islice(rows, size)) for infoset, size in sizes}
