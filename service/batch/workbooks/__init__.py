"""Reads the sheets of a workbook, with what their formats and merged cells mean."""
