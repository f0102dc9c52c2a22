"""A course inside an LMS: registering, launching, and sending marks back."""
