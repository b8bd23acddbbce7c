"""What all of ``calc`` is written in: formulas that remember their steps, checks, requirements and sketches."""
