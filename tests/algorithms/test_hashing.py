import random
from itertools import combinations

import pytest

import degenlearn as dl
from degenlearn.algorithms.hashing import interval_family


def assert_perfect(family, n, t):
    colorings = [list(f) for f in family]
    assert len(colorings) == family.size
    assert all(len(f) == n and set(f) <= set(range(t)) for f in colorings)
    for subset in combinations(range(n), min(n, t)):
        assert any(len({f[x] for x in subset}) == len(subset) for f in colorings)


@pytest.mark.parametrize("method", ["auto", "greedy", "explicit"])
@pytest.mark.parametrize(("n", "t"), [(0, 2), (3, 5), (9, 1), (60, 2), (30, 3), (17, 4), (14, 9)])
def test_the_definition(n, t, method):
    assert_perfect(dl.perfect_hash_family(n, t, method=method), n, t)


def test_intervals():
    assert_perfect(interval_family(9, 4), 9, 4)


def test_a_huge_family_is_lazy_and_grows_like_log_n():
    small, huge = dl.perfect_hash_family(10**6, 4), dl.perfect_hash_family(10**12, 4)
    assert huge.size < 3 * small.size
    rng = random.Random(1)
    for _ in range(20):
        subset = rng.sample(range(10**12), 4)
        assert any(len({f[x] for x in subset}) == 4 for f in huge)


@pytest.mark.parametrize(
    ("n", "t", "method"), [(-1, 2, "auto"), (5, 0, "auto"), (999, 9, "greedy")]
)
def test_bad_input(n, t, method):
    with pytest.raises(dl.InputError):
        dl.perfect_hash_family(n, t, method=method)
