trench_margin_m: 0.3
cover_m: 1.0
rock_cover_m: 0.8
max_cover_m: 3.0
# The least slopes, with the flow, that bring air to the valves.
rising_slope_pct: 0.2
falling_slope_pct: 0.4
# Of the long-section sheets, along the main.
sheet_scale: 2000
bed_m: 0.15
# Fine material over the crown, where the trench is in rock.
surround_m: 0.2
air_valve_spacing_m: 800
# The vacuum under which an air valve must admit its flow.
air_valve_loss_m: 0.5
isolation_spacing_m: 2000
hydrant_spacing_m: 200
people_per_connection: 5
# A rise or a dip smaller than this is left to the laying.
least_relief_m: 0.3
bends_deg: [11.25, 22.5, 45, 90]
# Bends of 45° allowed for, where a profile has no coordinates.
bends_per_km: 2
# Generic lateral bearing pressure; a soil survey has the last word.
soil_bearing_bar: 1.0
thrust_safety_factor: 1.5
# Plain concrete, dry. Give about 13 for blocks under the water table.
concrete_weight_knm3: 23
# Added to the design pressure of a main whose surge is not computed.
surge_allowance_bar: 2
disinfection_mgl: 50
# Generic values; the pipe's standard has the last word.
allowable_stress_mpa:
  steel: 140
  ductile_iron: 140
  cast_iron: 40
  hdpe: 8
  pvc: 12.5
lift_stress_mpa: 210
lift_modulus_gpa: 210
steel_weight_knm3: 78
# Coated steel and magnesium anodes.
current_density_mam2: 0.2
max_anode_current_a: 0.5
anode_output_a: 0.05
anode_mass_kg: 10
anode_efficiency_pct: 50
anode_life_years: 15
pipework_velocity_ms: 1.5
drain_time_h: 6
fire_flow_lps: 17
max_starts_per_hour: 6
control_band_m: 0.3
dry_run_margin_m: 0.3
pilot_line_up_to_m: 1000
