"""Which tables and rules are in use: publishing, versions and finding one."""
