"""Tables and rules between a YAML file and the bytes that are stored."""
