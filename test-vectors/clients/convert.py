"""Turns a run stored as CSV, .npz or .mat into a trace: convert.py HEADER.json RUN > TRACE.

The run has one row a round. In a CSV file the columns of `mu` are named mu, or mu_0, mu_1, ...
"""

import json
import sys

import numpy as np
from scipy.io import loadmat

with open(sys.argv[1]) as file:
    header = json.load(file)
path, d = sys.argv[2], header["dimension"]
shapes = dict.fromkeys(["mu", "w", "x", "action", "g"], [d])
shapes |= dict.fromkeys(["precision", "covariance", "h"], [d, d])
shapes |= dict.fromkeys(["observed", "y", "bonus", "restart"], [])
if path.endswith(".csv"):
    names, *rows = np.loadtxt(path, str, delimiter=",", ndmin=2, encoding="utf-8-sig")
    stems = np.array([name.strip('" ').lower().split("_")[0] for name in names])
    run = {name: np.array(rows)[:, stems == name].astype(float) for name in shapes if name in stems}
else:
    run = loadmat(path) if path.endswith(".mat") else np.load(path)
n = run["observed"].size
if any(len(run[name]) != n and run[name].size != n for name in shapes if name in run):
    sys.exit(f"{path}: the first index of every array must be the round")
columns = {name: run[name].reshape(n, *shapes[name]) for name in shapes if name in run}
columns |= {name: columns[name] != 0 for name in ("bonus", "restart") if name in columns}
print(json.dumps(header))
for t in range(n):
    print(json.dumps({"t": t + 1} | {name: column[t].tolist() for name, column in columns.items()}))
