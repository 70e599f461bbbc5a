"""OpenTURNS' sparse chaos and kriging on the designs that PredictionAccuracy writes.

Prints a line for each design: the function, the number of runs, and the smaller of the two
methods' true errors, as a fraction of the standard deviation. No user could pick that well.
"""
import math
import sys

import numpy as np
import openturns as ot

MARGINALS = {"uniform": ot.Uniform, "normal": ot.Normal, "lognormal": ot.LogNormal}
# LARS chooses among at most so many terms, of at most this degree.
MOST_TERMS = 2000
HIGHEST_DEGREE = 10


def chaos(x, y, marginals):
    """Least-angle regression with the corrected leave-one-out error."""
    dimension = len(marginals)
    degree = max(
        p for p in range(1, HIGHEST_DEGREE + 1) if math.comb(dimension + p, p) <= MOST_TERMS
    )
    basis = ot.OrthogonalProductPolynomialFactory(
        [ot.StandardDistributionPolynomialFactory(marginal) for marginal in marginals]
    )
    algorithm = ot.FunctionalChaosAlgorithm(
        x,
        y,
        ot.ComposedDistribution(marginals),
        ot.FixedStrategy(basis, math.comb(dimension + degree, degree)),
        ot.LeastSquaresStrategy(
            ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut())
        ),
    )
    algorithm.run()
    return algorithm.getResult().getMetaModel()


def kriging(x, y, marginals):
    """Matérn 5/2 with a length for each standardised input, and a linear trend."""
    dimension = len(marginals)
    mean, std = x.mean(axis=0), x.std(axis=0)
    algorithm = ot.KrigingAlgorithm(
        (x - mean) / std,
        y,
        ot.MaternModel([3.0] * dimension, 2.5),
        ot.LinearBasisFactory(dimension).build(),
    )
    algorithm.setOptimizationBounds(ot.Interval([0.1] * dimension, [100.0] * dimension))
    algorithm.run()
    model = algorithm.getResult().getMetaModel()
    return lambda points: model((points - mean) / std)


def error(method, design, marginals, test):
    mean, std = design[:, -1].mean(), design[:, -1].std()
    try:
        model = method(design[:, :-1], (design[:, -1:] - mean) / std, marginals)
    except (RuntimeError, TypeError):  # OpenTURNS reports a singular system as either.
        return math.inf
    predicted = mean + std * np.array(model(test[:, :-1]))[:, 0]
    return np.sqrt(np.mean((predicted - test[:, -1]) ** 2)) / test[:, -1].std()


def measure(file):
    rows = {}
    with open(file, encoding="utf-8") as lines:
        for line in lines:
            kind, *cells = line.rstrip("\n").split("\t")
            rows.setdefault(kind, []).append(cells)
    name = rows.pop("name")[0][0]
    marginals = [MARGINALS[kind](float(a), float(b)) for kind, a, b in rows.pop("input")]
    test = np.array(rows.pop("test"), dtype=float)
    for cells in rows.values():
        design = np.array(cells, dtype=float)
        least = min(error(method, design, marginals, test) for method in (chaos, kriging))
        print(name, len(design), least, "NaN", sep="\t", flush=True)


ot.Log.Show(ot.Log.NONE)
for argument in sys.argv[1:]:
    measure(argument)
