title: Homework 3
points: {binomial_weights: 2, chebyshev_weights: 5, hpbw: 3}
functions:
  hpbw: {args: [weights, spacing, scan_deg]}
range:
  n: {min: 3, max: 12}
  sll_db: {min: 20, max: 40}
visible:
  binomial_weights: [{n: 5}]
  hpbw: 6
hidden: 10
fresh: 3
seed: released
estimates: 0.5
forbidden_imports: [scipy.signal]
