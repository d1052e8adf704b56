"""Code whose call takes some finding, and right code that looks wrong when it is called amiss."""

import pytest

import antenna_oracle

PATTERN = "array_factor"
GEOMETRY = """
class Line:
    def __init__(self, n, spacing=0.5):
        self.n, self.spacing = n, spacing

    def places(self):
        return self.spacing * np.arange(self.n)

class Former:
    def __init__(self, geometry):
        self.geometry = geometry

    def pattern(self, theta_deg):
        return abs(np.exp(2j * np.pi * np.outer(_cosd(theta_deg), self.geometry.places())).sum(1))
"""
KEYWORDS = """
def pattern(**options):
    n, d = options["n_elements"], options.get("spacing", 0.5)
    return abs(_af(np.ones(n), d, _cosd(options["theta_deg"]))) * options.get("scale", 2)
"""
MISSPELT = """
def pattern(n, d, thetha):
    landa = 0.03
    return abs(_af(np.ones(n), d / landa, np.cos(thetha)))

landa = 0.03
"""
BETA_D = """
N = 5
beta_d = 1.6 * np.pi
phi = np.linspace(0, 2 * np.pi, 361)
AF = abs(_sum(np.ones(N), beta_d * np.cos(phi)))
"""
TWO_SPEEDS = """
SPEED_OF_LIGHT = 3e8
speed_in_water = 1500

def pattern(n, spacing, frequency, theta):
    return abs(_af(np.ones(n), spacing * frequency / speed_in_water, np.cos(theta)))
"""
WHOLE_TURNS = """
class Line:
    def __init__(self, length, spacing):
        self.x = spacing * np.arange(length)

    def array_factor(self, u, freq):
        "u is the direction cosine, and freq is in MHz."
        return abs(np.exp(2j * np.pi * freq / 299.792458 * self.x * float(u)).sum())
"""
ODD_ONLY = """
N = 9
d = 0.5
theta = np.linspace(0, np.pi, 181)
psi = 2 * np.pi * d * np.cos(theta)
w = np.ones(N).reshape(2 * (N // 2) + 1)
AF = abs(w[0] + 2 * sum(w[k] * np.cos(k * psi) for k in range(1, N // 2 + 1)))
"""
FIXED_COUNT = """
import matplotlib.pyplot as plt
w = np.array([1, 0.8, 0.5])
theta = np.linspace(0, 180, 361)
AF = abs(np.cos(np.outer(np.pi / 2 * _cosd(theta), [1, 3, 5])) @ w)
plt.plot(theta, 20 * np.LOG(AF / AF.max()))
"""
SUMS_ITS_ANGLES = """
function AF = line_pattern(theta, d, weights)
  AF = sum(weights(:).' .* exp(1i * 2 * pi * d * cos(theta) * (0:numel(weights) - 1)));
end
"""
CATCHES_ALL = """
N = 6; d = 0.5;
theta = linspace(0, pi, 181);
show(theta, abs(sum(exp(1i * 2 * pi * d * (0:N - 1)' * cos(theta)))));

function show(x, y)
  try
    plot(x, y);
  catch
    error('show:failed', 'Not understood.');
  end
end
"""


INCHES = """
def pattern(wgts, d_in, f_GHz, theta):
    wavelength = 11.803 / f_GHz
    return abs(_af(wgts, d_in / wavelength, np.cos(theta)))
"""
ROUND_STEP = """
def pattern(n, d):
    return abs(_af(np.ones(n), d, np.cos(np.arange(0, np.pi, 0.01))))
"""
NO_LOBE_TO_FIND = """
from scipy.signal import find_peaks
N = 20
theta = np.linspace(0, 180, 1801)
AF = abs(_af(np.ones(N), 0.5, _cosd(theta)))
tops = np.sort(AF[find_peaks(AF)[0]])
sll = 20 * np.log10(tops[-2] / tops[-1])
"""
APPLIES_A_TAPER = """
def apply_chebyshev_window(W, N, sidelobe_level=40):
    return W * _dolph(N, sidelobe_level)[:, None]
"""
ROW_OF_A_PLANE = """
def dolph_chebyshev(n, sll_db):
    "For a square, and not a product of two lines."
    return np.add.outer(_dolph(n, sll_db), _dolph(n, sll_db)) ** 2
"""
MANY_BEAMS = """
import matplotlib.pyplot as plt
N = 11
u = np.linspace(-1, 1, 801)
for m in range(N):
    plt.plot(u, abs(_af(np.ones(N), 0.5, u, (2 * m - N + 1) / N)))
"""
UNNAMED_RING = """
def af(weights, theta):
    places = 2 * np.pi * np.arange(len(weights)) / len(weights)
    return abs(np.exp(0.5j * len(weights) * np.cos(np.subtract.outer(theta, places))) @ weights)
"""
UNKNOWN_MODE = """
def array_factor(n, d, theta, layout):
    if layout in SETTINGS:
        weights = np.ones(n)
    return abs(_af(weights, d, np.cos(theta)))

SETTINGS = [1000 + k for k in range(3)]
"""


def judged(path):
    results = antenna_oracle.check(path, "classroom").results
    found = {each["diagnosis"] for each in results["findings"]}
    return results["verdict"], {row["quantity"] for row in results["results"]}, found


@pytest.mark.parametrize(
    "code",
    [
        GEOMETRY,
        KEYWORDS,
        MISSPELT,
        BETA_D,
        TWO_SPEEDS,
        WHOLE_TURNS,
        ODD_ONLY,
        INCHES,
        ROUND_STEP,
        NO_LOBE_TO_FIND,
    ],
    ids=[
        "an object",
        "keywords",
        "misspelt",
        "beta d",
        "two speeds",
        "whole turns",
        "a script for odd N",
        "inches",
        "a round step in radians",
        "a script that stops at three elements",
    ],
)
def test_right_code_passes(code, write):
    verdict, quantities, _ = judged(write("code.py", code))
    assert (verdict, PATTERN in quantities) == ("pass", True)


@pytest.mark.parametrize(
    "code",
    [APPLIES_A_TAPER, ROW_OF_A_PLANE, MANY_BEAMS, UNNAMED_RING, UNKNOWN_MODE],
    ids=[
        "a list that we made up",
        "a row of a table",
        "one curve of a loop",
        "an assumed spacing",
        "a mode that we made up",
    ],
)
def test_our_own_choice_is_not_held_against_the_code(code, write):
    assert judged(write("code.py", code))[0] != "fail"


def test_a_phase_for_each_element_must_steer(write):
    program = """
    def array_factor(amp, phase, spacing, theta):
        psi = 2 * np.pi * spacing * np.outer(np.cos(theta), np.arange(len(amp)))
        return abs(np.exp(1j * psi * np.exp(1j * phase[: len(amp)])) @ amp)
    """
    assert judged(write("code.py", program))[0] == "fail"


def test_a_script_that_is_silently_wrong_for_the_other_parity_fails(write):
    silent = ODD_ONLY.replace(".reshape(2 * (N // 2) + 1)", "")
    assert judged(write("code.py", silent))[0] == "fail"


def test_a_script_for_one_count_of_weights_is_judged_at_that_count(write):
    assert judged(write("right.py", FIXED_COUNT.replace("LOG", "log10")))[0] == "pass"
    assert judged(write("wrong.py", FIXED_COUNT.replace("LOG", "log")))[2] == {"natural-log"}


def test_a_function_for_a_taylor_taper_may_be_villeneuves(write):
    code = """
    from examples.complete import villeneuve_weights as _design

    def taylor_even(half, level_db, nbar):
        count = 2 * half
        return _design(count, level_db, nbar)
    """
    assert judged(write("code.py", code))[:2] == ("pass", {"villeneuve_weights"})


def test_a_pattern_that_is_nearly_ours_at_a_value_of_our_choice_is_asked_about(write):
    code = """
    def pattern(w, d, theta, phi):
        element = np.sqrt(1 + 0.05 * np.cos(phi) * np.cos(theta) ** 2)
        return _af(w, d, np.cos(theta)) * element
    """
    assert judged(write("code.py", code))[0] == "unsure"


@pytest.mark.octave
@pytest.mark.parametrize(
    ("name", "code"), [("line_pattern.m", SUMS_ITS_ANGLES), ("drawn.m", CATCHES_ALL)], ids=range(2)
)
def test_right_matlab_passes(name, code, write):
    assert judged(write(name, code))[:2] == ("pass", {PATTERN})


def test_a_width_of_another_kind_is_not_blamed_for_a_coarse_grid(write):
    code = """
    def waveform(bw):
        return {"pulse_width": 1 / bw}
    """
    assert judged(write("code.py", code))[0] == "nothing-checked"


def test_a_function_for_one_count_of_half_weights_is_not_blamed_for_others(write):
    code = """
    def AF(psi, w):
        return abs(sum(w[k] * np.cos((4.5 - k) * psi) for k in range(5)))
    """
    assert judged(write("code.py", code))[0] != "fail"


def test_a_curve_with_a_known_mistake_fails_though_a_constant_is_not_understood(write):
    code = """
    import matplotlib.pyplot as plt
    parts = 2
    N = 8
    theta = np.linspace(0, 180, 181)
    AF = _af(np.ones(N), 1 / parts, _cosd(theta))
    plt.plot(theta, AF.real)
    """
    assert judged(write("code.py", code))[2] == {"real-for-magnitude"}


def test_our_name_on_other_inputs_is_not_blamed_for_refusing_ours(write):
    program = """
    def array_factor(r_prime, correction, resolution):
        theta = np.linspace(0, 1.5, resolution)
        return correction @ np.exp(1j * r_prime.T @ [np.sin(theta), 0 * theta, np.cos(theta)])
    """
    assert judged(write("code.py", program))[0] != "fail"


def test_a_ragged_argument_is_survived(write):
    program = """
    def pattern(n, d, theta, angles=(1, (2, 3)), scan=((0, 1), 2)):
        return abs(_af(np.ones(n), d, np.cos(theta))) * len(angles) * len(scan)

    pattern(8, 0.5, np.linspace(0, 3, 50), [np.zeros(2), np.zeros(3), 4], [[1], 2])
    """
    assert judged(write("code.py", program))[0] != "fail"
