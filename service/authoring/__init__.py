"""Help with writing tables and rules: starter files, a JSON Schema, and conversion."""
