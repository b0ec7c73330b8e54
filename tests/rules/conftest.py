"""Rule tests use the `library` and `assess` fixtures of the parent folder."""
