import numpy as np
from scipy.integrate import quad


def directivity(w, d, scan=90):
    def U(u):
        return (
            np.abs(np.polyval(w[::-1], np.exp(2j * np.pi * d * (u - np.cos(np.radians(scan))))))
            ** 2
        )

    D = 2 * U(np.linspace(-1, 1, 40001)).max() / quad(U, -1, 1, limit=1000)[0]
    w *= 0
    return D
