"""Speak to a program in any other language, from inside the child process."""
