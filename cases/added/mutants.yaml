# Each is the smallest input that benchmarks/mutation.py found to fail a wrong program which passed
# all other cases. Ids are permanent.
format: 1
cases:
  - id: mutant-1
    quantity: hpbw
    inputs: {weights: [{re: 0.6, im: 0.1}, {re: 0.8, im: 0.1}], spacing: 1, scan_deg: 0}
  - id: mutant-1
    quantity: fnbw
    inputs: {weights: [4, 6, 2, 4, 4], spacing: 0.5, scan_deg: 90}
  - id: mutant-1
    quantity: chebyshev_directivity_estimate
    inputs: {n: 2, sll_db: 10, spacing: 0.5}
  - id: mutant-2
    quantity: hpbw
    inputs: {weights: [{re: 0.55, im: 0}, {re: 0.53, im: 0.14}, {re: 0.5, im: 0.18}, {re: 0.53, im: 0}], spacing: 0.5, scan_deg: 90}
  - id: mutant-2
    quantity: chebyshev_directivity_estimate
    inputs: {n: 2, sll_db: 12.96, spacing: 0.5}
  - id: mutant-1
    quantity: uniform_hpbw_estimate
    inputs: {n: 2, spacing: 0.5, scan_deg: 90}
  - id: mutant-3
    quantity: hpbw
    inputs: {weights: {chebyshev: {n: 16, sll_db: 16.9}}, spacing: 1.804, scan_deg: 90}
  - id: mutant-1
    quantity: directivity
    inputs: {weights: {uniform: {n: 2}}, spacing: 0.25, scan_deg: 119.99}
  - id: mutant-1
    quantity: chebyshev_weights
    inputs: {n: 3, sll_db: 49}
  - id: mutant-4
    quantity: hpbw
    inputs: {weights: {uniform: {n: 2}}, spacing: 0.137, scan_deg: 146}
  - id: mutant-1
    quantity: sidelobe_level
    inputs: {weights: {binomial: {n: 9}}, spacing: 0.25, scan_deg: 90}
  - id: mutant-1
    quantity: grating_lobes
    inputs: {spacing: 1, scan_deg: 92.7}
  - id: mutant-2
    quantity: sidelobe_level
    inputs: {weights: {binomial: {n: 11}}, spacing: 0.25, scan_deg: 90}
  - id: mutant-1
    quantity: chebyshev_hpbw_estimate
    inputs: {n: 2, sll_db: 11.6, spacing: 0.5}
  - id: mutant-2
    quantity: directivity
    inputs: {weights: {uniform: {n: 4}}, spacing: 1.18, scan_deg: 135.97}
  - id: mutant-3
    quantity: sidelobe_level
    inputs: {weights: {uniform: {n: 2}}, spacing: 0.5, scan_deg: 116.4}
  - id: mutant-1
    quantity: nulls
    inputs: {weights: {chebyshev: {n: 12, sll_db: 32}}, spacing: 1.24, scan_deg: 153.6}
  - id: mutant-5
    quantity: hpbw
    inputs: {weights: {uniform: {n: 2}}, spacing: 0.14, scan_deg: 146}
  - id: mutant-6
    quantity: hpbw
    inputs: {weights: {chebyshev: {n: 16, sll_db: 32}}, spacing: 1.14, scan_deg: 14.4}
