"""Load and call Python files, packages and notebooks, inside the child process."""
