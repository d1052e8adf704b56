# scipy find_peaks: the second highest peak.
import numpy as np
from scipy.signal import find_peaks


def sidelobe_level(w, d, scan=90):
    th = np.radians(np.linspace(0, 180, 36001))
    af = np.abs(
        np.polyval(w[::-1], np.exp(2j * np.pi * d * (np.cos(th) - np.cos(np.radians(scan)))))
    )
    db = 20 * np.log10(af / af.max() + 1e-15)
    peaks, _ = find_peaks(db)
    lobes = [db[k] for k in peaks if k != np.argmax(db)]
    return max(lobes) if lobes else None
