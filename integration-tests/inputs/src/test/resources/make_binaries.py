"""Writes the binary files of this folder."""
import zlib
import h5py
import scipy.io
import scipy.sparse

scipy.io.savemat("sparse.mat", {"Inj": scipy.sparse.csc_matrix([[1.0], [0], [-1]]),
                                "Mpat": scipy.sparse.csc_matrix([[1.0], [-1], [0]]), "Uel": 0.5})

# These unpack to far more than they hold: one by its stated shape, one by a chunk that outgrows its own.
with h5py.File("huge.h5", "w") as f:
    f.create_dataset("traces", (2000, 2000, 2000), "f8", chunks=(10, 10, 10), compression="gzip")[0, 0, 0] = 1
with h5py.File("swollen.h5", "w") as f:
    traces = f.create_dataset("traces", (4,), "f8", chunks=(2,), compression="gzip")
    traces[:2] = 1
    traces.id.write_direct_chunk((2,), zlib.compress(bytes(4_000_000), 9))
