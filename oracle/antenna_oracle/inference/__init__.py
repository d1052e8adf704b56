"""Find out what a piece of code computes, and in which conventions, by calling it.

callees -> wiring (the inputs) -> trials (the probes) -> readings (the result) -> findings.
Names decide what is tried, and `evidence` decides what may be believed.
"""
