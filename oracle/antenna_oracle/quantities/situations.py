"""What a line's pattern can have that code overlooks, in the words that a finding uses."""

from collections.abc import Callable, Mapping

import numpy as np

from antenna_oracle.doubles.beam import Beam
from antenna_oracle.quantities.ask import Ask

Traits = Mapping[str, Callable[[Ask], bool]]


def _ends(beam: Beam) -> set[int]:
    return {0, len(beam.samples[0]) - 1}


def _has_multiple_null(beam: Beam) -> bool:
    """Twice as far from a simple zero, the field is only twice as strong."""
    near, far = (beam.level(beam.zeros + step / len(beam.weights)) for step in (2e-3, 4e-3))
    return bool(np.any((far > 3 * near) | (far <= beam.noise)))


def _has_filled_null(beam: Beam) -> bool:
    psi, is_zero = beam.dips
    return bool(np.any(~is_zero & (beam.low < psi) & (psi < beam.high)))


OF_A_LINE: Traits = {
    "with the beam on the axis": lambda a: a.beam.is_on_axis(a.beam.top),
    "with a grating lobe as high as the beam": lambda a: len(a.beam.highest) > 1,
    "where the main lobe reaches the axis above half power": lambda a: None in a.beam.half_power,
    "where the main lobe reaches the axis": lambda a: None in a.beam.minima,
    "where the highest side lobe lies on the axis": lambda a: bool(
        _ends(a.beam) & {*a.beam.side_lobes[:1]}
    ),
    "with a side lobe on the axis": lambda a: bool(_ends(a.beam) & {*a.beam.side_lobes}),
    "with a null on the axis": lambda a: bool(
        np.isin(a.beam.zeros, (a.beam.low, a.beam.high)).any()
    ),
    "with a multiple null": lambda a: _has_multiple_null(a.beam),
    "with minima that are not zeros": lambda a: _has_filled_null(a.beam),
    "where the peak is not at the scan angle": lambda a: (
        abs(a.beam.direction - a["scan_deg"]) > 0.5
    ),
}
