"""Tapers in other people's conventions, and windows that only resemble ours."""

import textwrap

import pytest

import antenna_oracle

SHAPES = """
def _ends(n): return np.linspace(-1, 1, n)
def _mid(n): return (2 * np.arange(n) - n + 1) / n
def _bessel(x, b): return np.i0(b * np.sqrt(1 - x * x))

def _by_roots(n, db, nbar):
    a, u = np.arccosh(10 ** (db / 20)) / np.pi, np.arange(1.0, n)
    for i in range(1, nbar):
        u[i - 1] = nbar * np.hypot(a, i - 0.5) / np.hypot(a, nbar - 0.5)
        u[-i] = -u[i - 1]
    circle = np.exp(2j * np.pi * np.arange(n) / n)
    return np.fft.fft(np.prod(circle[:, None] - np.exp(2j * np.pi * u / n), axis=1)).real
"""


@pytest.fixture
def judged(write):
    def judged(program, profile="engineering"):
        return antenna_oracle.check(write("mine.py", SHAPES + textwrap.dedent(program)), profile)

    return judged


def designs(run, status="pass"):
    rows = run.results["results"]
    return {row["quantity"].removesuffix("_weights") for row in rows if row["status"] == status}


def test_each_sampling_and_each_parameter_is_found(judged):
    run = judged("""
        def hanning(n): return 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(1, n + 1) / (n + 1))
        def hamming_taper(n): return 0.53836 + 0.46164 * np.cos(np.pi * _mid(n))
        def bartlett(n): return np.bartlett(n)
        def cosine_taper(n): return np.cos(np.pi / 2 * _mid(n))
        def kaiser(n, alpha): return _bessel(_ends(n), np.pi * alpha)
        def taylornb(N, R_db, nbar): return _by_roots(N, R_db, nbar)

        def slepian(n, W):
            lags = np.subtract.outer(range(n), range(n))
            return np.linalg.eigh(np.sinc(2 * W * lags))[1][:, -1]

        def taylor1p(N, sll):
            b = 5.0
            for _ in range(200):
                b = np.arcsinh(b * 10 ** ((sll - 13.26) / 20))
            return _bessel(_ends(N), b)
    """)
    assert run.passed
    assert designs(run) == {
        *("hann", "hamming", "triangular", "cosine_pedestal", "kaiser", "dpss"),
        *("root_matched_taylor", "taylor_one_parameter"),
    }


def test_a_level_stands_for_beta_by_a_published_rule_only(judged):
    rule = "0.1102 * (a - 8.7) if a > 50 else 0.5842 * (a - 21) ** 0.4 + 0.07886 * (a - 21)"
    program = "def kaiser_taper(n, atten_db=60):\n    a = atten_db\n    return np.kaiser(n, {})"
    assert judged(program.format(rule)).passed
    assert judged(program.format("a / 10")).results["verdict"] == "nothing-checked"


def test_a_beta_that_is_multiplied_by_pi_is_asked_about(judged):
    (question,) = judged("def kaiser(n, beta): return np.kaiser(n, np.pi * beta)").results["unsure"]
    assert "`beta: kaiser_alpha`" in question


def test_windows_are_picked_by_a_mode(judged):
    run = judged("""
        TABLE = {"hann": np.hanning, "blackman": np.blackman, "welch": lambda n: 1 - _ends(n) ** 2}
        def get_window(window, n): return TABLE[window](n)

        def taper(n, kind="uniform", beta=None):
            if kind == "kaiser":
                return np.kaiser(n + 1, beta)[:-1]
            if kind == "gaussian":
                return np.exp(-4 * _ends(n) ** 2)
            return np.hamming(n) if kind == "hamming" else np.ones(n)
    """)
    assert designs(run) >= {"hann", "blackman", "hamming"}
    assert designs(run, "fail") == {"kaiser"}
    assert [each["diagnosis"] for each in run.results["findings"]] == ["periodic-window"]


def test_a_window_that_is_periodic_on_request_is_judged_where_it_is_symmetric(judged):
    run = judged("""
        def hann(n, flag="periodic"):
            return np.hanning(n) if flag == "symmetric" else np.hanning(n + 1)[:-1]
    """)
    assert run.passed


@pytest.mark.parametrize("sign", "+-")
def test_a_taper_loss_may_have_either_sign(sign, judged):
    efficiency = "abs(sum(w)) ** 2 / len(w) / sum(abs(w) ** 2)"
    assert judged(f"def taper_loss(w): return {sign}10 * np.log10({efficiency})").passed


def test_an_estimate_that_says_so_is_not_held_to_the_exact_value(judged):
    run = judged('''
        def directivity_rectangular(nx, ny, dx_lambda, dy_lambda):
            """Estimate the directivity of a planar array."""
            return 4 * np.pi * nx * dx_lambda * ny * dy_lambda
    ''')
    assert run.results["verdict"] == "nothing-checked"


def test_other_windows_are_not_forced_onto_ours(judged):
    run = judged('''
        def tukey(n, alpha=0.5):
            """A Hann window at alpha = 1."""
            return np.cos(np.pi / 2 * np.maximum(abs(_ends(n)) - 1 + alpha, 0) / alpha) ** 2
        def smooth(n, window="hann"): return np.convolve(np.hanning(n), [1, 2, 1], "same")
        def sqrt_hann(n): return np.hanning(n) ** 0.5
        def periodic_hann(n): return np.hanning(n + 1)[:-1]
        def barthann(n): return 0.62 - 0.24 * abs(_ends(n)) + 0.38 * np.cos(np.pi * _ends(n))
        def general_hamming(n, a): return a + (1 - a) * np.cos(np.pi * _ends(n))
    ''')
    assert run.results["verdict"] == "nothing-checked"


def test_one_of_our_names_must_state_its_cell_centres(judged):
    program = "def hamming_weights(n):\n    {}\n    return 0.54 + 0.46 * np.cos(np.pi * _mid(n))"
    (finding,) = judged(program.format("")).results["findings"]
    assert finding["kind"] == "convention"
    assert "definitions: {sampling: centres}" in finding["adapter"]
    assert judged(program.format('"""At the cell centres."""')).passed


def test_a_taper_that_shares_our_name_neither_fails_nor_hides_the_rest(judged):
    other = "def kaiser_weights(n, sll_db): return np.kaiser(n, sll_db / 10)"
    run = judged(
        f"{other}\ndef chebyshev_weights(n, sll_db): return _dolph(n, sll_db)", "classroom"
    )
    assert run.passed and designs(run) == {"chebyshev"}
    run = judged(
        "def hann_weights(n): return np.hanning(n)\ndef dolph(n, sll): return _dolph(n, sll)",
        "classroom",
    )
    assert run.passed and designs(run) == {"hann", "chebyshev"}


def test_matched_roots_under_taylors_name_are_told_so(write):
    write("mine.py", SHAPES)
    entry = "source: mine.py\ntaylor_weights: {call: _by_roots, only: {n: {max: 128}}"
    run = antenna_oracle.check(write("a.yaml", entry + "}"), "strict")
    assert run.passed and "roots are matched to Taylor's" in " ".join(run.results["notes"])
    assert "no such design by this definition" in repr(run)
    pinned = write("b.yaml", entry + ", definitions: {method: sampled}}")
    assert "roots are matched to Taylor's" in repr(failed := antenna_oracle.check(pinned))
    assert not failed.passed


def test_sampled_code_that_is_wrong_only_where_no_roots_can_be_matched_still_fails(judged):
    run = judged(
        """
        from scipy.signal.windows import taylor
        def taylor_weights(n, sll_db, nbar): return taylor(n, min(nbar, n // 2), sll_db)
        """,
        "classroom",
    )
    assert not run.passed and not run.results["counts"]["skip"]


def test_a_mention_of_windows_does_not_deny_cell_centres(judged):
    run = judged('''
        def hamming_taper(n):
            """One of many windows, such as hanning."""
            return 0.54 + 0.46 * np.cos(np.pi * _mid(n))
    ''')
    assert run.passed
