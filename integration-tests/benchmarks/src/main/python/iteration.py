"""Usage: iteration.py FOLDER DIVISIONS

Prints the seconds of one Gauss-Newton iteration of FOLDER/adaptive_eit.py on a regular mesh.
"""
import sys
import time

import numpy as np

sys.path.insert(0, sys.argv[1])
import adaptive_eit as baseline

data = baseline.simulate()
mesh = baseline.Mesh.square(int(sys.argv[2]))
solve, starts = mesh.potentials, []


def timed(sigma):
    """Each iteration begins with this solve."""
    starts.append(time.perf_counter())
    return solve(sigma)


mesh.potentials = timed
best = np.inf
for _ in range(5):
    starts.clear()
    baseline.minimise(mesh, np.ones(mesh.n), data)
    best = min(best, np.diff(starts[1:]).mean())
print(best)
