# What an archive lacks, with the value that gives the behaviour of its day: by the release that added it, then by
# file of config/. See docs/archives.md.

0.2.0:
  defaults/demand.yaml:
    thin_margin_pct: 0
  defaults/distribution.yaml:
    fire: {min_dn: 1}
    neck_cost_pct: 0
  defaults/transients.yaml:
    air_margin_pct: 0
    least_inertia_pct: 100
    min_closure_s: 0
  defaults/water.yaml:
    treatment: {aeration_head_m: 0, settling_head_m: 0, filter_head_m: 0}
  defaults/works.yaml:
    surge_allowance_bar: 0

0.3.0:
  defaults/storage.yaml:
    control_margin_pct: 0
  water-limits/supplement.csv:
    rows: []
