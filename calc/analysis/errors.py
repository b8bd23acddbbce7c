"""The ways in which an analysis refuses to give a number."""

from stanchion.calc.analysis.frame import Name
from stanchion.calc.wording import Text


class AnalysisError(Exception):
    """The frame has no solution. ``text`` says why, in either language."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.say("en")


class BadModel(AnalysisError):
    """The frame or its loads are described wrongly."""


class Mechanism(AnalysisError):
    """The frame moves without resistance, most of all at ``node`` in ``direction``, which is one of the freedoms."""

    def __init__(self, text: Text, node: Name, direction: str) -> None:
        super().__init__(text)
        # An error must survive pickling on its way from a worker process.
        self.args = (text, node, direction)
        self.node, self.direction = node, direction


class Unstable(AnalysisError):
    """The loads reach the critical load, so there is no solution of second order."""


class NotSolved(AnalysisError):
    """An iteration did not converge, or the reactions do not balance the loads."""
