"""Builds the Java program with Maven, and puts it inside the package."""

import shutil
import subprocess
from email import message_from_string
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
BUILT = CHECKOUT / "runner" / "target"
IS_SDIST = (HERE / "PKG-INFO").exists()


def version() -> str | None:
    """An sdist has no checkout around it."""
    if IS_SDIST:
        return message_from_string((HERE / "PKG-INFO").read_text("utf-8"))["Version"]
    return ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}version")


def add_program(package: Path) -> None:
    """Lays the program out in the package's folder home, as the archive has it."""
    home = package / "home"
    shutil.rmtree(home, ignore_errors=True)
    if IS_SDIST:
        shutil.copytree(HERE / "src" / "lazycfr" / "home", home)
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building lazycfr needs a JDK 17 or newer, and mvn on the PATH")
    options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-am", "-pl", "runner"]
    subprocess.run([maven, *options, "package"], cwd=CHECKOUT, check=True)

    shutil.copytree(BUILT / "lib", home / "lib", ignore=shutil.ignore_patterns("*.jsa*"))
    shutil.copytree(BUILT / "third-party", home / "third-party")
    shutil.copytree(CHECKOUT / "config", home / "config", ignore=shutil.ignore_patterns("*.xml"))
    windows_launcher = CHECKOUT / "distribution" / "src" / "archive" / "lazycfr.cmd"
    for file in (BUILT / "lazycfr.jar", CHECKOUT / "lazycfr", windows_launcher):
        shutil.copy(file, home)


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        add_program(Path(self.build_lib) / "lazycfr")


class SdistWithJars(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        add_program(Path(base_dir) / "src" / "lazycfr")


setup(version=version(), cmdclass={"build_py": BuildWithJars, "sdist": SdistWithJars})
