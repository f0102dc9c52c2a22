"""Answers to one problem: verdicts, carried errors and named mistakes."""
