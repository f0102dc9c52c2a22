"""From files as people save them to students and their work."""
