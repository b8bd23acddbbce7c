"""Site splices, which cut a long column into dispatch marks."""
