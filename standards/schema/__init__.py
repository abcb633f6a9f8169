"""The shape of a table and of a rule.

A definition is hashed as these models dump it, so the order of their fields and their defaults
are part of the format: add new fields at the end, with a default.
"""
