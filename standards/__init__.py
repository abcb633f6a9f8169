"""The YAML tables and rules, and the code that reads them."""
