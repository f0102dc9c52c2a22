"""Forced convection in tubes and ducts."""
