import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import degenlearn as dl
from degenlearn import experiments, gallery


def test_measured_rates_agree_with_the_exact_ones():
    wheel, rim = gallery.wheel(), list("abcde")
    cases = [
        (
            experiments.survival_rate(wheel, rim, keep=0.8, trials=10**6),
            dl.survival_chance(wheel, rim, 0.8),
        ),
        (experiments.separation_rate(gallery.grid(), [2, 3, 7, 6]), 1 / 64),
        (experiments.colorful_rate(4), 24 / 256),
    ]
    for (estimate, low, high), exact in cases:
        assert abs(estimate - exact) < high - low < exact / 2


def test_every_executor_gives_the_same_numbers():
    def measure(executor):
        rate = experiments.survival_rate(
            gallery.grid(), [2, 3, 7, 6], trials=200_000, executor=executor
        )
        return rate, experiments.growth([50, 100], "operations", executor=executor)

    spawn = multiprocessing.get_context("spawn")
    with ThreadPoolExecutor(2) as threads, ProcessPoolExecutor(2, spawn) as processes:
        assert measure(None) == measure(threads) == measure(processes)


def test_an_interrupt_keeps_the_results_so_far(capsys):
    def case(n):
        if n == 2:
            raise KeyboardInterrupt
        return n

    assert experiments.sweep(case, range(5)) == [0, 1]
    assert "2 of 5" in capsys.readouterr().err


def test_operations_grow_linearly():
    sizes, series = experiments.growth([300, 3000], "operations")
    assert all(experiments.slope(sizes, ys) == pytest.approx(1, abs=0.12) for ys in series.values())
