"""Patterns in double precision: for conditioning, diagnosis and pictures."""
