"""Writes frames73.mat as MATLAB's save -v7.3 lays a file out: three complex frames of a disc with point electrodes."""
import h5py
import numpy as np

def potential(source, at):
    return -np.log(2 * np.sin(np.pi * ((at - source) % 16) / 16)) / np.pi

frame = np.array([potential(k, m) - potential(k + 1, m) - potential(k, m + 1) + potential(k + 1, m + 1)
                  for k in range(16) for m in range(k + 2, k + 15)])
frames = np.zeros((3, 208), [("real", "f4"), ("imag", "f4")])
frames["real"] = np.outer([1, 2, 3], frame)
frames["imag"] = 0.75 * frames["real"]
with h5py.File("frames73.mat", "w", userblock_size=512) as f:
    for name, values, kind in ("vv", frames, "single"), ("fs", [[20.0]], "double"):
        f.create_dataset(name, data=values, compression="gzip").attrs["MATLAB_class"] = np.bytes_(kind)
with open("frames73.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")
