"""The archive of records and the operations on it."""
