"""Tools for choosing and writing problems. None involves a class."""
