"""The look-up of a fit or a tolerance class, which has a command and objects of its own."""
