"""Reads what people type: numbers with their units, choices and designations."""
