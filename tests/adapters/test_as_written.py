"""Scripts that cannot be given other values, slow ones, and windows."""

import numpy as np
import pytest

import antenna_oracle
from antenna_oracle.errors import InputError

# Its numbers are locals, which no adapter can set.
SEALED = """
import numpy as np
import matplotlib.pyplot as plt

def draw():
    elements, wavelength, scan_deg = 11, 0.03, 25
    d = 0.4 * wavelength
    w = np.hamming(elements)
    theta = np.radians(np.arange(-90, 90.1, 0.25))
    u = np.sin(theta) - np.sin(np.radians(scan_deg))
    terms = np.exp(2j * np.pi * d / wavelength * np.outer(u, np.arange(elements)))
    plt.plot(np.degrees(theta), 20 * np.log10(abs(terms @ w)))

draw()
"""
SLIPS = {
    "natural-log": ("np.log10", "np.log"),
    "ten-log-of-field": ("20 *", "10 *"),
    "twenty-log-of-power": ("terms @ w))", "terms @ w) ** 2)"),
    "real-for-magnitude": ("terms @ w", "(terms @ w).real"),
    "steering-mirrored": ("(theta) - np", "(theta) + np"),
    "angle-difference": (
        "(theta) - np.sin(np.radians(scan_deg))",
        "(theta - np.radians(scan_deg))",
    ),
    "order-n": ("terms @ w", "terms[:, 1:] @ w[1:]"),
}


@pytest.fixture
def sealed(tmp_path):
    """Without the building blocks, which name a design."""

    def sealed(program):
        (tmp_path / "sealed.py").write_text(program)
        return tmp_path / "sealed.py"

    return sealed


def judged(path, out=None):
    return antenna_oracle.check(path, "engineering", out).results


def test_a_curve_is_right_for_the_array_that_its_numbers_describe(sealed, tmp_path):
    results = judged(sealed(SEALED), tmp_path)
    passed = [row for row in results["results"] if row["status"] == "pass"]
    assert (results["verdict"], [row["n"] for row in passed]) == ("pass", [11])
    assert "the script with other values" in [each["name"] for each in results["unchecked"]]
    sealed(SEALED.replace("0.4 *", "0.5 *"))
    assert judged(tmp_path / "adapter.yaml")["verdict"] == "fail"


@pytest.mark.parametrize("mistake", SLIPS)
def test_a_named_mistake_shows_at_its_own_values(mistake, sealed):
    results = judged(sealed(SEALED.replace(*SLIPS[mistake])))
    assert [each["diagnosis"] for each in results["findings"]] == [mistake]


def test_a_right_function_does_not_stand_in_for_a_wrong_plot(sealed):
    helper = "def af(w, d, t): return np.polyval(w[::-1], np.exp(2j * np.pi * d * np.cos(t)))"
    results = judged(sealed(f"{SEALED.replace('20 *', '10 *')}{helper}"))
    assert [each["diagnosis"] for each in results["findings"]] == ["ten-log-of-field"]


@pytest.mark.parametrize(
    "change",
    [
        (" / wavelength", ""),
        ("2j * np.pi", "1j * np.pi"),
        (" - np.sin(np.radians(scan_deg))", ""),
        ("np.hamming(elements)", "np.hamming(elements)  # Chebyshev's, for 30 dB"),
        ("\ndraw()", "\ndraw()\nprint(unknown)"),
    ],
    ids=["no wavelength", "half the phase", "never steered", "another design", "it stops"],
)
def test_the_pattern_of_another_array_is_no_pass(change, sealed):
    assert judged(sealed(SEALED.replace(*change)))["verdict"] == "nothing-checked"


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ("twenty-log-of-power", "The two-way pattern"),
        ("order-n", "The first element has failed"),
        ("real-for-magnitude", "The real part of the sum"),
    ],
)
def test_what_is_said_to_be_meant_is_not_blamed(mistake, words, sealed):
    program = f"# {words}\n{SEALED.replace(*SLIPS[mistake])}"
    assert judged(sealed(program))["verdict"] == "nothing-checked"


@pytest.mark.parametrize(("factor", "verdict"), [(1, "pass"), (0.7, "unsure")])
def test_a_metric_beside_the_curve_is_held_to_that_array(factor, verdict, sealed):
    w, lags = np.hamming(11), np.subtract.outer(np.arange(11), np.arange(11))
    true = w.sum() ** 2 / (w @ np.sinc(0.8 * lags) @ w)
    program = SEALED.replace("0.03, 25", "0.03, 0")
    results = judged(sealed(f"{program}directivity = abs({factor * true})"))
    assert results["verdict"] == verdict
    assert "directivity" in {row["quantity"] for row in results["results"]}


@pytest.mark.octave
@pytest.mark.parametrize(("log", "verdict"), [("log10", "pass"), ("log", "fail")])
def test_half_of_the_weights_in_a_matlab_function(log, verdict, write):
    program = f"""
        draw_it();
        function draw_it()
            a = [1 0.8 0.5]; d = 0.6;
            t = 0:0.5:180;
            plot(t, 20 * {log}(abs(a * cos(pi * d * [1; 3; 5] * cosd(t)))));
        end
    """
    assert judged(write("sealed.m", program))["verdict"] == verdict


@pytest.mark.parametrize(
    ("weights", "complaint"),
    [("[1, real]", "words only, or numbers only"), ("symetric", "symmetric")],
)
def test_weights_under_only_are_sorts_or_numbers(weights, complaint, write):
    write("code.py", SEALED)
    entry = f"{{set: {{}}, curve: 0, angles: {{take: x}}, only: {{weights: {weights}}}}}"
    with pytest.raises(InputError, match=complaint):
        judged(write("adapter.yaml", f"source: code.py\narray_factor: {entry}"))


def test_an_endless_animation_is_stopped_at_its_first_pattern(write):
    program = """
        import matplotlib.pyplot as plt
        N = 9
        d = 0.5
        theta = np.linspace(0, np.pi, 361)
        if __name__ == "__main__":
            while True:
                plt.plot(theta, abs(_af(np.ones(N), d, np.cos(theta))))
    """
    results = antenna_oracle.check(write("film.py", program), "classroom", timeout=0.3).results
    assert results["verdict"] == "pass"
    assert len({row["n"] for row in results["results"] if row["status"] == "pass"}) > 3


TKINTER = """
import os
import tkinter as tk
import matplotlib.pyplot as plt

def draw():
    n = int(count.get())
    d = float(spacing.get())
    theta = np.linspace(0, np.pi, 361)
    plt.polar(theta, abs(_af(np.ones(n), d, np.cos(theta))))

def save_it():
    open(os.environ["KEPT"], "w")
    draw()

def dipole():
    plt.polar(np.arange(60) / 10, np.sin(np.arange(60) / 10))

root = tk.Tk()
count, spacing = tk.Entry(root), tk.Entry(root)
spacing.insert(0, "0.5")
tk.Button(root, text="Save", command=save_it).pack()
tk.Button(root, text="Dipole", command=dipole).pack()
tk.Button(root, text="Tracer", command=lambda: draw()).pack()
root.mainloop()
"""
QT = """
import sys
import pyqtgraph
from PyQt5 import QtWidgets

class Window(QtWidgets.QWidget):
    def __init__(self):
        self.count, self.spacing = QtWidgets.QSpinBox(), QtWidgets.QLineEdit("0.5")
        self.count.setRange(2, 64)
        self.count.setValue(8)
        self.view = pyqtgraph.PlotWidget()
        QtWidgets.QPushButton("Go").clicked.connect(self.go)

    def go(self):
        n = self.count.value()
        d = float(self.spacing.text())
        theta = np.linspace(0, np.pi, 361)
        self.view.plot(theta, abs(_af(np.ones(n), d, np.cos(theta))))

app, window = QtWidgets.QApplication([]), Window()
sys.exit(app.exec_())
"""


@pytest.mark.parametrize("program", [TKINTER, QT], ids=["tkinter", "Qt"])
def test_a_window_is_filled_in_and_its_button_pressed(program, write, tmp_path, monkeypatch):
    monkeypatch.setenv("KEPT", str(tmp_path / "kept"))
    results = judged(write("window.py", program))
    assert results["verdict"] == "pass"
    assert len({row["n"] for row in results["results"] if row["status"] == "pass"}) > 3
    assert not (tmp_path / "kept").exists()
    wrong = judged(write("window.py", program.replace("abs(_af", "np.real(_af")))
    assert [each["diagnosis"] for each in wrong["findings"]] == ["real-for-magnitude"]
