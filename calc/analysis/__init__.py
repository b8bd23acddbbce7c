"""The elastic analysis of plane and space frames: forces, displacements, critical loads and effective lengths.

It knows no steel and no design code. Units are N, mm and MPa; Z points up; compression is positive.
docs/method/analysis.md gives the axes, the signs and the limits. Only a large frame loads scipy.
"""

from stanchion.calc.analysis.buckling import Buckling, buckling
from stanchion.calc.analysis.diagrams import Diagram
from stanchion.calc.analysis.effective_lengths import EffectiveLengths
from stanchion.calc.analysis.errors import AnalysisError, BadModel, Mechanism, NotSolved, Unstable
from stanchion.calc.analysis.first_order import first_order
from stanchion.calc.analysis.frame import (
    HINGE,
    RIGID,
    Bar,
    Connection,
    Frame,
    Material,
    Node,
    Section,
    Support,
    VaryingSection,
)
from stanchion.calc.analysis.loads import (
    Bow,
    Combination,
    Imperfection,
    LoadCase,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    Temperature,
)
from stanchion.calc.analysis.second_order import second_order
from stanchion.calc.analysis.solution import Solution

__all__ = [
    "HINGE",
    "RIGID",
    "AnalysisError",
    "BadModel",
    "Bar",
    "Bow",
    "Buckling",
    "Combination",
    "Connection",
    "Diagram",
    "EffectiveLengths",
    "Frame",
    "Imperfection",
    "LoadCase",
    "Material",
    "Mechanism",
    "Node",
    "NodeLoad",
    "NotSolved",
    "PointLoad",
    "Section",
    "Settlement",
    "Solution",
    "SpreadLoad",
    "Support",
    "Temperature",
    "Unstable",
    "VaryingSection",
    "buckling",
    "first_order",
    "second_order",
]
