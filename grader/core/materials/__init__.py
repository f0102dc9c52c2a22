"""Properties of materials."""
