"""From a student's work and the course's rules to a result."""
