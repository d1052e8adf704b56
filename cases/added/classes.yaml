# With these, every class of every input has a case in every profile. Ids are permanent.
format: 1
cases:
  - id: odd-level
    quantity: [chebyshev_z0, chebyshev_weights]
    grid: {n: [6, 9], sll_db: [23, 35]}
  - id: fractional
    quantity: [chebyshev_z0, chebyshev_weights]
    note: A level that is cut to a whole number shows most where the level is low.
    grid: {n: [3, 10], sll_db: [12.9]}
  - id: fractional
    quantity: riblet_weights
    grid: {n: [5, 11], sll_db: [13.9, 26.5], spacing: [0.35]}

  - id: wide
    quantity: [chebyshev_weights_for_fnbw, riblet_weights_for_fnbw]
    inputs: {n: 5, fnbw_deg: 104.9, spacing: 0.4}
  - id: close
    quantity: chebyshev_weights_for_fnbw
    inputs: {n: 14, fnbw_deg: 70, spacing: 0.2}

  - id: any-order
    quantity: schelkunoff_weights
    grid:
      nulls_deg: [[140, 25, 80], [110.9, 40, 165, 75]]
      spacing: [0.45, 1.2]

  - id: past-broadside
    quantity: fourier_weights
    inputs: {start_deg: 100.9}
    grid: {n: [9, 14], spacing: [0.2, 0.5], stop_deg: [139.9, 180]}

  - id: fractional
    quantity: taylor_weights
    grid: {n: [6, 7, 10, 14], sll_db: [17.9, 22.9, 35], nbar: [3]}
  - id: many-lobes
    quantity: taylor_weights
    grid: {n: [15, 16], sll_db: [25.9, 45], nbar: [6, 7]}

  - id: fractional
    quantity: [scan_phase, grating_lobes]
    grid: {spacing: [0.2, 1.7], scan_deg: [72.9, 94.9, 180]}

  - id: designs
    quantity: array_factor
    note: Code that makes its own weights meets an odd and an even array of each design.
    inputs:
      spacing: 0.5
      theta_deg: &angles
        [0, 7, 20, 31.5, 45, 52, 60, 68, 77, 84, 88.5, 90, 93, 101, 112, 120, 133, 149, 166, 180]
    grid:
      weights: &designs
        - {uniform: {n: [3, 6, 11]}}
        - {binomial: {n: [3, 6]}}
        - {chebyshev: {n: [5, 6, 11], sll_db: 22.9}}
        - {taylor: {n: [9, 14], sll_db: 27.9, nbar: 3}}
  - id: designs
    quantity: total_pattern
    inputs: {spacing: 0.5, theta_deg: *angles}
    grid: {weights: *designs, element: &elements [short_dipole, half_wave_dipole]}
  - id: designs
    quantity: &metrics [hpbw, fnbw, sidelobe_level, nulls, directivity]
    inputs: {spacing: 0.5}
    grid:
      weights: [&taylor {taylor: {n: [9, 14], sll_db: 27.9, nbar: 3}}]

  - id: signs
    quantity: array_factor
    inputs: {theta_deg: *angles, weights: &signs [2, -0.6, 3, 0, 1.5], spacing: 0.6}
    grid: {scan_deg: [90, 117.9]}
  - id: signs
    quantity: total_pattern
    inputs: {theta_deg: *angles, weights: *signs}
    grid: {spacing: [0.2, 1.4], element: *elements, scan_deg: [0, 117.9, 180]}
  - id: wide
    quantity: total_pattern
    inputs: {theta_deg: *angles, weights: {uniform: {n: 4}}, spacing: 1.4}
    grid: {element: *elements}
  - id: signs
    quantity: spatial_array_factor
    inputs:
      positions: &volume [[0, 0, 0], [0.5, 0, 0.1], [0, 1.6, -0.3], [0.2, 0.3, 0.7], [-0.4, 0.1, 0.4]]
      weights: *signs
      theta_deg: [0, 12.9, 33.9, 58.9, 90, 104.9, 131.9, 170]
      phi_deg: [0, -20.9, 75.9, -140.9, -90, 160.9, -35.9, 250]
  - id: signs
    quantity: spatial_directivity
    inputs: {positions: *volume, weights: *signs, phi_deg: -55.9}
    grid: {theta_deg: [20.9, 110.9]}

  - id: fractional
    quantity: *metrics
    inputs: {weights: {uniform: {n: 15}}, spacing: 0.45}
    grid: {scan_deg: [36.9, 143.9]}
  - id: lopsided
    quantity: *metrics
    note: Two unequal elements have no null, and a minimum close to the axis is easy to step over.
    grid: {weights: [[2, 3], [3, 1, 1]], spacing: [0.7]}

  - id: designs
    quantity: taper_efficiency
    grid: {weights: [{uniform: {n: 6}}, *taylor]}
  - id: signs
    quantity: taper_efficiency
    grid:
      weights:
        - *signs
        - [{re: 1, im: 1}, 2, {re: 1, im: -0.5}, 1]
        - [{re: 0, im: 1}, {re: 1, im: 2}, 3, {re: 1, im: 2}, {re: 0, im: 1}]

  - id: classes
    quantity: uniform_hpbw_estimate
    inputs: {n: 13, spacing: 0.2, scan_deg: 37.9}
  - id: classes
    quantity: [broadside_directivity_estimate, endfire_directivity_estimate]
    inputs: {n: 9, spacing: 1.2}
  - id: classes
    quantity: [chebyshev_hpbw_estimate, chebyshev_directivity_estimate]
    inputs: {n: 11}
    grid: {sll_db: [17.9, 37.9], spacing: [0.2, 1.2]}
