adjustment: cheapest
standby: 1
suction_head_m: 0
# Of the flow at best efficiency.
preferred_range_pct: [70, 120]
max_duty: 4
max_series: 3
# A model that gives this much more than the duty head, or runs this far over the duty flow, is too large to be selected.
max_excess_pct: 30
max_trim_pct: 10
min_speed_pct: 60
drive_efficiency_pct: 97
motor_efficiency_pct: 92
motor_margin_pct: 15
motor_sizes_kw:
  [0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250,
   315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1250, 1600, 2000, 2500]
npsh_margin_m: 0.5
# Least depth of a submersible under the dynamic level.
submergence_m: 3
generic_max_flow_lps: 300
# Suction specific speed (rpm, m3/s, m) from which a generic pump's NPSH is estimated.
generic_suction_speed: 160
# Generic figures, for a first size of each station's power supply.
supply:
  power_factor: 0.85
  margin_pct: 20
  # A motor's starting load over its rated one.
  direct_start_ratio: 6
  soft_start_ratio: 3
  # What each can give during a start, over its rating.
  transformer_overload: 3
  generator_overload: 2
  ratings_kva: [5, 7.5, 10, 15, 20, 25, 40, 50, 63, 100, 160, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500]
  fuel_l_kwh: 0.35
  # A day of the worst month, in the plane of the panels.
  irradiation_kwh_m2: 4.5
  performance_ratio: 0.7
  sun_hours: "7-17"
