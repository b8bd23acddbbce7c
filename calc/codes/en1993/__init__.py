"""The clauses of EN 1993-1-1 and EN 1993-1-8 of 2005 belong here, with the combinations of EN 1990."""
