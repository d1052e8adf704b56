"""A trigonometric sum as Taylor polynomials on small cells, and all of its real roots."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from flint import acb, acb_poly, arb, arb_poly, ctx

from proof.balls import Undecided, phasor, root, sign


class Series:
    """f(t) = Σ cₖ·exp(2πj·(k − centre)·t), whose period is 1.

    One DFT gives one Taylor coefficient in every cell. The last coefficient is a ball that holds
    the Lagrange remainder, so a cell's polynomial encloses f, and its derivative encloses f′.
    """

    def __init__(self, coefficients: Sequence[acb], centre: int):
        self.coefficients, self.centre = coefficients, centre
        self.size = sum(map(abs, coefficients), arb(0))
        self.cells = 1 << (2 * len(coefficients) - 1).bit_length()
        # Roots favour simple fractions of a period. No halving of a cell shifted so ends on one.
        self.offset = ((3 - arb(5).sqrt()) / 2).mid()

    def __call__(self, t: arb) -> acb:
        position = t * self.cells - self.offset
        cell = round(float(position))
        return self._polynomials[cell % self.cells](position - cell)

    def sign_changes(self) -> list[tuple[arb, int]]:
        """Every root in one period of a real f whose roots are simple, and the sign after it."""
        found = []
        for cell, taylor in enumerate(self._taylor()):
            local = arb_poly([term.real for term in taylor])
            found += [((s + cell + self.offset) / self.cells, after) for s, after in _roots(local)]
        return found

    @cached_property
    def _polynomials(self) -> list[acb_poly]:
        return [acb_poly(list(taylor)) for taylor in self._taylor()]

    def _taylor(self) -> Iterator[tuple[acb, ...]]:
        steps = [arb(k - self.centre) / self.cells for k in range(len(self.coefficients))]
        rates = [acb(0, 2 * arb.pi() * step) for step in steps]
        terms = [
            c * phasor(step * self.offset) for c, step in zip(self.coefficients, steps, strict=True)
        ]
        fastest = 2 * arb.pi() * max(self.centre, len(steps) - 1 - self.centre) / self.cells
        bound = self.size
        columns: list[list[acb]] = []
        while bound / 2 ** len(columns) > self.size / 2**ctx.prec:
            padded = terms[self.centre :] + [0] * (self.cells - len(terms)) + terms[: self.centre]
            columns.append(acb.dft([term * self.cells for term in padded], inverse=True))
            terms = [term * rate / len(columns) for term, rate in zip(terms, rates, strict=True)]
            bound *= fastest / len(columns)
        remainder = acb(arb(0, bound.upper()), arb(0, bound.upper()))
        return zip(*columns, [remainder] * self.cells, strict=True)


def _roots(local: arb_poly) -> list[tuple[arb, int]]:
    """Halve [−½, ½] until, on each part, the polynomial has no zero or is monotonic."""
    whole, found = arb(0, 0.5), []
    parts = [(local, arb(0), 0)]
    while parts:
        f, middle, depth = parts.pop()
        width = arb(2) ** -depth
        if not f(whole).contains(0):
            continue
        if not f.derivative()(whole).contains(0):
            before, after = sign(f(arb(-0.5))), sign(f(arb(0.5)))
            if before != after:
                found.append((middle + width * root(f, arb(-0.5), arb(0.5)), after))
        elif depth > ctx.prec // 2 or (f(0).contains(0) and f.derivative()(0).contains(0)):
            raise Undecided("roots cannot be told apart")
        else:
            parts += [
                (_shortened(f(arb_poly([side, 0.5]))), middle + side * width, depth + 1)
                for side in (0.25, -0.25)
            ]
    return found


def _shortened(f: arb_poly) -> arb_poly:
    """Negligible last terms go into the radii of the first two, so f and f′ stay enclosed."""
    terms, dropped = f.coeffs(), arb(0)
    while len(terms) > 2 and 16 * len(terms) * abs(terms[-1]) < terms[1].rad():
        dropped += len(terms) * abs(terms.pop())
    return arb_poly([term + arb(0, dropped.upper()) for term in terms[:2]] + terms[2:])
