#!/usr/bin/python3
"""NumPy or OpenTURNS on the surrogate that QuantileSpeed has written. Prints `name value` lines.

    quantile.py numpy|partition|openturns FOLDER

Each forms the samples of a block of nodes by a matrix product, and takes their 0.68-quantile:
with numpy.quantile, with one partition in place and the least value above it, or with
Sample.computeQuantilePerComponent. norm is that of the whole map.
"""
import sys

import numpy as np

LEVEL = 0.68
BLOCK = 64  # Larger blocks leave the cache, and are no faster.


def by_quantile(samples):
    return np.quantile(samples, LEVEL, axis=1, overwrite_input=True)


def by_partition(samples):
    rank, fraction = divmod(LEVEL * (samples.shape[1] - 1), 1)
    rank = int(rank)
    samples.partition(rank, axis=1)
    return samples[:, rank] + fraction * (samples[:, rank + 1:].min(axis=1) - samples[:, rank])


def by_openturns(samples):
    import openturns

    return openturns.Sample(np.ascontiguousarray(samples.T)).computeQuantilePerComponent(LEVEL)


def read(name):
    numbers = np.fromfile(f"{sys.argv[2]}/{name}", dtype="<f8")
    return numbers[2:].reshape(int(numbers[0]), int(numbers[1]))


quantile = {"numpy": by_quantile, "partition": by_partition, "openturns": by_openturns}[sys.argv[1]]
runs, coefficients = read("runs"), np.ascontiguousarray(read("coefficients").T)
result = runs[0].copy()
loadings = np.ascontiguousarray((runs[1:] - runs[0]).T)
for first in range(0, len(result), BLOCK):
    result[first:first + BLOCK] += quantile(loadings[first:first + BLOCK] @ coefficients)
print("norm", np.linalg.norm(result))
