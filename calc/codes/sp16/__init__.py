"""The clauses of SP 16.13330.2017 with amendments 1 to 6 belong here, with the combinations of SP 20.13330."""
