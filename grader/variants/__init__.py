"""From a problem to one student's givens, solution and tolerances."""
