"""Builds the last commit into an sdist and that into a wheel, as `python -m build` does."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
INJECTED_RULE = """
import org.lazycfr.api.*;

public class Mine implements SegmentationPolicy {
  @jakarta.inject.Inject Counters counters;
  public String name() { return "mine"; }
  public String description() { return "Always"; }
  public Rule create(Arguments arguments) { return infoset -> true; }
}
"""


def pip(*arguments):
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run([sys.executable, "-m", "pip", *arguments, *offline], check=True)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("José é")
    subprocess.run(["git", "clone", "-q", CHECKOUT, folder.parent / "clone"], check=True)
    build = f"import setuptools.build_meta as build; build.build_sdist({str(folder)!r})"
    subprocess.run([sys.executable, "-c", build], cwd=folder.parent / "clone/python", check=True)
    pip("wheel", *folder.glob("*.tar.gz"), "--wheel-dir", folder)
    return folder


@pytest.fixture(scope="module")
def installed(folder):
    pip("install", *folder.glob("*.whl"), "--target", folder / "site")

    def run(*command, **environment):
        variables = {**os.environ, "PYTHONPATH": str(folder / "site"), **environment}
        return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)

    return run


def test_the_package_solves_in_the_heap_that_it_is_given(installed):
    script = (
        "import lazycfr; lazycfr.start(heap='64m'); print(lazycfr.solve('kuhn').value);"
        "lazycfr.solve('leduc-15', form='histories')"
    )
    result = installed(sys.executable, "-c", script)
    assert float(result.stdout) == pytest.approx(-1 / 18, abs=1e-3)
    assert "ValueError" in result.stderr
    assert "JAVA_OPTS=-Xmx" in result.stderr


def test_the_command_comes_with_it(installed):
    assert "stopped by: target" in installed("site/bin/lazycfr", "solve", "kuhn").stdout


def test_a_missing_java_is_explained(installed):
    script = (
        "import jpype, lazycfr\n"
        "def find(): raise jpype.JVMNotFoundException()\n"
        "jpype.getDefaultJVMPath = find\n"
        "lazycfr.solve('kuhn')"
    )
    assert "needs Java 17 or newer" in installed(sys.executable, "-c", script).stderr


def test_a_git_url_gives_the_same_files_as_the_sdist(folder, tmp_path):
    pip("wheel", f"git+{CHECKOUT.as_uri()}#subdirectory=python", "--wheel-dir", tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as direct, zipfile.ZipFile(folder / wheel.name) as from_sdist:
        assert sorted(direct.namelist()) == sorted(from_sdist.namelist())


@pytest.mark.parametrize("locale", ["C.UTF-8", "C", "xx_YY.UTF-8"])
def test_paths_need_not_be_ascii_in_any_locale(installed, folder, locale):
    (folder / "Mine.java").write_text(INJECTED_RULE)
    (folder / "é.csv").write_text("3,-1\n-2,1\n")
    script = (
        "import lazycfr;"
        "print(lazycfr.solve('\\xe9.csv', segmentation='mine', plugins='Mine.java', exact=True)"
        ".exact_value)"
    )
    result = installed(sys.executable, "-c", script, LC_ALL=locale)
    assert result.stdout == "1/7\n", result.stderr
