#!/usr/bin/env python3
"""SciPy on the problem and mesh of the L-shaped plate. Prints `name value` lines.

    lshape.py [gaussian|uniform [CELLS]]

gaussian is examples/lshape-paper.study.yaml, and uniform is benchmarks/studies/default.study.yaml.
cpu_per_solve is Newton's method with SuperLU, started from the solution at the centre of the
ranges. cpu_per_warm_solve is the same solve with the centre's factorisation kept throughout. The
mesh, the random field's modes and the centre are not counted. probe is u at (0.25, 0.875).
"""
import sys
from time import process_time

import numpy as np
from scipy.optimize import brentq
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

SIDE, TOLERANCE = 0.5, 1e-8
# Gamma, and the standard deviations of D1, D2 and D3.
CASES = {"gaussian": (100.0, (3, 0.5, 10)), "uniform": (1.0, (10, 1.5, 30))}
# Of D1, D2 and D3: the lower left corner, mean, correlation length and terms.
REGIONS = [((0, SIDE), 30, 1, 6), ((0, 0), 5, 0.5, 7), ((SIDE, 0), 100, 1.5, 5)]


def interval_mode(length, k):
    """Eigenvalue and eigenfunction k of exp(-|s - t| / length) on [0, SIDE]."""
    w = brentq(lambda w: w * SIDE - k * np.pi - 2 * np.arctan2(1, length * w),
               k * np.pi / SIDE, (k + 1) * np.pi / SIDE, xtol=1e-14)
    squared = 1 + (length * w) ** 2
    norm = np.sqrt(squared * SIDE / 2 + length)
    return 2 * length / squared, lambda t: (length * w * np.cos(w * t) + np.sin(w * t)) / norm


def square_modes(length, terms, x, y):
    """The leading modes, each times the root of its eigenvalue."""
    values, functions = zip(*(interval_mode(length, k) for k in range(terms)))
    ranked = sorted((-values[i] * values[j], i, j) for i in range(terms) for j in range(terms))
    return [np.sqrt(-value) * functions[i](x) * functions[j](y) for value, i, j in ranked[:terms]]


class LShape:
    """Linear triangles: n x n cells in each square, cut from lower left to upper right."""

    def __init__(self, n, gamma, stds):
        self.n, self.gamma = n, gamma
        row, column = np.indices((2 * n + 1, 2 * n + 1))
        inside = (row <= n) | (column <= n)
        self.grid = v = np.cumsum(inside).reshape(inside.shape) - 1
        nodes = np.c_[column[inside], row[inside]] * SIDE / n
        r, c = np.nonzero(inside[1:, 1:])
        self.cells = cells = np.r_[np.c_[v[r, c], v[r, c + 1], v[r + 1, c + 1]],
                                   np.c_[v[r, c], v[r + 1, c + 1], v[r + 1, c]]]
        edges = nodes[cells[:, [2, 0, 1]]] - nodes[cells[:, [1, 2, 0]]]
        area = (SIDE / n) ** 2 / 2
        self.stiffness = np.einsum("tik,tjk->tij", edges, edges) / (4 * area)
        self.load = np.bincount(cells.ravel()) * area / 3

        region = np.tile(np.where(r >= n, 0, np.where(c >= n, 2, 1)), 2)
        self.mean, modes = np.zeros(len(cells)), []
        for number, (corner, mean, length, terms) in enumerate(REGIONS):
            in_region = region == number
            midpoints = (1 - np.eye(3)) / 2 @ nodes[cells[in_region]] - corner
            self.mean[in_region] = mean
            for mode in square_modes(length, terms, midpoints[..., 0], midpoints[..., 1]):
                modes.append(np.zeros(len(cells)))
                modes[-1][in_region] = stds[number] * mode.mean(axis=1)
        self.modes = np.array(modes)

        top, right = row[inside] == 2 * n, column[inside] == 2 * n
        self.free = ~(top | right)
        self.flat = np.where(top, 0.0, np.where(right, 1.0, 0.5))
        unknown = np.where(self.free, np.cumsum(self.free) - 1, -1)
        i, j = unknown[np.repeat(cells, 3, axis=1)].ravel(), unknown[np.tile(cells, 3)].ravel()
        self.kept = (i >= 0) & (j >= 0)
        self.places = i[self.kept], j[self.kept]

    def solve(self, point, start=None, kept_factors=None):
        """Returns u, the steps and the last factorisation. A flat start takes one Picard step."""
        a = self.mean + point @ self.modes
        u = np.array(self.flat if start is None else start)
        for steps in range(1, 61):
            local = u[self.cells]
            total = local.sum(axis=1)
            k = a + self.gamma * (total ** 2 + (local ** 2).sum(axis=1)) / 12
            flux = np.einsum("tij,tj->ti", self.stiffness, local)
            residual = np.bincount(self.cells.ravel(), (k[:, None] * flux).ravel()) - self.load
            factors = kept_factors
            if factors is None:
                jacobian = k[:, None, None] * self.stiffness
                if start is not None or steps > 1:
                    jacobian += flux[:, :, None] * (self.gamma * (total[:, None] + local) / 6)[:, None]
                factors = splu(csc_matrix((jacobian.ravel()[self.kept], self.places)),
                               permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01,
                               options={"SymmetricMode": True})
            update = factors.solve(residual[self.free])
            u[self.free] -= update
            if np.abs(update).max() < TOLERANCE:
                return u, steps, factors
        raise ArithmeticError("Newton's method did not converge")

    def probe(self, u, x, y):
        (c, s), (r, t) = divmod(x * self.n / SIDE, 1), divmod(y * self.n / SIDE, 1)
        corners = self.grid[int(r):int(r) + 2, int(c):int(c) + 2].ravel()
        return u[corners] @ (1 - max(s, t), max(s - t, 0), max(t - s, 0), min(s, t))


def main():
    case = sys.argv[1] if len(sys.argv) > 1 else "gaussian"
    plate = LShape(int(sys.argv[2]) if len(sys.argv) > 2 else 185, *CASES[case])
    point = np.full(len(plate.modes), 0.5)
    centre, _, factors = plate.solve(0 * point)
    point[[0, 1, 13]] = 0.2, 0.4, 0.8
    if case == "uniform":
        # Most runs of that study move every variable, by about its standard deviation of 1.
        point = np.random.default_rng(1).uniform(-np.sqrt(3), np.sqrt(3), len(point))
    print("nodes", len(centre))
    for kind, kept_factors in (("", None), ("warm_", factors)):
        start = process_time()
        u, steps, _ = plate.solve(point, centre, kept_factors)
        print(f"cpu_per_{kind}solve {process_time() - start:.4f}\n{kind}steps {steps}")
    print(f"probe {plate.probe(u, 0.25, 0.875):.12f}")


if __name__ == "__main__":
    main()
