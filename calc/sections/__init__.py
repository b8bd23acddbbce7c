"""Cross-sections belong here: their shapes, catalogues, properties and names. Nothing here knows a design code."""
