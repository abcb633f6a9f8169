"""Drawings made from a record's numbers, shared by the reports and the workbench."""
