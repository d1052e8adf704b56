"""A module for each family. It has its quantities in `DECLARED`, and its turn in a run in `PLACE`.

Designs come first, so that no program is handed a set of weights before it is asked for them.
"""
