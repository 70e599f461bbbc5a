#!/usr/bin/python3
"""Draws the table of `benchmarks/run convergence`, read from stdin, into the given picture."""
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
from matplotlib.ticker import FuncFormatter, NullFormatter

rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in sys.stdin if line.startswith("|")][2:]
styles = {"auto": "o-", "adaptive": "s-", "Gauss grid": "^:"}
figure, axes = plt.subplots(2, 3, figsize=(10, 5.6), sharex=True, layout="constrained")
for case, panels in zip(("uniform", "Gaussian"), axes):
    for column, (title, panel) in enumerate(zip(("0.68-quantile", "Standard deviation", "Predictions"), panels), 3):
        for method, style in styles.items():
            series = [row for row in rows if row[:2] == [case, method]]
            panel.loglog([int(row[2]) for row in series], [float(row[column]) for row in series], style, label=method)
        panel.set_title(f"{title}, {case} case", fontsize=10)
        panel.set_xticks([37, 100, 250, 757])
        for axis in (panel.xaxis, panel.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_formatter(NullFormatter())
        if case == "uniform":
            panel.set_yticks([5, 10, 20] if column == 5 else [0.3, 1, 3, 10])
        panel.grid(alpha=0.3)
axes[0][0].legend(frameon=False)
figure.supxlabel("Simulations", fontsize=10)
figure.supylabel("RMS error in % of the local standard deviation", fontsize=10)
figure.savefig(sys.argv[1], dpi=90)
