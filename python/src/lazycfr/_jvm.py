"""Starts the JVM, and carries values to it and back."""

import gc
import locale
import os
import re
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import jpype
import jpype.config

Java: TypeAlias = Any
"""An object of the JVM, whose methods only JPype knows."""

AnyPath: TypeAlias = str | os.PathLike[str]

_NEEDS_JAVA = (
    "lazycfr needs Java 17 or newer. Install a JDK, such as conda-forge's openjdk or Debian's "
    "default-jdk, and point JAVA_HOME at it."
)
_EMBEDDING_OPTIONS = (
    # Leaves SIGINT, SIGTERM and SIGHUP to Python. JPype then installs no handlers either.
    "-Xrs",
    # With -Xrs, the JVM would make a socket file for its tools, which a killed job leaves behind.
    "-XX:+DisableAttachMechanism",
    # JDK 24 and later warn of JPype's native library without this.
    "--enable-native-access=ALL-UNNAMED",
)
_SEPARATOR = "\0"
_starting = threading.Lock()
_is_forked = False


def _disown_jvm() -> None:
    """A forked process has a copy of the JVM without its threads, so any use of it may hang."""
    global _is_forked
    if jpype.isJVMStarted():
        _is_forked = True
        jpype.config.onexit = False
        # JPype calls the JVM whenever Python collects all its garbage.
        gc.callbacks[:] = [c for c in gc.callbacks if getattr(c, "__module__", "") != "_jpype"]
    _starting.release()


if sys.platform != "win32":
    os.register_at_fork(
        before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_disown_jvm
    )


def home() -> Path:
    """The folder of the launcher: inside an installed package, or else the checkout's top."""
    package = Path(__file__).resolve().parent
    return package / "home" if (package / "home").is_dir() else package.parents[2]


def start(heap: str | None = None) -> None:
    """Starts the JVM, which the first call of any other function also does.

    Args:
        heap: The most memory that it may take, such as "8g". By default that is 80% of the
            machine's. The variable JAVA_OPTS can give the JVM any other option.
    """
    if heap is not None and not re.fullmatch(r"(?i)[1-9]\d*[mg]", str(heap)):
        raise ValueError(f"heap must be a size such as '800m' or '8g', not {heap!r}")
    if _is_forked:
        raise RuntimeError(
            "lazycfr cannot run in a process that was forked after the JVM had started. "
            "Start the workers with multiprocessing.get_context('spawn')."
        )
    with _starting:
        if not jpype.isJVMStarted():
            _launch(os.environ.get("JAVA_OPTS", "").split() + ([f"-Xmx{heap}"] if heap else []))
        elif heap is not None:
            raise ValueError("the JVM is running already, so set the heap before any other call")
        class_loader()


def _launch(own_options: list[str]) -> None:
    options = [*_launcher_options(own_options), *_EMBEDDING_OPTIONS, *own_options]
    try:
        library = jpype.getDefaultJVMPath()
        with _environment_for_jvm():
            jpype.startJVM(*options, jvmpath=library, convertStrings=True, interrupt=False)
    except (ValueError, OSError, RuntimeError) as error:
        raise RuntimeError(f"the JVM did not start. {_NEEDS_JAVA} Check JAVA_OPTS too.") from error
    # At exit the JVM waits for the thread that started it, unless that has left.
    if threading.current_thread() is not threading.main_thread():
        jpype.JClass("java.lang.Thread").detach()


@contextmanager
def _environment_for_jvm() -> Iterator[None]:
    """Sets, while the JVM starts, what it reads from variables and from no option."""
    wanted = {}
    if sys.platform == "linux":
        # In the C locale, or one that is not installed, the JVM opens only ASCII file names.
        is_ascii = locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968"
        wanted["LC_ALL"] = "C.UTF-8" if is_ascii else locale.setlocale(locale.LC_CTYPE)
        # The JVM would suspend its threads with SIGUSR2, by which schedulers warn a job.
        wanted["_JAVA_SR_SIGNUM"] = str(signal.SIGRTMAX - 4)
    earlier = {name: os.environ[name] for name in wanted if name in os.environ}
    os.environ.update(wanted)
    try:
        yield
    finally:
        for name in wanted:
            del os.environ[name]
        os.environ.update(earlier)


@cache
def class_loader() -> Java:
    """Loads lazycfr apart from the class path, which may be another library's."""
    if jpype.getJVMVersion() < (17,):
        raise RuntimeError(_NEEDS_JAVA)
    jar = jpype.JClass("java.io.File")(str(_jar())).toPath().toUri().toURL()
    platform = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")([jar], platform)


def _jar() -> Path:
    for jar in (home() / "lazycfr.jar", home() / "runner" / "target" / "lazycfr.jar"):
        if jar.exists():
            return jar
    raise RuntimeError(f"lazycfr is not built yet: run {home() / 'lazycfr'} --version once")


def _launcher_options(own_options: list[str]) -> list[str]:
    files = ["jvm", "linux"] if sys.platform == "linux" else ["jvm"]
    given = " ".join([*own_options, os.environ.get("JAVA_TOOL_OPTIONS", "")])
    # The JVM refuses to start with two collectors.
    if not re.search(r"-XX:[-+]Use\w+GC\b", given):
        files.append("gc")
    texts = [(home() / "config" / f"{name}.options").read_text("utf-8") for name in files]
    # The command has these from its jar's manifest and its main method.
    return [
        *(line for text in texts for line in text.splitlines() if line.startswith("-")),
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        "-Djava.awt.headless=true",
        "-Dguice_bytecode_gen_option=DISABLED",
    ]


def java(name: str) -> Java:
    """The Java class of that name."""
    start()
    return _java_class(name)


@cache
def _java_class(name: str) -> Java:
    return jpype.JClass(name, loader=class_loader())


def java_path(path: AnyPath) -> Java:
    """Absolute, since the JVM's working folder does not follow Python's."""
    return java("java.io.File")(os.path.abspath(os.path.expanduser(path))).toPath()


def java_strings(texts: Sequence[str]) -> Java:
    """A Java list of the texts. One long string crosses far sooner than many short ones."""
    joined = _SEPARATOR.join(texts)
    if joined.count(_SEPARATOR) != len(texts) - 1:
        return java("java.util.ArrayList")(texts)
    parts = java("java.util.regex.Pattern").compile(_SEPARATOR).split(joined, -1)
    return java("java.util.Arrays").asList(parts)


def python_strings(texts: Java) -> list[str]:
    """The other way, from a Java list or array."""
    parts = str(java("java.lang.String").join(_SEPARATOR, texts)).split(_SEPARATOR)
    return parts if len(parts) == len(texts) else [str(text) for text in texts]
