"""Find out what a piece of code computes, and in which conventions, by running it.

survey (what can be run) -> examples (one working run, and what each input does to it) -> wiring
(the inputs) and readings (the result, with its meshes) -> trials (the probes) -> findings ->
verdicts -> proposals. `infer` leads through these. For a script that takes no other values:
stated (the lines that its numbers describe) -> recognition (which a curve is) -> as_written.
Names order what is tried, and `evidence` says what may be believed.
"""
