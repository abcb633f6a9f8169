"""Units, and numbers as people type them."""
