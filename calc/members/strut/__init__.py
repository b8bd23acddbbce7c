"""The shaft of a column: candidates, rules and stiffeners."""
