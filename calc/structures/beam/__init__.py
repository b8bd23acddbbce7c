"""A beam that stands alone, as ``[[beam]]`` describes it."""
