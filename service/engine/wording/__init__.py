"""Puts numbers, warnings, checks and whole results into words."""
