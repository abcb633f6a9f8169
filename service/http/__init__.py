"""The HTTP service: the API, the workbench and the server that runs them."""
