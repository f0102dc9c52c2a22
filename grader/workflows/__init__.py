"""Whole jobs, as the commands and the site call them."""
