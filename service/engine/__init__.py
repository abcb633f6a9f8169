"""Compiles rules to plain Python and runs them. It does no I/O and knows no engineering."""
