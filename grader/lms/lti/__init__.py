"""LTI 1.3, from the tool's side. Nothing here knows of homeworks or rosters."""
