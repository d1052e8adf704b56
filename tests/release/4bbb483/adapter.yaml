# Written by antenna-oracle init. Each entry says how one quantity is called, and in which
# conventions. Read the comments: if one is not what the code is meant to do, correct the entry.
# Paths start from this file.
format: 1
source: own_names.py

chebyshev_weights:
  # Right on all 4 probes.
  call: dolph_half
  kwargs:
    N: n  # the number of elements
    R: sll_ratio  # the side-lobe level as a voltage ratio above 1
  returns: {layout: centre_out}  # from the centre outward

array_factor:
  # Right on all 5 probes.
  call: pattern_db
  kwargs:
    w: weights_phased  # the weights with the steering phase in
    d: spacing  # the spacing in wavelengths
    theta_rad: theta_rad  # the angles in radians from the axis
  returns: {unit: db}  # in dB
