"""Answers a designation, and finds rules, tables and rows by words."""
