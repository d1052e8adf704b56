cases:
  - id: ours
    quantity: binomial_weights
    grid: {n: [6, 27]}
  - id: ours
    quantity: hpbw
    inputs: {spacing: 0.45}
    grid:
      weights: [{chebyshev: {n: 9, sll_db: {ratio: 20}}}, [1, 2, {re: 2, im: 0.5}, 1]]
      scan_deg: [{from: 70, to: 90, step: 20}]
  - id: ours
    quantity: array_factor
    inputs: {weights: [1, {re: 2, im: 0.5}, 1], spacing: 0.5, theta_deg: [30, 60, 90]}
    note: Complex weights.
