"""A calculation's inputs as they arrive in a case file or on the command line."""
