"""Rosters, submissions and gradebooks, and one module an export format."""
