"""The job of BenchmarkJob as a researcher would write it in Python.

NumPy draws the noise, Numba runs the loops, an FFT gives the correlation, and
two threads share the replicas. Compilation is not timed.
"""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import fft

Floats = NDArray[np.float64]

EPSILON, EPSILON3, RHO, RHO3 = 2.0, 6.0, 0.001, 0.01
REPLICAS, STEPS, BURN_IN, LAGS, THREADS = 16, 4_000_000, 10_000, 300, 2
THRESHOLDS = 0.25 * np.arange(1, 21)
EDGES = np.logspace(-3, 3, 61)


@njit(nogil=True)
def simulate(noise: Floats) -> Floats:
    """Return the volatility (29) of the three-component model."""
    v = np.empty(len(noise))
    x, u = 0.0, 0.8
    for t in range(len(noise)):
        before = u * x
        x += -EPSILON * RHO * x + np.sqrt(RHO * max(1 - x * x, 0.0)) * noise[t, 0]
        drift = (1 + u) * ((1 - EPSILON3 / 2) * u + EPSILON) * RHO3
        u = abs(u + drift + (1 + u) * np.sqrt(RHO3 * u) * noise[t, 1])
        v[t] = abs(u * x - before)
    return v


def clustering(v: Floats, threshold: float) -> tuple[float, float]:
    """Return the mean waiting time and the cluster parameter (3)."""
    gaps = np.diff(np.flatnonzero(v >= threshold))
    tau0 = float(gaps.mean())
    tau = np.arange(1, int(2 * tau0) + 1)
    observed = np.bincount(gaps, minlength=len(tau) + 1)[tau] / len(gaps)
    independent = (1 - 1 / tau0) ** (tau - 1) / tau0
    excess = np.sum(np.sign(tau0 - tau) * (observed - independent))
    return tau0, float(excess / independent[: int(tau0)].sum())


def correlation(v: Floats) -> Floats:
    """Return C(1), ..., C(LAGS) of a series whose mean is one."""
    size = fft.next_fast_len(len(v) + LAGS, real=True)
    spectrum = fft.rfft(v, size)
    sums = fft.irfft(spectrum.real**2 + spectrum.imag**2, size)[: LAGS + 1]
    excess: Floats = sums / (len(v) - np.arange(LAGS + 1)) - 1
    c: Floats = excess[1:] / excess[0]
    return c


def replica(index: int) -> Floats:
    """Simulate and measure one replica; return all its statistics in a row."""
    noise = np.random.default_rng([2002, index]).standard_normal((BURN_IN + STEPS, 2))
    v = simulate(noise)[BURN_IN:]
    v /= v.mean()
    density = np.histogram(v, EDGES)[0] / np.diff(EDGES) / len(v)
    clusters = np.ravel([clustering(v, threshold) for threshold in THRESHOLDS])
    row: Floats = np.concatenate([correlation(v), clusters, density])
    return row


def main() -> None:
    """Time the job."""
    simulate(np.zeros((1, 2)))
    start, cpu_start = time.perf_counter(), time.process_time()
    with ThreadPoolExecutor(THREADS) as pool:
        mean = np.mean(list(pool.map(replica, range(REPLICAS))), axis=0)
    elapsed, cpu = time.perf_counter() - start, time.process_time() - cpu_start
    print(f"{elapsed:.2f} s, {cpu:.2f} s of CPU time, C(1) = {mean[0]:.3f}")


if __name__ == "__main__":
    main()
