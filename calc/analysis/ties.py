"""Tension-only bars: which of them go slack, found on the one factorisation of the frame with all of them taut.

A slack bar is a taut one with a gap that cancels its force. Either the gap or the tension is zero, and neither is
negative. Gaps are multiplied by √(E·A/l) here and tensions are divided by it, so that their matrix has no units.
"""

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.errors import NotSolved
from stanchion.calc.analysis.frame import Name
from stanchion.calc.analysis.system import System
from stanchion.calc.wording import text

_SLACK_STIFFNESS = 1e-8
"""A slack bar keeps this share of its stiffness, so that a cross whose two bars are both slack stays in the middle."""
_BARELY_SLACK = 1e-3
"""A bar is barely slack if its gap is within this share of its length."""
_RELIED_ON = 0.2
"""A frame relies on a bar if, without it, less than this share of the stiffness between its ends is left."""


class Ties:
    """The tension-only bars of a frame. ``learn`` must first be given the solutions for the loads in ``pulls``."""

    def __init__(self, system: System) -> None:
        self._system, mesh, freedoms = system, system.mesh, system.freedoms
        self.elements = np.flatnonzero(mesh.is_tie)
        self.bars = mesh.bar[self.elements]
        self.root = np.sqrt(mesh.EA / mesh.length)[self.elements]
        transform, self._index = freedoms.transform[self.elements], freedoms.index[self.elements]
        self._stretch = (transform[:, freedoms.width] - transform[:, 0]) * self.root[:, None]
        self.pulls = np.zeros((freedoms.size, len(self.elements)))
        np.add.at(self.pulls, (self._index, np.arange(len(self.elements))[:, None]), self._stretch)

    def learn(self, pulled: Array) -> None:
        """Take the frame's displacements under ``pulls``, and find the tension that each gap puts in each bar."""
        self.pulled = pulled
        influence = np.eye(len(self.elements)) - (self._stretch[:, None] @ pulled[self._index])[:, 0]
        self._influence = (influence + influence.T) / 2

    def scaled(self, tension: Array, scale: Array) -> Array:
        """Return tensions in the terms of this class. One that is only rounding must not slacken a bar."""
        scaled: Array = np.where(np.abs(tension) > 1e-9 * scale, tension, 0.0) / self.root[:, None]
        return scaled

    def gaps(self, tension: Array, case: Name) -> Array:
        """Return the gaps, from the tensions with all bars taut, by block principal pivoting."""
        matrix = self._influence + _SLACK_STIFFNESS * np.eye(len(tension))
        slack, noise = np.zeros(len(tension), dtype=bool), 1e-11 * np.abs(tension).max()
        fewest, patience = len(tension) + 1, 0
        for _ in range(100 + 20 * len(tension)):
            gaps = np.zeros_like(tension)
            gaps[slack] = np.linalg.solve(matrix[slack][:, slack], -tension[slack])
            wrong = np.flatnonzero(np.where(slack, gaps, tension + matrix @ gaps) < -noise)
            if not len(wrong):
                if _SLACK_STIFFNESS * (gaps @ gaps) > 0.01 * abs(gaps @ tension):
                    raise self._system.mechanism(self.pulled @ gaps, case)
                return np.maximum(gaps, 0.0)
            fewest, patience = (len(wrong), 5) if len(wrong) < fewest else (fewest, patience - 1)
            # Changing all wrong bars at once is quick but may cycle; changing the last one alone cannot.
            slack[wrong if patience > 0 else wrong[-1]] ^= True
        raise NotSolved(text("analysis.unsolved.ties", case=str(case)))

    def idle(self, tension: Array, gaps: Array, case: Name) -> Array:
        """Tell which bars stability must not count on: those without tension, save the first to stop each free sway."""
        idle = (gaps > 0) | (tension + self._influence @ gaps <= 1e-7 * np.abs(tension).max())
        numbers = np.flatnonzero(idle)
        sizes, vectors = np.linalg.eigh(self._influence[idle][:, idle])
        sways, room = vectors[:, sizes < _SLACK_STIFFNESS], gaps[idle]
        while sways.shape[1]:
            sway = sways[:, 0] / np.abs(sways[:, 0]).max()
            closing = np.flatnonzero(sway < -1e-6)
            if not len(closing) or sway.max() < 1e-6:
                raise self._system.mechanism(self.pulled[:, numbers] @ sway, case)
            first = closing[np.argmin(room[closing] / -sway[closing])]
            room = np.maximum(room - sway * room[first] / sway[first], 0.0)
            sways = sways[:, 1:] - np.outer(sway / sway[first], sways[first, 1:])
            idle[numbers[first]] = False
        return np.asarray(idle)

    def with_crosses_acting(self, idle: Array, gaps: Array) -> Array:
        """Return the idle bars, less the weaker one of each barely slack cross that the frame relies on.

        Gravity shortens the columns and so slackens both bars of a cross, but the least sway tightens one again.
        """
        idle, numbers = idle.copy(), np.flatnonzero(idle)
        barely = (gaps / self.root <= _BARELY_SLACK * self._system.mesh.length[self.elements])[numbers]
        # A column of this matrix tells how all gaps change when the ends of one idle bar are forced together.
        give = np.linalg.inv(self._influence[idle][:, idle] + _SLACK_STIFFNESS * np.eye(len(numbers)))
        for bar in np.argsort(self.root[numbers], kind="stable"):
            own = give[bar, bar]
            if barely[bar] and own > 1 / _RELIED_ON and (give[:, bar] * barely).min() < -own / 2:
                idle[numbers[bar]] = False
                give = give - np.outer(give[:, bar], give[bar]) / own
        return idle

    def without(self, idle: Array) -> Array:
        """Return the stiffness matrices of all elements, with no axial stiffness in the idle bars."""
        stiffness, axial = self._system.elements.stiffness.copy(), slice(0, None, self._system.elements.width)
        stiffness[self.elements[idle], axial, axial] = 0.0
        return stiffness
