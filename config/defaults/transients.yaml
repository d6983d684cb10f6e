min_pressure_m: 0
pump_stop: inertia
polytropic: 1.2
water_height_m: 1.0
# Water left in a vessel at its greatest air volume, as a share of that volume.
water_reserve_pct: 20
# A sized vessel still passes with this much less air.
air_margin_pct: 20
# The design also holds at this share of an inertia that is only estimated.
least_inertia_pct: 50
vessel_sizes_m3: [0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100]
max_air_m3: 200
# The quickest that a real valve is taken to close.
min_closure_s: 30
max_closure_s: 1800
max_tower_m: 30
max_air_valves: 8
direct_start_s: 1
# Along the longest path of a line.
reaches: 48
young_modulus_gpa:
  steel: 200
  ductile_iron: 170
  cast_iron: 100
  pvc: 3
  hdpe: 1
  grp: 20
  concrete: 30
  asbestos_cement: 24
