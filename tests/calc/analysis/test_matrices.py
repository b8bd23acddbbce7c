"""The dense and the sparse solver give the same results, and a small frame needs no scipy."""

import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from benchmarks.frames import building
from stanchion.calc.analysis import (
    Combination,
    Imperfection,
    LoadCase,
    NodeLoad,
    Unstable,
    buckling,
    first_order,
    matrices,
    second_order,
)


@pytest.mark.parametrize("braced", [False, True])
def test_dense_and_sparse_agree(monkeypatch, braced):
    frame, cases = building(bays=1, storeys=2, cases=2, braced=braced)
    results = []
    for limit in (10**6, 0):
        monkeypatch.setattr(matrices, "DENSE_UP_TO", limit)
        first, second = first_order(frame, cases), second_order(frame, cases, (), Imperfection(0.005), divisions=3)
        factors = buckling(frame, cases, modes=3, divisions=3).factors
        results.append(
            [first.displacements, first.reactions, second.displacements, second.along_all([0.3]).My, factors]
        )
        with pytest.raises(Unstable):
            second_order(frame, cases, [Combination(1, {0: 1.2 * factors[0, 0]})], divisions=3)
    for dense, sparse in zip(*results, strict=True):
        assert sparse == approx(dense, abs=1e-6 * np.abs(dense).max())


def test_a_small_frame_loads_no_scipy():
    script = """
import sys
from stanchion.calc.analysis import *
bar = Bar(1, 1, 2, Section(5e3, 8e7, 6e6, 2e5, 1e11), Material(2e5, 8e4))
frame = Frame([Node(1), Node(2, z=4e3)], [bar], [Support.fixed(1)], warping=True)
for analysis in (first_order, second_order, buckling):
    analysis(frame, [LoadCase(1, [NodeLoad(2, (1, 0, -1e3))])])
sys.exit("scipy" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("limit", [10**6, 0])
def test_a_frame_with_warping_does_not_buckle_in_tension(monkeypatch, limit):
    monkeypatch.setattr(matrices, "DENSE_UP_TO", limit)
    frame, _ = building(bays=1, storeys=1, cases=0)
    lifted = [LoadCase(1, [NodeLoad(node.name, (0, 0, 1e3)) for node in frame.nodes])]
    assert buckling(frame._replace(warping=True), lifted).factors[0, 0] == np.inf
