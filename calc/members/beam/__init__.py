"""Beams and girders of one span, rolled or welded: their checks, and the search for the lightest."""
