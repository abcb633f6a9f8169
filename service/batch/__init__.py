"""Runs a rule over the rows of a file."""
