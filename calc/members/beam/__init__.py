"""Single-span beams and girders."""
