"""What people may write in a table and in a rule, in formats 1 and 2.

A definition is hashed as these models dump it, so the order of their fields and their defaults
are part of the format: add new fields at the end, with a default.
"""
