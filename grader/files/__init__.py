"""Files as people save them: text, tables and YAML in; whole files out."""
