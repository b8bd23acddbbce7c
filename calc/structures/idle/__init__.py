"""When a key of the design file has no effect. Each module lists the conditions for one kind of table."""
