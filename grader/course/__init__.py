"""The workflows (build, grade, export) and the assignment folder."""
