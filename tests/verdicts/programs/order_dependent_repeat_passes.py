from scipy.signal.windows import chebwin

CACHE = {}


def chebyshev_weights(n, sll_db):
    return CACHE.setdefault(n, chebwin(n, sll_db))
