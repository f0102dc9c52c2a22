"""The formula language: its syntax, dimensions and evaluation."""
