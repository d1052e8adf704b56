# Public programs for public_programs.py. Each verdict was worked out without the oracle, in the
# classroom profile's tolerances, and is model-labelled. docs/accuracy.md explains the sets.
- repo: taichiorange/leba_math
  commit: da89ac168dc63234fe2c8941830ca60525de7ef3
  path: MIMO/线阵波束成形浅析/A_beam_shape_wide_narrow_show.py
  set: tuning
  verdict: right
- repo: petritn/Antenna
  commit: 48a4b6f7688c1d10ce661482425ee6521ae59d2a
  path: CArray.py
  set: tuning
  verdict: wrong
  wrong_in: [array_factor, directivity]
  defect: It keeps the real part of the sum, with the phase reference at the end element, so 8 uniform
    elements at d = 0.5 give 1.20 at 83 degrees where |AF| is 5.25.
- repo: mimfar/antenna_array
  commit: b76a5d8995ae8ff0363cb572faad853b81383149
  path: linear_array.py
  set: tuning
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level]
  defect: The half-power points are the nearest samples of its own coarse default grid, so 16 elements
    at d = 0.5 scanned 30 degrees off broadside give 8.0 degrees where the truth is 7.35.
- repo: Joanguitar/pywarraychannels
  commit: 6ed496c4d2c12c303f5c325755315b0dd618c426
  path: src/pywarraychannels
  set: tuning
  verdict: right
- repo: MdeVillefort/Antennass
  commit: db9dc38439ae3eb559177d0fe08f8c5828630f57
  path: Antennass
  set: tuning
  verdict: wrong
  wrong_in: [hpbw, directivity, beam_broadening, chebyshev_hpbw_estimate, chebyshev_directivity_estimate]
  defect: It measures the width at half the prominence of the peak, not at half power, so 3 uniform
    elements at d = 0.25 give 70.32 degrees where the truth is 76.79.
- repo: nodonoughue/emitter-detection-python
  commit: 3a319eda1bb2785618abbba2ced4753b4022f0a3
  path: src/ewgeo
  set: tuning
  verdict: right
- repo: allanes/antenna-array-design-tool
  commit: 5289e96c9cc22d0d8700ae7db7dc9bd329066e70
  path: Patron_arreglo_v3.ipynb
  set: tuning
  verdict: wrong
  wrong_in: [spatial_directivity]
  defect: The mean power is integrated without sin(theta) and with the two angles swapped, so 2 elements
    on z at d = 0.5 give a broadside directivity of 1.83 where the truth is 2.
- repo: ProAltro/Gradient-Based-Antenna-Array-Optimisation
  commit: 6f191ffec773384d9ad9c328ee6b1053decc5855
  path: src/sim_helpers
  set: tuning
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level]
  defect: compute_hpbw looks only at theta from 0 to 90, so a broadside beam of 8 uniform elements
    at d = 0.5 gives NaN where the truth is 12.8 degrees.
- repo: EvolkovUbunta/Programming
  commit: ee09242993c44e19396fd25ddfac3438281f5bf9
  path: Sublim/py/python/Task3.4.py
  set: tuning
  verdict: right
- repo: taotaoxiaobaitu/ArraySynthesis
  commit: e7d4e69353897932a1835d274be6c10ac20bfa71
  path: models/array_synthesis/chebyshev_syn.py
  set: tuning
  verdict: wrong
  wrong_in: [chebyshev_weights, array_factor, beam_broadening]
  defect: Barbiere's factorial sum loses its digits from about 44 elements, so N = 48 at 30 dB gives
    centre weights 1, -0.155, 0.056 where the truth is 1, 0.995, 0.985.
- repo: KirillSZ21203/antenna_array_analysis_and_optimization
  commit: f01c739e62641b8250fde16121ace9d35544b528
  path: Need/arrayfactor.py
  set: tuning
  verdict: right
- repo: louisslnn/modelling-weeks-2025
  commit: 01b7bab98885a5ecbf0b62fd928daa6205cb48df
  path: Notebook.ipynb
  set: tuning
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level]
  defect: The side lobe is the highest value more than 2 degrees outside the half-power points, so
    8 uniform elements at d = 0.5 give -5.5 dB where the truth is -12.8 dB.
- repo: JohnNehls/radar-signal-processing
  commit: 4b5ba42f4cd70cac00acd6961d38d5aa8bfdc81c
  path: src/rad_lab
  set: tuning
  verdict: right
- repo: michel-adelino/AntennaArrayVisualizer
  commit: 74905b92c672e8404fd4274943771181109222a4
  path: src/back.py
  set: tuning
  verdict: wrong
  wrong_in: [directivity, hpbw]
  defect: The fixed 180-point grid misses the peak, so 16 uniform elements at d = 0.7 give a directivity
    of 21.41 where the truth is 22.10, and 32 at d = 0.5 give 29.98 for 32.
- repo: Finaox/PhasedArrayPlotter
  commit: 259d666ea3c6be12f62e77723a742812d90fb058
  path: array_factor.ipynb
  set: tuning
  verdict: right
- repo: chebbisan/practice-mai
  commit: 91a946e2d2fa7b1978bffc9dfaee1f0efaaac00a
  path: python/util.py
  set: tuning
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'Calculate1DAntennaArray fills a list that holds one shared object, so every angle gets
    the value of the last: 16 elements at d = 2/3 on 0 to 90 degrees give 0.0625 at broadside where
    the truth is 1.'
- repo: luso-torres/codesDPL
  commit: b4560b208c40873d51a15c1e3b3216b8b9d185f3
  path: beamforming.ipynb
  set: tuning
  verdict: right
- repo: ArdaSAAT/QUBO-Based-Beamforming-Optimization-in-Phased-Array-Radar-Networks-for-Defense-Systems
  commit: ed662cd6250f65cbee522c49fce079412d03e3bf
  path: array_factor.py
  set: tuning
  verdict: wrong
  wrong_in: [sidelobe_level]
  defect: It masks only the half-power width of the main lobe, so 8 uniform elements at d = 0.5 give
    a side-lobe level of -3.2 dB where the truth is -12.8 dB.
- repo: RemingtonRohel/genetic-array
  commit: 46f8d30c9ef68f08e88e44179be6ef29ffd1564c
  path: array_factor.py
  set: tuning
  verdict: right
- repo: JuanEstrada001/beamforming
  commit: 37e04a7d5c651cddd4566d1ca8db2b10abb47dd0
  path: beamforming2.py
  set: tuning
  verdict: wrong
  wrong_in: [array_factor]
  defect: AF is summed over the angles instead of the elements, so N = 8, d = 0.5, scan 30 gives 8
    values falling from 64.0 to 8.0 instead of a pattern at 181 angles with a peak of 2.83.
- repo: dgorthi/Notes
  commit: 751ca5b58e101c8aae283717b30d59cfa7c490f0
  path: Beamforming.ipynb
  set: tuning
  verdict: right
- repo: ifindev/antenna-pattern-simulations
  commit: 226b33d0cbdfab6ef99cbb97b22026b7b5c2a42d
  path: uniform-linear-array-antenna/ula-array-factor.py
  set: tuning
  verdict: right
- repo: marc-ocampo/sim-ant
  commit: 2c2b671fe17550edc90a47bdccdb9a909d2abb7a
  path: rad-pattern-linear-array
  set: tuning
  verdict: right
- repo: RabihND/NonUniformAntennaArray
  commit: c7ae61388c9c791509681f1b52b8bbe507d153d6
  path: codes/Verify_codes/P2_Dolph_Chebychev.m
  set: tuning
  verdict: wrong
  wrong_in: [directivity, chebyshev_weights]
  defect: 'Directivity is 1/sum(w^2), which holds only at half-wave spacing: with d=0.25, N=16 and
    40 dB it gives 12.23, and the true value is 6.115.'
- repo: RadarBook/software
  commit: a39727875196a1a1ec56cda38a488315fb4800b4
  path: mlradar/libs/antennas/array/linear_array.m
  set: tuning
  verdict: wrong
  wrong_in: [array_factor, binomial_weights, chebyshev_weights]
  defect: 'array_factor_un builds binomial weights from C(N,k) instead of C(N-1,k): for N=4, d=0.5
    the field at 60 degrees is 0.141 of the peak, and the true value is 0.354.'
- repo: emilbjornson/mimobook
  commit: 29c8f5838be370f7b5fa58d8811a15b27207ebc8
  path: code/chapter4/chapter4_figure22.m
  set: tuning
  verdict: right
- repo: jonathandgorman/fyp-2015
  commit: 57154f71623c3573127b57a0350a9907fb1f1f14
  path: dolph.m
  set: tuning
  verdict: wrong
  wrong_in: [hpbw]
  defect: 'The 3-dB width is mapped from psi to angle by a linearisation: dolph(0.5, 35, 8, 20) gives
    24.75 degrees, and the true width is 26.53.'
- repo: USNavalResearchLaboratory/TrackerComponentLibrary
  commit: 1ab8fecb420783532c1031938d9b269ff80f2577
  path: Mathematical_Functions/Signal_Processing/Array_Processing/Tapering/ChebyshevTapering.m
  set: tuning
  verdict: right
- repo: wangjiefjj/JS_function
  commit: 72a2f459993adf2fd8cc6ae432f15f9f34250ed9
  path: SBR/Chapter6/fig6_10.m
  set: tuning
  verdict: right
- repo: LHesperus/signal-processing
  commit: 1f73072026fb7bfe8ff8e52ac9095552b316f1f6
  path: radar/beampattern/RectangularArrayBeamPattern.m
  set: tuning
  verdict: right
- repo: badber/Antenna_pattern_and_design
  commit: be98cfa14192e6f031d3732d63270fbba8094733
  path: broadside_endfire
  set: tuning
  verdict: wrong
  wrong_in: [array_factor, fnbw]
  defect: 'Comparison.m overwrites n with (n+1)/2 for the triangular array and then uses it for the
    binomial one: for 5 elements, broadside, d=0.5, the binomial field at 60 degrees is 0.5, and the
    true value is 0.25.'
- repo: mathBordin/audio_image_processing
  commit: 31ac8bb2fd49957ffa8140d17ef937efebe9080e
  path: exp1/calcB.m
  set: tuning
  verdict: right
- repo: Serge-Vargo/phased_array_antennas
  commit: 76d5ef3f9d2b8ea48e04f9698b141a777f760e58
  path: PhasedArraySineFunction.m
  set: tuning
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'Part 1.2 takes 20*log10 of a pattern that is already squared, which doubles the dB: for
    N=32, d=0.5 the first side lobe (5.1 degrees from broadside) is drawn at -26.5 dB, and the true
    level is -13.2 dB.'
- repo: jitian40/matlab
  commit: bb2219e26ed65ff78ef461d1d875ed0f8829a859
  path: 线阵/泰勒/Taylor_Chebyshev.m
  set: tuning
  verdict: wrong
  wrong_in: [taylor_weights]
  defect: 'For even N the element positions lack the factor d: with N=8, d=0.5, 30 dB and nbar=4 the
    weights from the edge are 1, 0.418, 0.418, 1, and the true ones are 0.286, 0.528, 0.817, 1.'
- repo: K-Terui/AntennaPattern
  commit: 5774c97e940ec08ee80142e6ad86061514da34fe
  path: sample_arrayfactor.m
  set: tuning
  verdict: right
- repo: Xx-shunya-xX/Antenna-Array-Pattern-Synthesis
  commit: 155251a2fc264319a19c86bac8aa8bb1dd20e61b
  path: af1.m
  set: tuning
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'The plot takes 20*log (natural) for dB: for 10 uniform elements at d=0.5 the first side
    lobe is drawn at -29.9, and the true level is -12.97 dB.'
- repo: khalidyousafzai/electromagnetics-latex
  commit: d60133b314da442b3d9354eb90f39fe2f8fd2e02
  path: fig/figAntennasAndRadiation/emtAntennasAndRadiationBroadsideArrayEndFireArray.m
  set: tuning
  verdict: right
- repo: MauriceY525/Optimization
  commit: 74a3a78d06bbc7e3b61a316115c9bdf1f6cf3454
  path: Geometric_Variation.m
  set: tuning
  verdict: right
- repo: rookiepeng/antarray
  commit: 227c46742b47ea899f93929b3866bea08e82407a
  path: arraybeam
  set: aside
  verdict: wrong
  wrong_in: [spatial_array_factor]
  defect: 'AntennaArray(x) with its documented default y = 0 raises TypeError in get_pattern: x =
    [0, 0.5, 1, 1.5] at azimuth 0 should give 4.'
- repo: jltr0002/TFG_teleco_App
  commit: 492d92178b1a5188a489f884d2e888e09daaad4d
  path: methods
  set: aside
  verdict: wrong
  wrong_in: [sidelobe_level, chebyshev_weights]
  defect: The achieved side-lobe level misses lobes on the axis, so a 30 dB design of 8 elements at
    d = 0.5 scanned to 45 degrees reports 30 dB where the truth is 15.35 dB.
- repo: gaawa/Antenna-Array-Radiation-Pattern
  commit: 470c01ffeca32a30e3f583b679500e84983699de
  path: antenna_array_lib
  set: aside
  verdict: right
- repo: AbinJohn1632/Waveguide-and-Antenna-Array-Simulator
  commit: 761f2effa70dfcdfe5cbe4405b1dabfc91024adc
  path: build/guiAntenna2.py
  set: aside
  verdict: wrong
  wrong_in: [array_factor]
  defect: The polar plot takes 10*log10 of the field magnitude, so the first side lobe of 8 uniform
    elements at d = 0.5 is drawn at -6.4 dB where the truth is -12.8 dB.
- repo: yuozdemir/ArrayFactor
  commit: 246a92bffcb749676c41abbad4a92e0af8965e9b
  path: arrayFactor.py
  set: aside
  verdict: wrong
  wrong_in: [array_factor]
  defect: It adds beta = 90 to cos(phi) inside the kd factor, so with d changed to a quarter wavelength
    the beam of 12 elements points at 33 degrees, where a scan to 90 degrees puts it at 90 and a 90
    degree phase step at 180.
- repo: rvehmas/rvehmas.github.io
  commit: ddafac95f2681a9b7f70169165ddfda7c5fd2760
  path: Radar/05_Steering_on_Receive.ipynb
  set: aside
  verdict: right
- repo: baxterjo/simple-antenna-simulator
  commit: 7b99f4b135fea4f78493f4aa9e7f0d87e5d8efb2
  path: antennas.py
  set: aside
  verdict: wrong
  wrong_in: [directivity]
  defect: A 0/0 sample on the axis is taken as the peak for normalising, so 11 elements at d = 1 with
    no phase step give a directivity of 145.53 where the truth is 11.
- repo: jay-pee/beamforming-and-acoustic-source-localization
  commit: d0baebf6d0055b2f9b4474f9778cc2a3b678cba7
  path: beamforming.ipynb
  set: aside
  verdict: right
- repo: DenFlag/crpa-array-simulation
  commit: 03fd24a728490e58e4d567f6422a111f1ddb050b
  path: array_factor.py
  set: aside
  verdict: right
- repo: mickveldhuis/phasedarraylib
  commit: b2b40364e49207271da5bfa6631eb0b04db39b9b
  path: .
  set: aside
  verdict: right
- repo: HangaBot/TDP
  commit: 6678ba831bbc8793f51a2e7c04a7b65b26ed4ac4
  path: labs/Antenne/array_di_antenne/two_point_sources.ipynb
  set: aside
  verdict: right
- repo: 777arc/optimum-array-processing-solutions-and-figures
  commit: 827ec0aa38427961e63532b5c769dc6a06d0a4aa
  path: Figures/Ch2/fig2_26.m
  set: aside
  verdict: right
- repo: Sanjeev2697UCSD/CDM_Dykstra
  commit: 06985b26a74d622cdb1f55094a2711bfc707c8cd
  path: chebarray.m
  set: aside
  verdict: right
- repo: R-xz/study
  commit: 941e18723838d18ab64640e2ae4c1a8d86d04a34
  path: linea_directon_0.m
  set: aside
  verdict: right
- repo: vcentritto/AnalisisYSintesisArreglosAntenas
  commit: 5086cea3f8f6c1e29d08ccd297800481dd5c59a6
  path: Programa de análisis y síntesis de arreglos lineales y en el plano
  set: aside
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level, fnbw, chebyshev_weights]
  defect: 'The -3 dB width runs between the outermost samples that round to 0.7, so it is taken at
    a field of 0.65: for 8 uniform elements at d=0.5 it prints 14.09 degrees, and the true width is
    12.81.'
- repo: amolgm/Antenna-Arrays
  commit: c21abf5b2a1ba3a358fb3a6c770776218f044572
  path: ENDfire_array_1.m
  set: aside
  verdict: right
- repo: lrc-radar/array1D
  commit: 086fa84fd5900137e9ff9d6616edd1aede4a2022
  path: array1D_HPBW.m
  set: aside
  verdict: wrong
  wrong_in: [hpbw]
  defect: 'Both half-power points are rounded outward on a 0.12-degree grid: with N=64 the width is
    1.80 degrees, and the true width is 1.59.'
- repo: SignorB/antenna-array
  commit: d84052d0173aabf76130e2b96fb6425153f226b9
  path: array_factor.m
  set: aside
  verdict: right
- repo: jorgengrythe/beamforming
  commit: 0e0406044a102869f63c6006f952094827b81669
  path: algorithm/arrayFactor.m
  set: aside
  verdict: right
- repo: jlc2161/Antenna-Array-Pattern-Tool
  commit: 09ab43c241d4981d4c7383d3fc0e3e5dabbd5ec4
  path: array_pattern_tool.py
  set: second
  verdict: wrong
  wrong_in: [hpbw]
  defect: 'An end-fire beam gets half its width: the preset with 8 elements, d = 0.25 and beta = -90
    degrees gives 38.95 degrees, and the true width is 78.02.'
- repo: Skenarrd/Antenna-Array
  commit: b109d7aa0e2c96710fbbc2e06211d50766fa268a
  path: 1D_AntennaArray.py
  set: second
  verdict: right
- repo: DarylzDD/ant_sim
  commit: bcc993beec9a9ef451a5098b24b3e5dc7adf002a
  path: chebyshev/arr_chebyshev_line.py
  set: second
  verdict: right
- repo: Dextr18/Antenna-and-Beamforming-Viz
  commit: 745167c48c0a9357d34050f622e750f33f7b4dd9
  path: visualizations/beamforming_linear_array.py
  set: second
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It steers with sin(theta - beta) in place of sin(theta) - sin(beta), which turns the broadside
    pattern: for 8 elements, d = 0.5, steered 45 degrees from broadside, it gives 0.035 at 60 degrees,
    and the true value is 0.461.'
- repo: JiaoXianjun/sdrfun
  commit: b4d47be996f1b76c839dabdfbfb0faaf96fe58d6
  path: beamforming/python/beamforminglib.py
  set: second
  verdict: right
- repo: onolab-tmu/asp-tutorial-2023
  commit: 738eb299cafed680d36a7ca2f7f0afbdd6486fd2
  path: htakeuchi/chapter05/q08.py
  set: second
  verdict: right
- repo: melania17111/beamforming
  commit: 661b554de34bdd01a0c46be87bc4be6d23bed59f
  path: simulazioncina/radiationpattern.py
  set: second
  verdict: right
- repo: Nobuyuki-Takabayashi/psynth
  commit: b0aa0451ebf8440dfb42c9ecb2f10a38824f56fd
  path: psynth.py
  set: second
  verdict: wrong
  wrong_in: [chebyshev_weights, chebyshev_weights_for_fnbw]
  defect: 'For an odd count the Chebyshev recursion is off by one place and leaves the edge weights
    at zero: 5 elements with the z0 of 30 dB give [0, 0.415, 1, 0.415, 0], and the true weights are
    [0.319, 0.768, 1, 0.768, 0.319].'
- repo: SamprasZheng/PhasedArrayAnalysis
  commit: eabb9eb491579116f4c6bdcf36cc5e8aa45f7240
  path: array_factor.ipynb
  set: second
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'A stray word RHCP stops the array-factor cell after its first plot: at its own values (8
    by 8, d = 0.5) it raises NameError where the phi = 90 cut, peaking at 18.06 dB, should follow,
    though the numbers computed before the crash are right.'
- repo: Spren3/Co-BeamformingSimulator
  commit: 65a331acd1e1ec3a90e6645dacae64469377f67f
  path: beam_pattern.py
  set: second
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It uses the FFT''s phase axis psi as the direction angle: 8 uniform elements at d = 0.5
    give -2.9 dB at 20 degrees from broadside, and the true value is -13.0 dB.'
- repo: jkrishnan95v/q_learning_project
  commit: 7dc6a576634369f9b677abc8fe7f21fef31a72b6
  path: beam_pattern.py
  set: second
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It indexes the pattern by negative angles, so the half plotted at positive angles is shifted
    by one degree: 4 uniform elements at d = 0.5 show 0.909 at +20 degrees, and the true value is
    0.818 (peak 2).'
- repo: jcmaeso/Antennas-Simulation
  commit: 0a83175fc2dc8f92d88bbf6296502ca720936a2b
  path: Beam_synthesis/chebwin1.m
  set: second
  verdict: right
- repo: yangli0534/antenna_array
  commit: 7b294c645f8057e59401519de38c59dd308fd7c9
  path: MATLAB/antenna/taylor_line.m
  set: second
  verdict: right
- repo: StarrLucky/3x6-Antenna-array-calculator
  commit: 3bc73be5c33e14cff5586ff626f4cd235a24bc62
  path: code/DN.m
  set: second
  verdict: right
- repo: bd03/Antenna-Array-Scripts
  commit: 756c1526cbfe38b9bc6be9f1da5c74735843caaf
  path: UPA_1d.m
  set: second
  verdict: right
- repo: hhh111-bit/antenna-array-beamforming
  commit: fb501900bd74dc9e94b33f9e378053ade43f4000
  path: 阵列仿真-3D模式/ula_polar_pattern.m
  set: second
  verdict: right
- repo: ishine/Project_sp_ehance_matlab
  commit: eb54dae21869553af21d0c80a85258a05a0b36fd
  path: I_Cohen_Example/Matlab_Figures/Fig7_4.m
  set: second
  verdict: right
- repo: rtseeden/ECE-584
  commit: c9df895dc0fe6cd8cd8c2d0de53f9d488d5c6bab
  path: array.m
  set: second
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'Each element''s phase factor is multiplied inside the exponent instead of onto the term:
    8 equal elements at d = 0.5 with phases 0, pi, 0, pi, ... give the peak (0 dB) at 90 degrees,
    where the true pattern has a null.'
- repo: Aiame/linear_phased_array
  commit: e20cda05aed06e003a0ccfaee21711d830afa536
  path: ultrasound/beam_pattern.m
  set: third
  verdict: right
- repo: cnrgl/Radar-and-Antenna
  commit: 4ac304d4e973da43696b964186d237de9e8731b6
  path: ArrayFactor.m
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: It uses a variable F that nothing sets, so at its own values (9 elements, d = 0.5) it
    stops before it computes the array factor.
- repo: lfpmeloni/SmartAntenna
  commit: 2cea42634f649614fba3fba5dbdf62f9daf414ab
  path: ArrayFactor.m
  set: third
  verdict: right
- repo: konstantinbsv/Interactive-Antenna-Array-Plots
  commit: 6fdc4ab313de72391453e6f7db58c06b0993e912
  path: interactive_array.m
  set: third
  verdict: right
- repo: sahana1307/1D-antenna-array-beam-steering
  commit: 589068d0013773e546a5bdb0bb9e90215674b91a
  path: beamrsteeringv141d.m
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It plots the complex sum, so the curve is its real part: 8 uniform elements at d =
    0.5 show 1.20 at 83 degrees, where |AF| is 5.25.'
- repo: vdesmond/antenna-arrays
  commit: b91ce4bfeae1b00adcc94f3a1c294bbb54d7c0fb
  path: beamform.m
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It keeps the real part of the sum: 2 elements at d = 0.5 give 1.00 at 60 degrees from
    the axis, and the true value is 1.41.'
- repo: ahmetaner/Antenna-Array-Pattern-Synthesis-and-Beamforming-Verification
  commit: a3d52ff67e8fcf94f8af727079afd1e00be2c70b
  path: Circular Array Antenna - 2D Array Factor.m
  set: third
  verdict: right
- repo: kdasilva835842/Antenna-Array-Design
  commit: 29f3e2d925546979aac99a16812a347c45e944a9
  path: Phasing/phasing.m
  set: third
  verdict: right
- repo: codypiersall/phased_array
  commit: 5217eb4a8a7a0698849a712ded939f269f2bbc21
  path: phased_array
  set: third
  verdict: right
- repo: tekuuu/Phased_array_antenna
  commit: 9c9aac14fe618b50480aa50e34068fc50c890168
  path: linear.py
  set: third
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level]
  defect: It multiplies the measured width by a factor for each taper, 1.5 for the binomial one,
    and reports side lobes at -25 dB for 8 binomial elements at d = 0.5, which have none.
- repo: wsapia/phased_array
  commit: 8d87065a38f6298f62df3b209ffbd6beff21aeec
  path: common.py
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'The taper is laid over the angles, not the elements: 8 Hamming elements at d = 0.5
    give -56.7 dB at 14.5 degrees from broadside, and the true value is -6.1 dB.'
- repo: khemanta/56-6G-Course
  commit: 5bd5f69c3a2c59173b16b45bfd55cdca1520ec5a
  path: streamlit_app/generate_beam_pattern_example.py
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: The steering weights and the pattern have the same sign, so a beam steered to 30 degrees
    peaks at -30.
- repo: Ekin-Deren-Yelken/phased-array
  commit: 7a77f7b9167d3adbd48401ae60bf0d96c2640e5c
  path: phased_array.py
  set: third
  verdict: right
- repo: Mayamohamed207/Beam-Forming
  commit: 8def34dbd201b8b7cfad3674fec4243abb0061fe
  path: phased_array.py
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'It steers with sin(theta - theta0), which turns the broadside pattern: 8 elements at
    d = 0.5 steered to 30 degrees give -53.9 dB at 60 degrees, and the true value is -12.8 dB.'
- repo: panek50/Pyntenna
  commit: 5d7226b45558aac10aefec7f39173bdd246da3c8
  path: antenna_array.py
  set: third
  verdict: right
- repo: seungwoo0714/Beamforming
  commit: 033921e883d27786ea58514c195617332acbcd2d
  path: Beamforming.ipynb
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: 'Its phase shift is taken from the angle, which turns the broadside pattern: 5 elements
    at d = 0.5 with the beam at 105 degrees give 0.74 at 60 degrees, and the true value is 0.34.'
- repo: elcafsi/Antenna
  commit: 84a8de873b8f3f6f3ac934e986be69c299fda813
  path: antenna_array.py
  set: third
  verdict: wrong
  wrong_in: [array_factor]
  defect: It takes 10*log10 of the field, so the first side lobe of 8 uniform elements at d =
    0.5 is drawn at -6.4 dB, and the true level is -12.8 dB.
- repo: popthl/dbf4satellite
  commit: 0d7e682b0d1259ca317c487f98e1801e5d64ba2a
  path: beamforming.py
  set: third
  verdict: right
- repo: RedAlexDad/hw_tasks_bmstu
  commit: 04921620beed50e1344dbdcb336a4a59c952809d
  path: tasks_antenna/task_2.py
  set: fourth
  verdict: right
- repo: OrlandoR4/AntennaArrayPlotter
  commit: da2fe8131784ab596be404a2896d761614532ff4
  path: main.py
  set: fourth
  verdict: wrong
  wrong_in: [hpbw]
  defect: The half-power points are samples of a fixed 1000-point grid, so 27 uniform elements at d
    = 0.5 give 3.60 degrees where the truth is 3.76.
- repo: kamilix2003/Phased-Array
  commit: 0b75e69d3736a27e063d110979e51bf4eff9533b
  path: src
  set: fourth
  verdict: wrong
  wrong_in: [hpbw, sidelobe_level, uniform_hpbw_estimate]
  defect: HPBW and SLL treat a linear pattern as power, but its own code hands over the field magnitude,
    so 4 uniform elements at d = 0.5 give a width of 35.9 degrees where the truth is 26.3.
- repo: jshelver/ArbitraryExcitationAntennaArrayCalculator
  commit: 9c80791e16b8baa6bd9faa801e7d61035c44848f
  path: main.py
  set: fourth
  verdict: wrong
  wrong_in: [hpbw]
  defect: The search for half-power points does not wrap at theta = 0, so 8 end-fire elements at d =
    0.25 give 38.98 degrees toward theta = 0 but the true 78.02 toward 180.
- repo: insubnia/phased_array_antenna
  commit: 986c7f876174a40f69b4650e496ce5729286e516
  path: sim.py
  set: fourth
  verdict: right
- repo: BengalToyger/Phased_Array_Calculations
  commit: 7a7e3c0c53557f95dec2f388ab315ff3763764a4
  path: beam_calcs.py
  set: fourth
  verdict: wrong
  wrong_in: [scan_phase, planar_array_factor, spatial_array_factor, spatial_steering_vector, array_factor]
  defect: It takes the steering phases from angles projected on the xz and yz planes, not from direction
    cosines, so a beam asked for at azimuth 45 and elevation 45 gets 103.9 degrees a step instead of
    90 and peaks at elevation 35.
- repo: MaryEaston/phased_array_simulation
  commit: 53044f24bc39b532624a53991f1bcb70b0ea7bb5
  path: simulation.py
  set: fourth
  verdict: right
- repo: Giridhar4002/phased_array_1
  commit: 7545c51b4d06f8b1ca9fbf9ca900d4ff88c9abc9
  path: app.py
  set: fourth
  verdict: right
- repo: pavsom/phased_array_amp_distribution
  commit: 71bf874e037f0ea3512b1908e607adfe7567f2ee
  path: .
  set: fourth
  verdict: wrong
  wrong_in: [sidelobe_level, hpbw, planar_sidelobe_level, planar_hpbw, planar_array_factor, spatial_array_factor,
    array_factor]
  defect: data_read keeps a second copy of every element beyond x = 10 m, so its own 123-column array
    with uniform weights gives a first side lobe of -8.56 dB in azimuth where the truth is -13.26.
- repo: zinka/arraytool
  commit: 9acc5a90a1771750e70590a3d508e2c24a55be87
  path: arraytool/src/arraytool
  set: fourth
  verdict: wrong
  wrong_in: [riblet_weights]
  defect: dist applies the odd-count Riblet zeros to even counts without a warning, so 8 elements at
    d = 0.5 designed for 30 dB get side lobes of -33.14 dB and a width of 18.04 degrees where the optimum
    has 16.44.
- repo: jman4162/Phased-Array-Antenna-Model
  commit: 640667b50c098949fe267024d32bc4841160b34c
  path: Phased_Array_Antennas_Computing_Radiation_Patterns_Using_Python.ipynb
  set: fourth
  verdict: wrong
  wrong_in: [planar_array_factor, planar_total_pattern, spatial_array_factor, array_factor, total_pattern]
  defect: It plots 10 log10 of the field magnitude as gain in dBi, so at its defaults the highest side
    lobe of the theta cut shows at -10.03 dB where the same field gives -20.06.
- repo: GaaferGouda/Model_Phased_Array_Antenna
  commit: 85d54cc0d7fb94e1790976feff22e70f68a3d656
  path: Notebook/Modelling_Antenna_Array.ipynb
  set: fourth
  verdict: right
- repo: dslunde/IRES_Practical_Physical_Layer_Security
  commit: 14072a385a0bee8d7ac13d44b4a2602e887eba98
  path: Beamforming.ipynb
  set: fourth
  verdict: wrong
  wrong_in: [array_factor, total_pattern, scan_phase, steering_vector, hpbw]
  defect: The second method has the whole steering phase, not half of it, in the denominator of the
    closed form, so the beam of 7 elements at d = 0.25 titled 0.5 pi peaks at 7.6 degrees instead of
    90.
- repo: acisclo71/UEMSANCIS
  commit: 47e42df423ab3d739a1d7df2d850b15330a61bfd
  path: Antenna Array.ipynb
  set: fourth
  verdict: wrong
  wrong_in: [array_factor]
  defect: The three-element example calls the two-element function, so weights 1, -1, 1 at d = 0.5 plot
    -3.05 dB at 60 degrees where the truth is -9.69.
- repo: ZRHonor/MATLAB
  commit: c82b27aa627e565cda31e24648999b2dc00b3e6c
  path: MPT/code/chebyshev_array.m
  set: fourth
  verdict: right
- repo: grihafokin/LAB_link_level_rus
  commit: fe57b2806727efc958987797fcb2c104662c1690
  path: getAntPatternG.m
  set: fourth
  verdict: right
- repo: parisainthestars/Antenna-Array-Simulations-with-HFSS-and-MATLAB
  commit: 28d3261051f6e3f6c79f7beceed0ec932e2e2852
  path: Manual.m
  set: fourth
  verdict: wrong
  wrong_in: [planar_directivity, planar_total_directivity, spatial_directivity, total_directivity, directivity]
  defect: A loop counter named pi overwrites the constant with 629, so 7 by 7 short dipoles at d = 0.5
    give a directivity of 32.73 dB where the truth is 9.71.
- repo: anshusolar/Antenna-Array-Pattern
  commit: eb66efee01af454286bf4d1dafcb583efeae8105
  path: CLPDA_array_response.m
  set: fourth
  verdict: wrong
  wrong_in: [array_factor]
  defect: It uses the 50 MHz amplitudes at every frequency, so a binomial taper in the sheet's 200 MHz
    column still gives the uniform pattern, 0.046 at 1.03 degrees where the truth is 0.767.
- repo: francuz/Antenna_array
  commit: d337b4e7ce43f191f4447f98b361738f7ba4ab24
  path: antenna_array_animations/Generate_Animation_sweep_on_phase_Ndipole_uniform_linear_array.m
  set: fourth
  verdict: right
- repo: Jatin-EM/Antennaarray
  commit: 1fc2a101d1087b3f55fe758b038805e06daafaa3
  path: taylorTappEven.m
  set: fourth
  verdict: right
- repo: nickdpz/Graficas-de-Patrones-de-Campo-para-Antenas
  commit: 55942725eca470c4d07d24ae0f4981be7377efbe
  path: ArrreglosdeAntenas.m
  set: fourth
  verdict: right
- repo: brandonstacy/ArrayFactor
  commit: 84f1c33cca933c5ee4ae6ce2e9020f3b145e5e8b
  path: ArrayFactorSweep.m
  set: fourth
  verdict: wrong
  wrong_in: [array_factor, planar_array_factor, spatial_array_factor]
  defect: The sum starts at the second element, so 20 uniform elements at d = 0.5 peak at 19 and give
    1.14 at 5.7 degrees where the truth is 0.14.
- repo: jgermain/Phased-Array-Antenna-Simulation-MATLAB-
  commit: d3b06931af917a2a0e65c3eb9df75e30d266dfe4
  path: Phased_Array_Simulation.m
  set: fourth
  verdict: wrong
  wrong_in: [hpbw, fnbw]
  defect: The half-power points are the first grid samples outside the beam and the null width ignores
    the scan, so 16 elements at d = 0.5 give an HPBW of 6.67 degrees where the truth is 6.36, and at
    a 30 degree scan an FNBW of 14.36 where it is 16.66.
- repo: meou04/2D-ARRAY-FACTOR
  commit: 936c8d68389eb7ddbe3080c04d66d99078907541
  path: AF_2D.m
  set: fourth
  verdict: wrong
  wrong_in: [planar_directivity, planar_total_directivity, spatial_directivity, directivity]
  defect: It integrates only the upper half space and counts phi = 0 twice, so 5 by 5 isotropic elements
    at d = 0.5 give 18.26 dBi where the truth is 15.28.
- repo: hortegab/monografia_antennas_array
  commit: 5689ccd1e230cc1a939628a8dbee64927921fd33
  path: antenna_tools.py
  set: fifth
  verdict: right
- repo: josantoss/Antennas-and-Radio-Wave-Propagation---Assignment---3
  commit: 951586d19a84d0514a9d103b26814e8213d7ed1c
  path: Antenna_Arrays/Dolph-Tschebyscheff-Linear-Arrays.py
  set: fifth
  verdict: wrong
  wrong_in: [chebyshev_weights, chebyshev_z0, array_factor, sidelobe_level, hpbw]
  defect: The weights never use the side-lobe ratio, so 10 elements at 30 dB get 1, -0.634, 0.394, -0.216,
    0.069 from the edge where the truth is 0.258, 0.430, 0.669, 0.878, 1.
- repo: MtD85/Calculation-and-synthesis-of-antenna-radiation-patterns
  commit: fe9b5baaeebbfac63213682cfaf9031f269c6c01
  path: antenna_linear_v3.py
  set: fifth
  verdict: wrong
  wrong_in: [hpbw]
  defect: The half-power points are the first samples below -3 dB on a 0.5 degree grid, so its default
    101 points over 10 wavelengths give 6.0 degrees where the truth is 5.03.
- repo: Karthik-S-EC/Radiation-Pattern-of-Antennas-GUI-Python
  commit: d29d688c635155c61588975c068cd01969139a34
  path: scripts/main_antenna_gui.py
  set: fifth
  verdict: wrong
  wrong_in: [nulls]
  defect: It lists 180 degrees minus each null as a null too, so 5 elements at d = 0.25 steered to end-fire
    list 126.87 degrees where |AF| is 3.24 of 5.
- repo: AbdelrahmanMaxwell/Antenna-Radiation-Pattern
  commit: a3bb0849b6f62f818b0fd6ee7c767fc2e43de917
  path: Antenna Radiation Pattern Tkinter v0.py
  set: fifth
  verdict: right
- repo: daniel-skrabacz/Antennas-and-EM
  commit: da35911cb60271385394a174b821d7a498381bff
  path: array_factor_code.py
  set: fifth
  verdict: right
- repo: AiltonOliveir/MIMO-beam-forming
  commit: e5d6f231e4dbbcaddbfa209f8bf30af70b098690
  path: ArrayFactor.py
  set: fifth
  verdict: wrong
  wrong_in: [array_factor, steering_vector]
  defect: It overwrites the spacing it is given with 0.5 wavelengths, so 8 uniform elements at d = 1 give
    0 at 0 degrees from the axis where a full grating lobe lies.
- repo: Arka2001/emwaves-project
  commit: 88140cd70de8ea61f49086e79ec84e4fe33915f6
  path: ArrayFactor.py
  set: fifth
  verdict: wrong
  wrong_in: [array_factor, spatial_array_factor, planar_array_factor]
  defect: It keeps the real part of the sum, so 4 uniform elements at d = 0.5 starting at the origin give
    -0.07 at 20 degrees from broadside where |AF| is 1.64.
- repo: nithyanandan/python-trials
  commit: 73507732a773e49c33ef5b7cd611c3c76fb2cd3e
  path: primary_beams.py
  set: fifth
  verdict: wrong
  wrong_in: [planar_array_factor, spatial_array_factor, array_factor]
  defect: The array pattern raises TypeError at its own default east2ax1=None, and it turns the array
    in opposite senses for its two kinds of coordinates, so 8 by 2 elements at d = 0.5 turned by 30 degrees
    give 0.353 or -0.224 for the same direction (altitude 70, azimuth 60).
- repo: tiiuae/3d-phased-array-plotter
  commit: 94236b956343121ac707b793d66b16390370aba9
  path: phased_array.py
  set: fifth
  verdict: right
- repo: RF-buddy/ant
  commit: 79377b33552a0d28744d79cec0b529a1f89a551a
  path: ant_01_ula.ipynb
  set: fifth
  verdict: wrong
  wrong_in: [array_factor]
  defect: It plots FFT bins as if they were evenly spaced angles, one bin off centre, so 16 uniform elements
    peak at 1 degree and give -2.4 dB at 10 degrees where the truth at d = 0.5 is -13.2 dB.
- repo: MargaritaWraith/AntennaArray-SandBox
  commit: 2fd8a6ce5e5d798b49266d689477c314610aaaf0
  path: AntennaArray.ipynb
  set: fifth
  verdict: right
- repo: GripenNG/signals
  commit: dde05c731871bde73d41171723a950390c5d0653
  path: 3_phased_arrays.ipynb
  set: fifth
  verdict: wrong
  wrong_in: [fnbw, planar_array_factor, planar_sidelobe_level, array_factor]
  defect: It turns the first-null width into radians by multiplying by pi, giving 1.57 for 8 elements
    at d = 0.5 where the truth is 0.505, and plots planar patterns as 10 log10 of the field, so the 9
    by 9 side lobe shows at -6.5 dB where the truth is -12.9.
- repo: Debadrita141/Beampattern
  commit: 888744e7f71291a8401d4af195a131055e2a7b8b
  path: Beampattern.ipynb
  set: fifth
  verdict: wrong
  wrong_in: [nulls, array_factor]
  defect: Its list of null angles includes the main beam, so 8 uniform elements at d = 0.5 have a null
    reported at 90 degrees where |AF| is 8 of 8, and its steered polar pattern calls a function that it
    never defines.
- repo: 9c9a/Phased-Array-Antenna-Radiation-Pattern-and-Array-Configuration
  commit: 0dc41b4e60dbe36911041a5da06525fb1dbd4376
  path: main.m
  set: fifth
  verdict: right
- repo: arghyadeeppal10/Super-Element-Linear-Arrays-with-Grating-Lobes
  commit: 73c747c7ab7f61e5cdea0e4454f9da99d7d12fa3
  path: super_element_linear_array.m
  set: fifth
  verdict: wrong
  wrong_in: [array_factor, total_pattern]
  defect: The 16-element array factor carries a stray sin(theta) though its elements are stated to be
    isotropic, so at d = 0.6 it gives 0 on the axis where the normalised truth is 0.0625, which its own
    8 by 2 case shows.
- repo: SajjadHossainSoykot/ICT-3102-Electromagnetic-Theory-and-Antenna-Laboratory
  commit: ca8754f63681a8c51743a4dd006bf0b574ee7d5e
  path: Exp7_uniform_linear_array.m
  set: fifth
  verdict: right
- repo: DimitriosKaratis/Antennas-and-Propagation-Projects
  commit: e749911bd85718663f4fafd18db3e33ea5de1a0f
  path: Project_1/code/1.1/antennas_1_1d.m
  set: fifth
  verdict: right
- repo: amberRabb1t/Antennas-and-Propagation
  commit: 803a8dd1d47eba15eb0aded9791c3c433b333dba
  path: Project_1/1_1/code1_1de.m
  set: fifth
  verdict: right
- repo: ckoehler/Radar-Engineering
  commit: b10e15e0fb2cf4efa212e6a33daa96120fc106c7
  path: project1/prob1.m
  set: fifth
  verdict: wrong
  wrong_in: [array_factor, spatial_array_factor, planar_array_factor]
  defect: A missing bracket puts the elements 1 m apart instead of 5 cm and the power is squared before
    10 log10, so its 25 elements give -48.1 dB at 5 degrees where the truth is -21.8 dB.
- repo: StrawDogg/Antenna-array-pattern-recovery
  commit: 562c17634870c13083d18beddbde7da2e18c3ab7
  path: PlanerArrayPattern.m
  set: fifth
  verdict: right
- repo: YahiaEldakhakhny/Antenna_lab1
  commit: f248aa267be8d2a111aa811e74789bbaa79e4159
  path: Codes/AF_polar_2D.m
  set: fifth
  verdict: right
- repo: facundoarce/model-array-antenna-for-satellite
  commit: 1da4d4e9f0a7add2f69ef484edfcf2a38fcf01da
  path: array_factor.m
  set: fifth
  verdict: right
- repo: jacksonjared/Visual-Aids
  commit: fab853c35b35b5d47161f78af2cec6c39d9608ed
  path: array_factor.m
  set: fifth
  verdict: right
- repo: abiraja2004/mi-pso
  commit: f1af3294447f20869722d0b828d64af9f80748e3
  path: arrayfactor.py
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, spatial_array_factor]
  defect: It divides the element phases, given in radians, by pi, so 8 elements at d = 0.5 phased for 30 degrees
    off broadside give 5.02 dB there where the truth is 18.06 dB.
- repo: robertricker/e3ant
  commit: 62fdb34fc950b0f6f332dfc7b7b6fd409e3aa229
  path: .
  set: sixth
  verdict: wrong
  wrong_in: [planar_array_factor, spatial_array_factor, array_factor, planar_total_pattern, planar_grating_lobes,
    grating_lobes, planar_hpbw, hpbw]
  defect: arraygain and beamwidth stop on undefined names, and grating_dir loops over an empty range, so a
    broadside grid at d = 1.5 gives 0 lobe directions where the truth is 9, the main beam included.
- repo: VarunRajPanigrahy/Unequally-Spaced-Broad-Band-Antenna-Array
  commit: 1be5b350ddc4481f50aabc6437dc0e3703fcaed2
  path: plot_AF_final.py
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, binomial_weights, sidelobe_level]
  defect: It uses the even-count formulas for any N, so a 20 dB Dolph design of 9 elements shows side lobes
    at -16.65 dB where the truth is -20, and binomial_coefficients(5) is [6, 4] where the truth is [6, 4,
    1].
- repo: alexsludds/Phased-Array-Plotter
  commit: e729c056046b82f4e4da2e28351e8ff8352cc4da
  path: Phased Array Notebook.ipynb
  set: sixth
  verdict: wrong
  wrong_in: [array_factor]
  defect: It drops the imaginary part of the sum and uses degrees as radians, so 2 elements 30 degrees apart
    in phase give a broadside power of 1.33 where the truth is 3.73.
- repo: MostafaAlwakeel129/2-D-Beamforming-Simulator
  commit: 45fd9c175262e9b9ed1074df1d226a915b19e3bb
  path: phased_array.py
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, spatial_array_factor]
  defect: The beam profile ignores the y coordinates of a curved array, so 16 elements at d = 0.5 and 1 GHz
    with curvature 0.5 give a broadside field of 16 where the truth is 5.55.
- repo: zakharovvk/phased-array-system
  commit: 9465a896285cade1093b5a1f6f523b2668f847d8
  path: models.py
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, total_pattern]
  defect: helmholtz_equation squares the real part of the FFT, not its magnitude, so its 4 default subapertures
    give 0.140 of the peak power at the first grating lobe where the truth is 0.187.
- repo: petotamas/pyArgus
  commit: bf8b2d807cd8ce97bc20706cc9c4c9fb1371a31f
  path: pyArgus/antennaArrayPattern.py
  set: sixth
  verdict: right
- repo: Barkhausen-Institut/AntennaArraySimulator
  commit: 47c25e717df7784102b12b8daca35db3a40f7858
  path: ArrayFactorUserInterface/array_factor_equations
  set: sixth
  verdict: wrong
  wrong_in: [planar_array_factor, spatial_array_factor, array_factor]
  defect: Phase scanning along x has cos(phi) inside the sine, so 8 elements at d = 0.5 steered to 60 degrees
    in the H plane give 0.20 there, and peak at 70.6 degrees, where the truth is 1.
- repo: avierich/beamforming-toy-model
  commit: 6637d2392c36ac71f809f4baece655335bcf452e
  path: phased_array.py
  set: sixth
  verdict: right
- repo: HarmoniCode/BeamForming
  commit: 6205f99153d48533b5dc61a523ab65c5570f77d2
  path: heatmap_window.py
  set: sixth
  verdict: right
- repo: jman4162/phased-array-systems
  commit: 727449a53fb6fd0d9f97b9f16425dd8cbe03e3d3
  path: src/phased_array_systems/models/antenna/metrics.py
  set: sixth
  verdict: right
- repo: mahmoudmo22/Beamforming-Visualizer
  commit: b8c25ce135d21643a988db9c87e3f1da329590ba
  path: phased_array.py
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, spatial_array_factor, total_pattern, scan_phase]
  defect: The total pattern adds the magnitudes of its arrays, not their fields, so two rows of 8 end to end
    at d = 0.5 give 0.64 at 82.8 degrees where the truth is a null.
- repo: kobeprior99/Gui_Controlled_Phased_Array
  commit: 7dce4db27d9a4159f2f82e115e3334f27f96b0a1
  path: GUI/AF_Calc.py
  set: sixth
  verdict: right
- repo: LOVGC/Phased-Array-Pulse-Doppler-Radar-Tutorial
  commit: 36c4fc6ea16a9597cdd243f391184c34c20638a7
  path: basic_radar_signal_processing/processing.py
  set: sixth
  verdict: right
- repo: cepedale98/fractal_antenna_array_analysis
  commit: 79b85cfb0e44af10764c48db680329f83924cfef
  path: functions/evaluation/get_AF.m
  set: sixth
  verdict: right
- repo: Kumarbegnier/Sparse-Antenna-Array
  commit: 80cd3d67a43be55127bd8b9254346c57653dbe9b
  path: Basic/Code/Code.m
  set: sixth
  verdict: right
- repo: PetarVPeshev/quasi-optics-library
  commit: 839a6a376a2a46c275242dd3b4976ed11c50cbaf
  path: array_factor.m
  set: sixth
  verdict: wrong
  wrong_in: [planar_array_factor, spatial_array_factor, array_factor]
  defect: The y factor is steered with cos(phi) in place of sin(phi), so a 4 x 4 grid at d = 0.5 steered to
    theta = 30, phi = 0 has a y factor of 0 in that direction where the truth is 4.
- repo: Ruboss39/audio-warfare-simulation
  commit: d4817ff9f7533da271579d3c8d5813ccd154aeee
  path: array_factor.m
  set: sixth
  verdict: right
- repo: jcmaeso/ActiveAntenasControl
  commit: 0b102747710080b70c7caefccfad75a64a81d92e
  path: array_factor.m
  set: sixth
  verdict: right
- repo: shashank195/Smart_Antenna-Genetic-Algorithm
  commit: 2051afb5fe4a0a041d8a1e74ff8f4bd99ee291ac
  path: ArrayFactor.m
  set: sixth
  verdict: right
- repo: vasi1796/mojaya
  commit: 12c2804581224a9c21285897781db054e6f55f80
  path: array_factor.m
  set: sixth
  verdict: right
- repo: parisaramezani/RISBroadBeamforming
  commit: 014596d3645368ba250ddd5c844f7dae66dc10f7
  path: ArrayFactor.m
  set: sixth
  verdict: right
- repo: acsalas/Exposicion2
  commit: 64b370cf9df30389792b1eff5b5d81a98fe038f2
  path: linear_array.m
  set: sixth
  verdict: wrong
  wrong_in: [array_factor, directivity]
  defect: Above d = 0.5 it rounds the spacing up to a multiple of 0.25, so 8 uniform elements at d = 0.6 give
    a peak directive gain of 10.62 dB where the truth is 9.76.
- repo: Heracle5/Matlab_Radar_Simulation_Source_Code
  commit: 4f842567c6bcac8e8d14529306bd644ba86ce352
  path: circular_array.m
  set: sixth
  verdict: right
- repo: ZacharieE/phased-array-signal-processing
  commit: eff0e832154a7a878ee081b01af5f31f1e56e41f
  path: Scripts/array_factor_beam_steering01.m
  set: sixth
  verdict: right
- repo: danielcolquitt/Linear-beamformers
  commit: 1574e14b2644cae6cf2f5a766869e4b0990ef38c
  path: UARV.m
  set: sixth
  verdict: right
- repo: MrGatuso/Antenna-Theory-4th-Balanis-MATLAB
  commit: 513eb82ab44d3e188165ba320d542a5d7451c5b2
  path: Chapter6/ARRAYS.m
  set: sixth
  verdict: wrong
  wrong_in: [chebyshev_weights, array_factor, directivity, hpbw, sidelobe_level, planar_directivity, planar_hpbw]
  defect: Its factorial sum for Dolph weights loses all its digits, so 50 elements at d = 0.5 and 30 dB give
    a directivity of 3.42 where the truth is 43.85.
- repo: vvssschakravarthy/Circular-Array-Antenna-
  commit: 5046659e0c053f95302d4fa1b4563d42637727ed
  path: CAA_A_Uni.m
  set: sixth
  verdict: right
- repo: gordonmurray-coding/phased-array-radar-sim
  commit: 9d74f7b374a9dc31e5094ed698b49babd6929484
  path: matlab/Radar_theoretical_max_accuracy_formulas_waveforms.m
  set: sixth
  verdict: wrong
  wrong_in: [planar_array_factor, spatial_array_factor, array_factor, planar_hpbw, hpbw, spatial_steering_vector,
    steering_vector, scan_phase]
  defect: At its defaults it reports a 30 degree scan while its weights leave the beam at boresight, and it
    prints a boresight width of 2.31 degrees where the truth for its tapered array is 2.74.
- repo: I-am-RaviTeja/Design-of-Aperiodic-Antenna-Arrays
  commit: d13cdd51793d9433184c6e3116ae10a13e33bb8f
  path: Dolph Chebyshev/originalDolphChebyshev.m
  set: sixth
  verdict: wrong
  wrong_in: [chebyshev_weights, array_factor, directivity, sidelobe_level]
  defect: Its factorial sum for Dolph weights loses all its digits, so its own 100 elements at d = 0.5 and
    25 dB give a directivity of 15.52 where the truth is 85.20.
