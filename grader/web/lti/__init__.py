"""The routes by which an LMS opens a course's site."""
