from scipy.signal.windows import taylor


def taylor_weights(n, sll_db, nbar):
    return taylor(n, nbar, int(sll_db))
