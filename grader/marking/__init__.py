"""Verdicts, carried errors, named mistakes and scores."""
