"""Finds the table among a file's rows, and reads each row as a rule's inputs."""
