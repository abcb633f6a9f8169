"""Checks that nothing stored has been changed, and that every record can be recomputed."""
