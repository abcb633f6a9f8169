"""Rewrites a rule's generated code for one set of given inputs, once that set is much used.

The tailored function does the same operations in the same order. It only leaves out what cannot
run for want of an input, and what it has already tested. On any fault the general code runs
instead, so that every message comes from there.
"""
