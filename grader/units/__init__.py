"""Reading and showing quantities. The only package that imports Pint."""
