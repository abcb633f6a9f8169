"""Writes a batch's result file."""
