"""Check every golden value by a second route, in Arb ball arithmetic. See docs/proof.md.

The routes never import `antenna_oracle`. Only `driver` does, to ask it about random inputs.
"""
