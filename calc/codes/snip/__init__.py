"""The clauses of SNiP II-23-81* belong here, as far as they differ from those of its successor SP 16."""
