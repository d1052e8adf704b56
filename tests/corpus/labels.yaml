# Programs that measure the oracle itself; benchmarks/accuracy.py runs them.
#
# The programs are model-written and the labels model-labelled. Both were made from the definitions
# and the list of mistake ids, without sight of the reference or of the diagnosis code. A label
# says how its program was written: never change one to suit a diagnosis.
#
#   profile    where a program under wrong/ must fail, or one under right/ must pass
#   mistakes   the ids of what was put in; [] is a mistake outside the catalogue
#   also_true  ids that describe the same wrong output truly; they earn no credit and no blame
format: 1
programs:
  wrong/fft_taper.py:
    profile: engineering
    mistakes: [db-as-power-ratio]
    note: R = 10^(dB/10), in an FFT design
  wrong/homework_barbiere.py:
    profile: classroom
    mistakes: [db-as-power-ratio]
    note: R = 10^(dB/10), in z0 and Barbiere's sums
  wrong/taylor_line_source.py:
    profile: engineering
    mistakes: [db-as-power-ratio]
    note: R = 10^(dB/10), in Taylor's A
  wrong/zeros_on_circle.py:
    profile: classroom
    mistakes: [db-as-linear-ratio]
    note: the level in dB used as R, in a root expansion
  wrong/design_sheet.py:
    profile: engineering
    mistakes: [db-as-linear-ratio]
    note: the level in dB used as R, in z0 and the broadening factor
  wrong/match_coefficients.py:
    profile: classroom
    mistakes: [centre-halved]
    note: the textbook's a1 is used as the centre element
  wrong/pascal_half_array.py:
    profile: engineering
    mistakes: [centre-halved]
    note: the textbook's binomial a_n, mirrored as they are
  wrong/interpolated_series.py:
    profile: engineering
    mistakes: [centre-halved]
    note: the constant term of a Chebyshev series is not doubled
  wrong/stegen_sum.py:
    profile: engineering
    mistakes: [centre-doubled]
    note: the centre of a full set of currents is doubled again
  wrong/mirrored_pascal.py:
    profile: classroom
    mistakes: [centre-doubled]
    note: both halves are added into the centre element
  wrong/where_branches.py:
    profile: engineering
    mistakes: [negative-branch]
    also_true: [not-finite]
    note: acosh of a negative number, in a DFT over the whole period
  wrong/absolute_argument.py:
    profile: engineering
    mistakes: [negative-branch]
    note: the sign below -1 is lost, which breaks even N
  wrong/odd_extension.py:
    profile: engineering
    mistakes: [negative-branch]
    note: T is always negated below -1, which breaks odd N
  wrong/polynomial_lab.py:
    profile: classroom
    mistakes: [negative-branch]
    note: the polynomial alone, with the sign below -1 lost
  wrong/scale_factor.py:
    profile: engineering
    mistakes: [order-n]
    note: z0 is found for order N; the polynomial has order N - 1
  wrong/choose_n.py:
    profile: classroom
    mistakes: [order-n]
    also_true: [asymmetric, periodic-window]
    note: C(N, k) for k below N
  wrong/repeated_convolution.py:
    profile: engineering
    mistakes: [order-n]
    also_true: [wrong-length]
    note: N convolutions give row N, one element too many
  wrong/binomial_formulas.py:
    profile: engineering
    mistakes: [order-n]
    note: 1.06 over the root of N
  wrong/spectral_window.py:
    profile: engineering
    mistakes: [periodic-window]
    note: a window of N + 1 points, cut short
  wrong/scipy_get_window.py:
    profile: engineering
    mistakes: [periodic-window]
    note: SciPy's get_window is periodic by default
  wrong/calculator_steps.py:
    profile: classroom
    mistakes: [rounded-intermediate]
    note: z0 is rounded to two places
  wrong/spreadsheet_port.py:
    profile: engineering
    mistakes: [rounded-intermediate]
    note: z0 is kept to four places
  wrong/barbiere_floats.py:
    profile: engineering
    mistakes: [ill-conditioned]
    note: Barbiere's alternating factorial sums in floats
  wrong/expanded_roots.py:
    profile: engineering
    mistakes: [ill-conditioned]
    note: the zeros are multiplied out in order
  wrong/monomial_round_trip.py:
    profile: strict
    mistakes: [ill-conditioned]
    note: through the monomial form and back
  wrong/pascal_int32.py:
    profile: engineering
    mistakes: [integer-overflow]
    note: Pascal's triangle in 32-bit integers
  wrong/numpy_factorial.py:
    profile: engineering
    mistakes: [integer-overflow]
    note: factorials in 64-bit integers
  wrong/integer_convolution.py:
    profile: strict
    mistakes: [integer-overflow]
    note: rows convolved in 64-bit integers
  wrong/leftover_constant.py:
    profile: engineering
    mistakes: [ignores-input]
    note: the level is a constant left from the example
  wrong/half_wave_only.py:
    profile: classroom
    mistakes: [ignores-input]
    note: kd is pi whatever the spacing
  wrong/unflipped_half.py:
    profile: engineering
    mistakes: [asymmetric]
    note: the second half is not reversed
  wrong/two_centres.py:
    profile: classroom
    mistakes: [wrong-length]
    note: for odd N the centre element is listed twice
  wrong/short_loop.py:
    profile: engineering
    mistakes: [wrong-length]
    note: the loop stops one element early
  wrong/sinc_by_hand.py:
    profile: engineering
    mistakes: [not-finite]
    note: sin(x)/x is 0/0 on the diagonal
  wrong/steered_loop.py:
    profile: engineering
    mistakes: [steering-mirrored]
    note: beta has the wrong sign
  wrong/lobe_orders.py:
    profile: classroom
    mistakes: [steering-mirrored]
    note: the grating lobes of the mirrored beam
  wrong/radar_convention.py:
    profile: engineering
    mistakes: [angle-origin]
    note: sines, for angles that are measured from the axis
  wrong/phase_shifter.py:
    profile: classroom
    mistakes: [angle-origin]
    note: the phase step uses a sine
  wrong/plain_cosine.py:
    profile: engineering
    mistakes: [degrees-as-radians]
    note: theta goes into cos unconverted
  wrong/cosd_port.py:
    profile: classroom
    mistakes: [degrees-as-radians]
    note: cosd became cos in a port
  wrong/intensity_pattern.py:
    profile: engineering
    mistakes: [power-for-field]
    note: the square of the array factor
  wrong/planar_intensity.py:
    profile: classroom
    mistakes: [power-for-field]
    note: the square of a planar array's factor
  wrong/plot_ready_pattern.py:
    profile: classroom
    mistakes: [db-for-linear]
    note: the pattern in dB
  wrong/gain_in_dbi.py:
    profile: engineering
    mistakes: [db-for-linear]
    note: directivity in dBi
  wrong/flat_average.py:
    profile: engineering
    mistakes: [missing-sin-theta]
    note: the mean over theta has no sine
  wrong/riemann_sphere_sum.py:
    profile: classroom
    mistakes: [missing-sin-theta]
    note: 4 pi U over a sum with no sine
  wrong/one_degree_directivity.py:
    profile: engineering
    mistakes: [coarse-grid]
    note: directivity from 181 angles
  wrong/half_degree_width.py:
    profile: engineering
    mistakes: [coarse-grid]
    note: the width is counted in half-degree samples
  wrong/sampled_peaks.py:
    profile: strict
    mistakes: [coarse-grid]
    note: side lobes read from 1000 angles
  wrong/masked_main_beam.py:
    profile: engineering
    mistakes: [fixed-mask]
    note: everything within 10 degrees of the beam is cut out
  wrong/guard_band.py:
    profile: classroom
    mistakes: [fixed-mask]
    note: broadside only; 65 to 115 degrees is cut out
  wrong/peak_ratio.py:
    profile: engineering
    mistakes: [ten-log-of-field]
    note: 10 log of a ratio of amplitudes
  wrong/walk_to_the_edge.py:
    profile: engineering
    mistakes: [endfire-one-sided]
    note: the axis is taken for a half-power point
  wrong/contiguous_span.py:
    profile: classroom
    mistakes: [endfire-one-sided]
    note: the span of the samples above half power
  wrong/three_db_bisection.py:
    profile: strict
    mistakes: [minus-3db]
    note: an exact search for the -3 dB points
  wrong/peak_to_edge.py:
    profile: classroom
    mistakes: [half-of-width]
    note: from the peak to one half-power point, at broadside
  wrong/one_sided_formula.py:
    profile: engineering
    mistakes: [half-of-width]
    note: the uniform estimate, halved
  wrong/rule_of_thumb_gain.py:
    profile: engineering
    mistakes: [estimate-as-exact]
    note: 2Nd for any weights
  wrong/element_count.py:
    profile: classroom
    mistakes: [estimate-as-exact]
    also_true: [ignores-input]
    note: N for any array
  wrong/aperture_formula.py:
    profile: engineering
    mistakes: [estimate-as-exact]
    note: 0.886 wavelengths over the aperture, for any weights
  wrong/handbook_width.py:
    profile: classroom
    mistakes: [estimate-as-exact]
    note: the uniform array's estimate, for any weights
  wrong/late_night_design.py:
    profile: classroom
    mistakes: [db-as-power-ratio, centre-doubled]
    note: two mistakes in one function
  wrong/first_attempt.py:
    profile: classroom
    mistakes: [order-n, db-as-linear-ratio]
    note: two mistakes in one formula
  wrong/toolbox.py:
    profile: engineering
    mistakes: [steering-mirrored, integer-overflow]
    note: one mistake in each of two functions
  wrong/quick_gain.py:
    profile: classroom
    mistakes: [missing-sin-theta, db-for-linear]
    note: two mistakes in one function
  wrong/lab_report.py:
    profile: classroom
    mistakes: [fixed-mask, ten-log-of-field]
    note: two mistakes in one function
  wrong/formula_card.py:
    profile: engineering
    mistakes: [order-n, degrees-as-radians]
    note: one mistake in each of two functions
  wrong/natural_decibels.py:
    profile: engineering
    mistakes: []
    note: R = exp(dB/10)
  wrong/slipped_bracket.py:
    profile: classroom
    mistakes: []
    note: the division by N - 1 is outside the cosh
  wrong/normalised_sinc.py:
    profile: engineering
    mistakes: [sinc-extra-pi]
    note: numpy's sinc gets an argument that already holds pi
  wrong/half_wavenumber.py:
    profile: engineering
    mistakes: []
    note: k is pi over the wavelength
  wrong/efficiency_unscaled.py:
    profile: classroom
    mistakes: []
    note: the division by N is missing
  wrong/taylor_undilated.py:
    profile: engineering
    mistakes: []
    note: Taylor's dilation factor is left out
  wrong/recurrence_sign.py:
    profile: classroom
    mistakes: []
    note: the recurrence adds where it should subtract
  wrong/second_kind.py:
    profile: engineering
    mistakes: []
    note: T1 = 2z, which gives the polynomials of the second kind
  wrong/mistyped_constant.py:
    profile: engineering
    mistakes: []
    note: 0.363 for 0.636
  wrong/added_patterns.py:
    profile: classroom
    mistakes: []
    note: the element's pattern is added, not multiplied
  wrong/triangle_taper.py:
    profile: classroom
    mistakes: []
    note: a triangle, which is Pascal's row only up to three elements
  right/big_integers.py:
    profile: strict
    note: exact integers of any size, in plain lists
  right/fractions_barbiere.py:
    profile: engineering
    note: Barbiere's alternating sums, in exact fractions
  right/mpmath_values.py:
    profile: strict
    note: answers as mpmath numbers
  right/decimal_values.py:
    profile: strict
    note: answers as decimals
  right/positive_series.py:
    profile: strict
    note: a nested series with no cancellation, scaled to the edge
  right/column_vectors.py:
    profile: strict
    note: columns, as a port from MATLAB gives them
  right/odd_scales.py:
    profile: strict
    note: negative, tiny and huge scales, and complex rounding left in
  right/plain_python.py:
    profile: engineering
    note: lists and loops, no numpy
  right/textbook_forms.py:
    profile: strict
    note: closed forms just as they are printed, with their rounding noise
  right/broadside_only.py:
    profile: strict
    note: no scan_deg parameter
  right/chatty.py:
    profile: engineering
    note: prints, warns and writes to standard error
  right/scipy_windows.py:
    profile: strict
    note: SciPy's windows
  right/finite_sum.py:
    profile: strict
    note: directivity by the closed form, with the peak polished by ternary search
  right/sampled_synthesis.py:
    profile: strict
    note: Riblet and Schelkunoff by solving for sampled patterns, in plain formulas
  right/fine_grid_three_db.py:
    profile: engineering
    note: the -3 dB width, interpolated on a fine grid
  right/fine_grid_minus_infinity.py:
    profile: engineering
    note: side lobes on a fine grid; -inf or rounding noise where there is none
  right/fine_grid_noise.py:
    profile: engineering
    note: the second highest local maximum, which may be rounding noise
  right/fine_grid_first_nulls.py:
    profile: engineering
    note: walks downhill from the peak on a fine grid
  right/trapezoid_directivity.py:
    profile: engineering
    note: the trapezoid rule on a fine grid
  right/polynomial_roots.py:
    profile: classroom
    note: nulls from numpy's roots, with those that nearly coincide merged
  right/single_precision.py:
    profile: engineering
    note: float32 weights and complex64 patterns
  right/four_places.py:
    profile: classroom
    note: answers rounded to four places
  right/three_places.py:
    profile: classroom
    note: answers rounded to three places, with 57.3 degrees to the radian
