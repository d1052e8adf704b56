"""What the literature prints and claims, and how it compares with the mathematics."""
