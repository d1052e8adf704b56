"""The example project, gated by an oracle that was installed from a wheel."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).parents[2]


def run(*words, cwd):
    return subprocess.run(
        list(map(str, words)), cwd=cwd, capture_output=True, text=True, check=False
    )


def install_wheel(folder):
    """A new environment that borrows this one's libraries, but not its link to the checkout."""
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    venv.create(folder / "env", symlinks=True)
    python = folder / "env/bin/python"
    (wheel,) = folder.glob("*.whl")
    pip = [sys.executable, "-m", "pip", "--python", python]
    done = run(*pip, "install", "--no-deps", "--no-index", wheel, cwd=folder)
    assert done.returncode == 0, done.stderr
    (packages,) = folder.glob("env/lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return python


def test_green_red_and_green_again(tmp_path):
    python = install_wheel(tmp_path)
    project = shutil.copytree(ROOT / "examples/gate", tmp_path / "project")
    code = "from antenna_oracle.suite import BUILT_IN; print(BUILT_IN)"
    assert Path(run(python, "-c", code, cwd=project).stdout.strip()).is_relative_to(tmp_path)

    def gate():
        return run(python, "-m", "pytest", "-q", cwd=project)

    green = gate()
    assert green.returncode == 0, green.stdout
    assert "xfailed" in green.stdout

    source = project / "tapers.py"
    sound = source.read_text()
    source.write_text(sound.replace("sll_db / 20", "sll_db / 10"))
    red = gate()
    assert red.returncode == 1
    assert "db-as-power-ratio" in red.stdout

    source.write_text(sound)
    assert gate().returncode == 0
