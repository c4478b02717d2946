"""Turns what a user gives as a game into a call of the Java library."""

import atexit
import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeAlias

import jpype
import numpy as np

from lazycfr._calls import Call
from lazycfr._jvm import AnyPath, Java, java, java_path
from lazycfr._spiel_game import SpielGame

Game: TypeAlias = Any
"""A spec, a game file's path, a matrix, or an object with OpenSpiel's interface."""

Plugin: TypeAlias = AnyPath | Mapping[str, object]
"""A file or a folder, or the keys of a rule file."""

Plugins: TypeAlias = Plugin | Iterable[Plugin]


def paths(plugins: Plugins) -> list[Path]:
    """One plugin stands for a list of itself."""
    given = [plugins] if isinstance(plugins, str | os.PathLike | Mapping) else plugins
    return [
        _rule_file(json.dumps(dict(each), indent=1, default=float))
        if isinstance(each, Mapping)
        else Path(each).expanduser().absolute()
        for each in given
    ]


@cache
def _rule_file(text: str) -> Path:
    """A temporary file, so that a rule is loaded as any other. YAML reads JSON."""
    handle, name = tempfile.mkstemp(prefix="dictionary-", suffix=".rule")
    with open(handle, "w", encoding="utf-8") as file:
        file.write(text)
    atexit.register(Path(name).unlink, missing_ok=True)
    return Path(name)


def prepare(game: Game, plugins: Plugins, call: Call) -> tuple[Java, SpielGame | None]:
    """A LazyCfr for the game, and the adapter if it is one of OpenSpiel's."""
    files = tuple(paths(plugins))
    laboratory = _laboratory(files, tuple(_stamps(files)))
    spiel = SpielGame(game, call) if hasattr(game, "new_initial_state") else None
    if spiel is not None:
        task = laboratory.tree(call.guarded(lambda: spiel.root))
    elif isinstance(game, str | os.PathLike):
        task = laboratory.game(os.fspath(game))
    else:
        task = laboratory.matrix(_matrix(game))
    return task.onMessage(call.hear), spiel


@lru_cache(maxsize=4)
def _laboratory(files: tuple[Path, ...], stamps: tuple[object, ...]) -> Java:
    """Kept for as long as the plugins' files stay as they are, so that later calls start warm."""
    listed = java("java.util.ArrayList")([java_path(file) for file in files])
    return java("org.lazycfr.engine.Laboratory")(listed)


def _stamps(files: Iterable[Path]) -> Iterable[object]:
    for path in files:
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            if file.suffix.lower() in (".rule", ".java", ".jar", ".class") and file.exists():
                yield file, file.stat().st_mtime_ns, file.stat().st_size


def _matrix(payoffs: Game) -> Java:
    try:
        array = np.asarray(payoffs, dtype=np.float64)
    except (TypeError, ValueError):
        array = np.empty(0)
    if array.ndim != 2:
        raise ValueError(
            "a game is a spec such as 'leduc', a file's path, an OpenSpiel game, or a matrix of "
            "numbers whose rows are equally long"
        )
    return jpype.JArray(jpype.JDouble, 2)([np.ascontiguousarray(row) for row in array])
