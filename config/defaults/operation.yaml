duration_days: 7
outage_h: 72
fire_h: 2
# Generic: the chlorine that a water keeps sets its true limit.
max_age_h: 120
# How far the model may differ from the chapters: on flows and heads, on the energy of a cubic metre, on a tank's swing.
flow_gap_pct: 3
energy_gap_pct: 10
swing_gap_pct: 10
# Of a tank's daily outflow: the rounding of the inputs.
volume_gap_pct: 0.5
