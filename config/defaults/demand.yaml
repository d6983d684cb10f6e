losses_pct: 20
k_max_day: 1.2
k_min_day: 0.8
alpha_max: 1.3
migration_pct: 0
regime_tolerance_pct: 10
# A net balance under this share of the peak day is a warning.
thin_margin_pct: 5
beta_by_population:
  [[1000, 2.0], [1500, 1.8], [2500, 1.6], [4000, 1.5], [6000, 1.4], [10000, 1.3], [20000, 1.2], [30000, 1.15],
   [100000, 1.1], [300000, 1.03], [1000000, 1.0]]
peak_hour: alpha_beta
