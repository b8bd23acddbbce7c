"""The one loop of sizing: analyse, size, and repeat until the sizes stand."""

from typing import Generic, NamedTuple, Protocol, Self, TypeVar

Forces = TypeVar("Forces")
Sized = TypeVar("Sized")

MOST_ROUNDS = 24


class Structure(Protocol[Forces, Sized]):
    """A structure together with what is assumed of its sizes so far, such as weights, stiffnesses and clearances."""

    def analyse(self) -> Forces:
        """Finds the forces that follow from what is assumed."""

    def size(self, forces: Forces) -> Sized:
        """Sizes the bars and the joints for those forces."""

    def revised(self, sized: Sized) -> Self | None:
        """Gives the assumptions to try next; None if these sizes bear the present ones out, or none would do better."""


class Outcome(NamedTuple, Generic[Sized]):
    sized: Sized
    settled: bool
    """If not, the sizes contradict what their forces rest on, and must be reported as not checked."""


def size_structure(structure: Structure[Forces, Sized], most_rounds: int = MOST_ROUNDS) -> Outcome[Sized]:
    for _ in range(most_rounds):
        sized = structure.size(structure.analyse())
        if (revised := structure.revised(sized)) is None:
            return Outcome(sized, settled=True)
        structure = revised
    return Outcome(sized, settled=False)
