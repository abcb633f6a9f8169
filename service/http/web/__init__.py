"""The workbench: server-rendered pages, generated from the rules and records."""
