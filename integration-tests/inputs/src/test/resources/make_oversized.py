"""Writes two small HDF5 files that unpack to far more: one by its stated shape, one by a chunk that outgrows its own."""
import zlib
import h5py

with h5py.File("huge.h5", "w") as f:
    f.create_dataset("traces", (2000, 2000, 2000), "f8", chunks=(10, 10, 10), compression="gzip")
with h5py.File("swollen.h5", "w") as f:
    traces = f.create_dataset("traces", (4,), "f8", chunks=(2,), compression="gzip")
    traces[:2] = 1
    traces.id.write_direct_chunk((2,), zlib.compress(bytes(4_000_000), 9))
