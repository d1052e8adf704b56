# Local maxima on a 0.1-degree grid, ends included; grating lobes are not side lobes.
import numpy as np


def sidelobe_level(w, d, scan=90):
    th = np.radians(np.linspace(0, 180, 1801))
    af = abs(
        sum(
            a * np.exp(2j * np.pi * d * k * (np.cos(th) - np.cos(np.radians(scan))))
            for k, a in enumerate(w)
        )
    )
    af = np.r_[0, af / af.max(), 0]
    lobes = [
        af[i] for i in range(1, len(af) - 1) if af[i - 1] < af[i] >= af[i + 1] and af[i] < 0.99
    ]
    return 20 * np.log10(max(lobes)) if lobes else None
