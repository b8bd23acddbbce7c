"""From loads and supports to the forces along a column and its effective lengths."""
