"""Usage: maxwell.py CELLS STEPS PROCESSES CONDUCTIVITY

Prints Meep's best seconds for one cell and step, in a cube with CELLS on a side, metal walls and a dielectric block.
Debian's Meep has no threads. So each process takes its share of the cube and exchanges nothing, which MPI could not beat.
"""
import multiprocessing
import os
import sys
import time

ROUNDS = 2


def measure(cells, steps, processes, conductivity, barrier, results):
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    import meep as mp

    size = mp.Vector3(cells // processes, cells, cells)
    simulation = mp.Simulation(
        cell_size=size,
        resolution=1,
        eps_averaging=False,
        geometry=[mp.Block(size / 2, material=mp.Medium(epsilon=2, D_conductivity=conductivity))],
        sources=[mp.Source(mp.GaussianSource(0.05, fwidth=0.1), mp.Ex, mp.Vector3())],
    )
    simulation.init_sim()
    times = []
    for _ in range(ROUNDS):
        barrier.wait(timeout=120)
        start = time.perf_counter()
        for _ in range(steps):
            simulation.fields.step()
        times.append(time.perf_counter() - start)
    if simulation.fields.field_energy() > 0:
        results.put(times)


if __name__ == "__main__":
    cells, steps, processes = map(int, sys.argv[1:4])
    barrier, results = multiprocessing.Barrier(processes), multiprocessing.Queue()
    arguments = (cells, steps, processes, float(sys.argv[4]), barrier, results)
    workers = [multiprocessing.Process(target=measure, args=arguments) for _ in range(processes)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    if results.qsize() < processes:
        sys.exit("Meep gave no field. On Debian, install python3-meep.")
    rounds = zip(*(results.get() for _ in workers))
    print(min(map(max, rounds)) / (steps * (cells // processes * processes) * cells**2))
