"""The version of shafthub. Every entry of an archive names the one that wrote it."""

VERSION = "0.3.0"
