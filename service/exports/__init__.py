"""The canonical tables as files for other applications."""
