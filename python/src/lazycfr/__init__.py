"""Solves two-player zero-sum games with imperfect information.

>>> import lazycfr
>>> round(lazycfr.solve("kuhn", target=1e-6).value, 4)
-0.0556
"""

from lazycfr._judging import Assessment, evaluate
from lazycfr._jvm import start
from lazycfr._rules import Batch, Infoset
from lazycfr._sequences import SequenceForm, sequence_form
from lazycfr._solving import Solution, solve
from lazycfr._suites import Results, load, run

__all__ = [
    "Assessment",
    "Batch",
    "Infoset",
    "Results",
    "SequenceForm",
    "Solution",
    "evaluate",
    "load",
    "run",
    "sequence_form",
    "solve",
    "start",
]
