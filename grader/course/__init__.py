"""What is stored for a course, and where."""
