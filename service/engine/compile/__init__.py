"""Turns a rule's definition into one Python function, and checks its names and units."""
