"""Problem files: schema, formulas, drawing variants, auditing."""
