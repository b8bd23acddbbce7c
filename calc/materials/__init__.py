"""The figures of materials belong here: steel grades, concrete classes and sizes in stock.

Nothing here knows a code.
"""
