"""The catalogues belong here, one CSV file of nominal sizes in mm to a standard. docs/sections.md names their
sources."""
