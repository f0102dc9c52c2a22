"""HTML, PDF, figures and plots: views that compute no physics and no marks."""
