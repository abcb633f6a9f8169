"""The rule engine and the operations built on it."""
