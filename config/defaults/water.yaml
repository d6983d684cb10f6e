temperature_c: 20
limits: who-older
ion_balance_tolerance_pct: 5
# Generic rates for a first size; jar tests and a pilot settle the real ones.
treatment:
  own_use_pct: 5
  flocculation_min: 20
  settling_mh: 1.5
  filtration_mh: 6
  aeration_mh: 50
  contact_min: 30
  # The share of a tank's mean retention that counts as contact: one inlet, one outlet, no baffle.
  baffling_factor: 0.3
  # The head that each open stage takes; that of the filters includes the contact tank.
  aeration_head_m: 1.5
  settling_head_m: 1.0
  filter_head_m: 3.0
  prechlorine_mgl: 2
  coagulant_mgl: 30
  chlorine_mgl: 1
  # Groundwater past these is filtered, or aerated and filtered.
  turbidity_ntu: 5
  suspended_solids_mgl: 10
  iron_mgl: 0.3
  manganese_mgl: 0.08
