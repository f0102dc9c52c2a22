"""From a problem file to a checked, runnable Problem."""
