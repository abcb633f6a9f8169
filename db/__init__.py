"""Storage: the catalogue of tables and rules, and the archive, on SQLite or PostgreSQL."""
