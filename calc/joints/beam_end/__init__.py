"""The hinged end of a beam: resting on its flange, or bolted by its web."""
