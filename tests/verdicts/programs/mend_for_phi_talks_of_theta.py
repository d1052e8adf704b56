# mistake: sin(phi) and cos(phi) are swapped
import numpy as np


def spatial_array_factor(pos, w, theta, phi):
    t, p = np.radians(theta), np.radians(phi)
    u = np.stack([np.sin(t) * np.sin(p), np.sin(t) * np.cos(p), np.cos(t)], -1)
    return np.exp(2j * np.pi * u @ pos.T) @ w
