pressure_m: [10, null]
velocity_ms: [null, 2.5]
head_loss: darcy
sizes_per_pipe: 1
# What a looped design may pay to have no small pipe between two large ones.
neck_cost_pct: 2
fire:
  flow_lps: 17
  min_pressure_m: 10
  # The least size of a pipe that is sized to carry hydrants.
  min_dn: 100
# For a network whose demand comes from zones; an .inp with its own demands keeps its duration.
simulated_h: 72
chlorine_mgl: 0.5
chlorine_decay_per_day: 0.5
min_chlorine_mgl: 0.1
# Past this many pipes, the fire and pipe-loss cases run on a selection.
all_cases_up_to: 2000
selected_cases: 30
seed: 1
taps:
  flow_lps: 0.2
  head_m: 2
  open_pct: 100
  quality_pct: 90
  draws: 500
# Ends of a layer's lines that lie this close are one node.
snap_m: 1
