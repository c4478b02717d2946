"""Makes a long Java call behave like a Python one."""

import math
import sys
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import Future, wait
from queue import SimpleQueue
from typing import Any, TypeVar

import jpype

from lazycfr._jvm import Java, class_loader, java, start

T = TypeVar("T")

_POLL_SECONDS = 0.1
_SECONDS_BETWEEN_LINES = 2.0
_SECONDS_TO_STOP = 5.0


class OutOfTimeError(Exception):
    """Ends the work of a game or a policy that is written in Python."""


class Call:
    """One call's progress and failure. The work runs on a thread, so that Ctrl-C reaches Python.

    Attributes:
        status: The latest line of progress.
        failure: What the user's own code has raised inside a callback.
        deadline: When the user's own code is no longer called, by time.monotonic().
        late_warning: A time, and a warning to give as soon as the call lasts beyond it.
    """

    def __init__(self, progress: bool = False) -> None:
        start()
        self.status = "compiling the game"
        self.failure: BaseException | None = None
        self.deadline = math.inf
        self.late_warning = math.inf, ""
        self._progress = progress
        self._messages: SimpleQueue[str] = SimpleQueue()
        self._warnings: list[str] = []
        self._shown = ""
        self._shown_at = time.monotonic()

    def hear(self, message: str) -> None:
        """Takes a line from any thread."""
        self._messages.put(str(message))

    def check_time(self) -> None:
        """Raises OutOfTimeError once the deadline has passed."""
        if time.monotonic() > self.deadline:
            raise OutOfTimeError

    def guarded(self, function: Callable[..., T]) -> Callable[..., T]:
        """A function for Java to call. Java would wrap its exception, so the call keeps that."""

        def guarded(*arguments: Any) -> T:
            try:
                self.check_time()
                return function(*arguments)
            except BaseException as error:
                self.failure = self.failure or error
                raise

        return guarded

    def run(self, task: Java, work: Callable[[], T]) -> T:
        """Does the work, which the task's cancel() can end."""
        result: Future[T] = Future()
        threading.Thread(target=_fulfil, args=(result, work), daemon=True).start()
        has_warned = False
        try:
            while wait([result], _POLL_SECONDS).not_done:
                self._show()
                due, warning = self.late_warning
                if time.monotonic() > due and not has_warned:
                    has_warned = True
                    warnings.warn(warning, stacklevel=3)
        except BaseException:
            self.deadline = -math.inf
            task.cancel()
            wait([result], _SECONDS_TO_STOP)
            raise
        self._show()
        error = self.failure or result.exception()
        if error is not None:
            raise translated(error) from error.__cause__ if error is self.failure else None
        for warning in self._warnings:
            warnings.warn(warning, stacklevel=3)
        return result.result()

    def _show(self) -> None:
        while not self._messages.empty():
            message = self._messages.get()
            if message.startswith(("warning: ", "lazycfr: ")):
                self._warnings.append(message.split(": ", 1)[1])
            elif self._progress:
                print(message, file=sys.stderr, flush=True)
        is_due = time.monotonic() - self._shown_at > _SECONDS_BETWEEN_LINES
        if self._progress and is_due and self.status != self._shown:
            self._shown, self._shown_at = self.status, time.monotonic()
            print(self._shown, file=sys.stderr, flush=True)


def _fulfil(result: "Future[T]", work: Callable[[], T]) -> None:
    try:
        java("java.lang.Thread").currentThread().setContextClassLoader(class_loader())
        result.set_result(work())
    except BaseException as error:
        result.set_exception(error)
    finally:
        java("java.lang.Thread").detach()


def translated(error: BaseException) -> BaseException:
    """The Python exception for one of Java's that is no fault of ours."""
    if isinstance(error, jpype.JException):
        for name, kind in (
            ("org.lazycfr.api.BadInputException", ValueError),
            ("java.io.UncheckedIOException", OSError),
            ("java.lang.OutOfMemoryError", MemoryError),
        ):
            if java(name).class_.isInstance(error):
                return kind(str(error.getMessage()))
    return error


def briefly(work: Callable[[], T]) -> T:
    """Does work that is too short to need a thread."""
    start()
    try:
        return work()
    except jpype.JException as error:
        problem = translated(error)
    raise problem
