"""A record, read through the rule version that made it, as something people can follow."""
