"""Writes h5py.h5, in which a sample is 100 * source + 10 * receiver + its index."""
import h5py
import numpy as np

source, receiver, sample = np.indices((2, 3, 4))
with h5py.File("h5py.h5", "w") as f:
    f["time"] = np.arange(4).reshape(1, 4) / 4
    f["receivers"] = [[0, 5], [1, 5], [2, 5]]
    f.create_dataset("traces", data=100 * source + 10 * receiver + sample, dtype="f4", compression="gzip")
    f.attrs.update({"model.use": "wave", "noise.peak": np.float32(0.01), "noise.add": False,
                    "adapt.levels": [2.0], "unknown.upper": [4.5, 2], "title": "not a setting"})
