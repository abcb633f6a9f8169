"""A bundle is one file of records, with their sign-offs and every table and rule that they need."""
