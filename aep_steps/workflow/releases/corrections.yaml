# The results that a release corrected, so that `aep verify` can tell them from a figure that it cannot explain.
# See docs/archives.md.

- release: 0.2.0
  reason: The bill holds all that the design needs, and its valves have their own sizes.
  moves:
    - estimate/items/*/thrust_block|anchor_block|network_valve|washout|hydrant|connection/**
    - estimate/items/*/intake|intake_pumps|raw_water_main|raw_water_link|riser|speed_drive|unsized_stage/**
    - estimate/items/*/air_valve|drain_valve|regulating_valve|soft_starter|station|booster/**
    - estimate/items/*/float_valve|pilot_line|relief_valve|check_valve|anti_cavitation|flow_control_valve|surge_protection|transformer/**
    - works/{main}/fittings/regulating_valve/**
    - checks/pressure_class/{main}/details/needed_bar
  then: &totals
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/**

- release: 0.2.0
  reason: The bill holds the pumps of an intake.
  when:
    - input: sources/{source}/kind
      is: intake
  moves:
    - estimate/items/stations/pump|pumping_equipment/{source}/**
  then: *totals

- release: 0.2.0
  reason: Irrigation counts its motors and their standby, and has its own cost of a cubic metre.
  when:
    - input: irrigation/source/level_m
      is_not: null
  moves:
    - estimate/items/stations/pump|pumping_equipment/*/**
    - irrigation/best_head_m
  then: *totals

- release: 0.2.0
  reason: Irrigation counts its motors and their standby, and has its own cost of a cubic metre.
  moves:
    - irrigation/best_head_m
  then: &irrigation
    - irrigation/**
    - checks/irrigation_*/**
    - estimate/items/networks|earthworks/**
    - estimate/total|subtotal|contingency|tax|annual_running_cost|cost_per_m3
    - estimate/lots/**

- release: 0.2.0
  reason: Irrigation counts its motors and their standby, and has its own cost of a cubic metre.
  when:
    - archived: irrigation/flow_lps
      above: 0
  moves:
    - estimate/cost_per_m3
    - estimate/items/earthworks/**
    - estimate/items/networks/pipe_laying/**

- release: 0.2.0
  reason: Every source drawn from is at least chlorinated, in its pipe where it needs no plant.
  moves:
    - estimate/items/treatment/**
  then: *totals

- release: 0.2.0
  reason: A main that feeds a plant carries the water that the plant uses.
  when:
    - replayed: water/*/plant_inlet_m
      is_not: null
  moves:
    - mains/*/candidates/*/flow_lps
  then: &design
    - mains|pumps|transients|works|tanks|variants|water|estimate|checks/**
    - retained_variant

- release: 0.2.0
  reason: Health-based values apply under every table of limits, and to nitrate with nitrite.
  moves:
    - water/{source}/remaining
    - checks/water_quality/{source}/status|value|reason|details/**

- release: 0.2.0
  reason: A source whose water reaches no zone no longer counts in the balance.
  moves:
    - demand/horizons/{year}/yield_lps
  then:
    - demand/horizons/{year}/balance_lps|sustainable_dotation_lpd
    - demand/shortage_year
    - checks/resources/{year}/**

- release: 0.2.0
  reason: Sizes are compared on their laid price.
  when:
    - input: estimate/supply_only
      is_not: [null, []]
  moves:
    - mains/{main}/annual_cost
  then:
    - mains/{main}/candidates/*/annual_cost
    - mains/{main}/firmness/*
    - variants/*/annual_cost|pipe_cost

- release: 0.2.0
  reason: Sizes are compared on their laid price.
  when:
    - input: estimate/supply_only
      is_not: [null, []]
  moves:
    - mains/{main}/candidates/*/verdict
  then:
    - mains|pumps|transients|works/{main}/**
    - checks/*/{main}/**
    - variants/*/annual_cost|pipe_cost|energy_cost
    - estimate/**

- release: 0.2.0
  reason: Sizes are compared on their laid price.
  when:
    - input: estimate/supply_only
      is_not: [null, []]
  moves:
    - networks/{network}/cost
  then:
    - networks/{network}/**
    - checks/*/{network}/**
    - estimate/**

- release: 0.2.0
  reason: Sizes are compared on their laid price.
  when:
    - input: estimate/supply_only
      is_not: [null, []]
  moves:
    - irrigation/cost
  then: *irrigation

- release: 0.2.0
  reason: A variant is retained on its whole estimate and all its checks.
  moves:
    - retained_variant
  then: *design

- release: 0.2.0
  reason: A variant is retained on its whole estimate and all its checks.
  moves:
    - variants/*/feasible
    - checks/variant/**

- release: 0.2.0
  reason: A valve's cavitation is judged at its greatest loss.
  moves:
    - checks/cavitation/{main}/status|value|reason|details/**

- release: 0.2.0
  reason: Pumps are tried alone and together, at both ends of each range.
  when:
    - replayed: pumps/*/greatest_flow_lps
      above: 0
  moves:
    - checks/velocity|yield|duty|npsh|starts/{subject}/status|value|limit|reason|details/**
    - pumps/{subject}/motor_kw|npsh_available_m|npsh_required_m|setting_depth_m
  then:
    - estimate/items/stations/pump/{subject}/**
    - estimate/total|subtotal|contingency|tax|annual_running_cost|cost_per_m3
    - estimate/lots/**

- release: 0.2.0
  reason: >-
    A surge is simulated from every operating state, a closure lasts at least the wave's round trip, and a main over
    its class gets no protection.
  moves:
    - transients/{main}/device|air_m3|vessel_m3|closure_s|air_valves_m|max_pressure_m|min_pressure_m|start_ramp_s
  then:
    - transients/*/device|air_*|vessel_m3|closure_s|nozzle_mm|branch_mm|k_*|polytropic|water_height_m|tower_*
    - transients/*/max_*|min_*|start_ramp_s
    - checks/surge_max|surge_min|start_up|hoop/*/**
    - works/*/design_pressure_bar|test_pressure_bar|hoop_mpa
    - works/*/fittings/air_valve/**
    - estimate/items/protection/**
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/**

- release: 0.2.0
  reason: >-
    A surge is simulated from every operating state, a closure lasts at least the wave's round trip, and a main over
    its class gets no protection.
  when:
    - archived: checks/pressure_class/*/status
      is: fail
  moves:
    - transients/{main}/air_max_m3|max_head_m|min_head_m|max_pressure_m|min_pressure_m|nozzle_mm|branch_mm
  then:
    - transients/{main}/*
    - checks/surge_max|surge_min|start_up|hoop/{main}/**

- release: 0.2.0
  reason: Start-up and the pumps' shut-off are taken from the highest suction level, and along the whole line.
  when:
    - replayed: pumps/*/greatest_flow_lps
      above: 0
  moves:
    - checks/start_up/{main}/status|value|limit|reason|details/**
    - works/{main}/design_pressure_bar
  then:
    - works/{main}/test_pressure_bar|hoop_mpa
    - checks/hoop/{main}/**

- release: 0.2.0
  reason: A network is judged at every time step and at rest, and each case starts from the true state of its hour.
  moves:
    - networks/{network}/nodes/*/max_pressure_m|start_pressure_m
    - networks/{network}/pipe_losses/**
    - networks/{network}/evaluations|cure_m
    - networks/{network}/fires/*/available_lps
    - checks/pressure|network_velocity|network_class|suction|convergence|fire|day/{network}/status|value|limit|reason|details/**

- release: 0.2.0
  reason: A network is judged at every time step and at rest, and each case starts from the true state of its hour.
  when:
    - archived: networks/{network}/peak_time_h
      is_not: null
  moves:
    - networks/{network}/nodes/*/pressure_m|head_m|demand_lps
    - networks/{network}/pipes/*/flow_lps|velocity_ms
    - networks/{network}/fires/**
    - checks/chlorine/{network}/status|value|reason|details/**

- release: 0.2.0
  reason: Sizes keep to every check of their network, and those of a branched one are exact.
  when:
    - archived: networks/{network}/evaluations
      above: 0
  moves:
    - networks/{network}/pipes/*/dn
  then:
    - networks/{network}/**
    - checks/*/{network}/**
    - estimate/**

- release: 0.2.0
  reason: An intake with a main and no analysis delivers raw water, and brings no plant.
  when:
    - replayed: checks/untreated/{source}/status
      is: warn
  moves:
    - water/{source}/raw_lps
    - checks/raw_water/{source}/**

- release: 0.2.0
  reason: A booster is sized for the fire too.
  when:
    - input: distribution/fire/sizing
      is: true
  moves:
    - networks/{network}/boosters/*/head_m
  then:
    - networks/{network}/**
    - checks/*/{network}/**
    - estimate/**

- release: 0.2.0
  reason: Pressures, fittings and trenches are counted from the axis of the pipe as it is laid.
  moves:
    - mains/{main}/max_pressure_m
  then:
    - checks/pressure_class|hoop|surge_max|surge_min|start_up/{main}/**
    - transients|works/{main}/**
    - estimate/items/earthworks|fittings|protection/**
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/**

- release: 0.2.0
  reason: A control band leaves a tank the volume that its balancing needs.
  moves:
    - checks/starts/{main}/value

- release: 0.2.0
  reason: A tank from which nothing draws is told so.
  when:
    - archived: checks/volume/{tank}/reason
      is: no_volume
  moves:
    - checks/volume/{tank}/reason

- release: 0.2.0
  reason: A plant and its intake are sized for the years before a later source.
  when:
    - input: sources/*/from_year
      is_not: null
  moves:
    - estimate/items/treatment/**
  then: *totals

- release: 0.3.0
  reason: An exceedance of the raw water that the plant removes is a warning.
  when:
    - archived: checks/water_quality/{source}/status
      is: fail
    - replayed: checks/water_quality/{source}/status
      is: warn
  moves:
    - checks/water_quality/{source}/status

- release: 0.3.0
  reason: The unit or the basis that a parameter's name states, such as nitrate as N, is converted.
  when: &own_spelling
    - input: sources/{source}/analysis/*/parameter
      is_not: [null, calcium, magnesium, sodium, potassium, ammonium, iron, manganese, chloride, sulfate, bicarbonate,
               carbonate, nitrate, nitrite, fluoride, antimony, arsenic, barium, boron, cadmium, chromium, copper, lead,
               mercury, nickel, selenium, uranium, tds, suspended_solids, organic_matter, turbidity, conductivity, e_coli, ph]
  moves:
    - water/{source}/remaining|hardness_fr|ion_balance_pct
    - checks/water_quality|ion_balance/{source}/**

- release: 0.3.0
  reason: The unit or the basis that a parameter's name states, such as nitrate as N, is converted.
  when: *own_spelling
  moves:
    - water/{source}/plant_inlet_m
  then:
    - mains|pumps|transients|works|tanks|variants|water|operation|estimate|checks/**
    - demand/horizons/*/net_balance_lps
    - retained_variant

- release: 0.3.0
  reason: Fittings and bends belong to the whole line, and a junction is no vent.
  when:
    - input: junctions/*/id
      is_not: null
  moves:
    - works/{main}/fittings/air_valve|drain_valve|isolation_valve/**
    - works/{main}/blocks/**
  then: &valves_and_totals
    - estimate/items/fittings/air_valve|drain_valve|isolation_valve|thrust_block/**
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/fittings
    - variants/*/total|full_annual_cost

- release: 0.3.0
  reason: A pipe is graded through its junctions, with no step.
  when:
    - input: junctions/*/id
      is_not: null
    - input: adduction/mains/*/profile/*/ground_m
      is_not: null
  moves:
    - works/{main}/earthworks/depth_m
  then:
    - mains/{main}/max_pressure_m|annual_cost|line_cost
    - mains/{main}/candidates/*/annual_cost|max_pressure_m
    - mains/{main}/firmness/*
    - mains/{main}/sections/*/max_pressure_m
    - checks/laying|pressure_class|hoop|shut_off|surge_max|surge_min|start_up/{main}/**
    - transients|works/{main}/**
    - estimate/items/earthworks|fittings|protection/**
    - estimate/total|subtotal|contingency|tax|annual_running_cost|cost_per_m3
    - estimate/lots/earthworks|fittings|protection
    - variants/*/total|annual_cost|full_annual_cost

- release: 0.3.0
  reason: No air valve stands at a low point or in a crossing, and a station at a high end has one.
  moves:
    - works/{main}/fittings/air_valve/**
  then: *valves_and_totals

- release: 0.3.0
  reason: A bend that pushes upwards is held by the weight of its block.
  when:
    - replayed: works/{main}/blocks/*/place
      is: crest
  moves:
    - works/{main}/blocks/**
  then: *valves_and_totals

- release: 0.3.0
  reason: In rock a pipe has a surround, and what that replaces is carted away.
  when:
    - archived: works/{main}/earthworks/rock_m3
      above: 0
  moves:
    - works/{main}/earthworks/backfill_m3|spoil_m3
  then:
    - mains/{main}/annual_cost|line_cost|present_cost
    - mains/{main}/candidates/*/annual_cost|present_cost
    - mains/{main}/firmness/*
    - estimate/items/earthworks/surround|backfill|spoil/**
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/earthworks
    - variants/*/total|annual_cost|full_annual_cost

- release: 0.3.0
  reason: Past the longest pilot line, a tank's level is sent by radio.
  when:
    - replayed: estimate/items/stations/radio_link/*/*/quantity
      above: 0
  moves:
    - estimate/items/stations/pilot_line|radio_link/**
  then: &stations_and_totals
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/stations|protection
    - variants/*/total|full_annual_cost

- release: 0.3.0
  reason: A relief valve against the shut-off stands at each station, and a line that already fails gets no protection.
  when:
    - archived: checks/shut_off/*/reason
      is: over
  moves:
    - estimate/items/protection/relief_valve/*/-/**
  then: *stations_and_totals

- release: 0.3.0
  reason: A relief valve against the shut-off stands at each station, and a line that already fails gets no protection.
  when:
    - replayed: checks/*/*/status
      is: fail
  moves:
    - estimate/items/protection/surge_protection/**
  then: *stations_and_totals

- release: 0.3.0
  reason: A network is sized to every limit that some sizes meet, even where the largest miss it.
  when:
    - archived: networks/{network}/evaluations
      above: 0
  moves:
    - networks/{network}/pipes/*/dn
  then:
    - networks/{network}/**
    - checks/*/{network}/**
    - estimate/**

- release: 0.3.0
  reason: A network is sized to every limit that some sizes meet, even where the largest miss it.
  when:
    - archived: networks/{network}/exact
      is: false
  moves:
    - networks/{network}/evaluations

- release: 0.3.0
  reason: A node does not pass for chlorine on the water that the run starts with.
  when:
    - replayed: checks/chlorine/{network}/status
      is: warn
  moves:
    - checks/chlorine/{network}/status|value|margin|reason|other_reasons|details/**

- release: 0.3.0
  reason: The age of a tank's water is followed until it settles, and no longer leaps in a main that stops and starts.
  moves:
    - operation/low_demand/*/age_h|settled
  then:
    - checks/water_age/**

- release: 0.3.0
  reason: A sump that falls to its dry-run stop is a warning.
  when:
    - replayed: checks/operation/{tank}/reason
      is: dry_run
  moves:
    - checks/operation/{tank}/**
  then:
    - checks/swing/{tank}/cause

- release: 0.3.0
  reason: A tank that keeps no fire reserve is not checked for fire, and any that keeps one is.
  when:
    - replayed: tanks/*/fire_m3
      is: 0
    - input: distribution/fire/flow_lps
      above: 0
  moves:
    - operation/fires/**
  then:
    - checks/fire_storage/**

- release: 0.3.0
  reason: A tank that keeps no fire reserve is not checked for fire, and any that keeps one is.
  when:
    - input: tanks/*/fire_reserve_m3
      above: 0
  moves:
    - operation/fires/*/tank
  then:
    - operation/fires/**

- release: 0.3.0
  reason: In the run of the scheme, a float leaves a tank its balancing volume, and pumps stop above its draw-off.
  moves:
    - operation/gaps/*/allowed
    - operation/tanks/*/lowest_m|spare_m3
    - operation/fires/*/left_m3
  then:
    - operation/**
    - checks/operation|swing|agreement|fire_storage|water_age/**

- release: 0.3.0
  reason: What a tank passes to those below it is not a fall.
  when:
    - archived: operation/tanks/{tank}/falling
      is: true
  moves:
    - operation/tanks/{tank}/falling
  then:
    - operation/tanks/{tank}/*
    - checks/operation|swing|fire_storage/{tank}/**

- release: 0.3.0
  reason: Feeders are drawn on in order, gravity before pumping, and equals share as their yield times their hours.
  when:
    - input: sources/*/yield_lps
      is_not: null
    - replayed: mains/{main}/flow_lps
      above: -1
    - input: adduction/mains/{main}/flow_lps
      is: null
  moves:
    - mains/{main}/flow_lps
  then: &scheme
    - mains|pumps|transients|works|tanks|variants|water|operation|estimate|checks/**
    - retained_variant
    - firm_variant

- release: 0.3.0
  reason: A feeder gives no more than its main can carry, where another can bring the rest.
  when:
    - archived: checks/head|velocity|pressure_class/*/status
      is: fail
    - input: adduction/mains/{main}/flow_lps
      is: null
  moves:
    - mains/{main}/flow_lps
  then: *scheme

- release: 0.3.0
  reason: Pumps that fail, or whose shut-off the wall cannot bear, give way to a set that passes.
  when:
    - archived: checks/hoop|duty|npsh/*/status
      is: fail
  moves:
    - pumps/{main}/model|duty
  then: *scheme

- release: 0.3.0
  reason: A pumped main lifts to the pass that controls it.
  when:
    - replayed: mains/{main}/summit_m
      is_not: null
  moves:
    - mains/{main}/total_head_m
  then: *scheme

- release: 0.3.0
  reason: A pumped main lifts to the pass that controls it.
  when:
    - input: adduction/mains/{main}/kind
      is: pumped
  moves:
    - mains/{main}/candidates/*/total_head_m
  then:
    - mains/{main}/candidates/*/annual_cost|present_cost|verdict
    - mains/{main}/firmness/*

- release: 0.3.0
  reason: A size or a class that would fail its pumps' shut-off, its wall or its surge gives way to one that passes.
  when:
    - archived: checks/hoop|surge_max|surge_min|start_up|duty|npsh|velocity/*/status
      is: fail
  moves:
    - mains/{main}/dn|count
    - mains/{main}/sections/**
  then: *scheme

- release: 0.3.0
  reason: A size or a class that would fail its pumps' shut-off, its wall or its surge gives way to one that passes.
  when:
    - archived: checks/shut_off/*/status
      is: warn
  moves:
    - mains/{main}/dn|count
    - mains/{main}/sections/**
  then: *scheme

- release: 0.3.0
  reason: A wall's stress counts the pumps' shut-off, in sections too.
  when:
    - archived: checks/shut_off/*/status
      is: warn
  moves:
    - checks/hoop/{main}/value
  then:
    - checks/hoop|shut_off/{main}/**
    - works/{main}/design_pressure_bar|test_pressure_bar|hoop_mpa
    - works/{main}/blocks/**
    - estimate/items/fittings/thrust_block/**
    - estimate/total|subtotal|contingency|tax|annual_running_cost|cost_per_m3
    - estimate/lots/fittings
    - variants/*/total|full_annual_cost|feasible

- release: 0.3.0
  reason: No protection is sized for a line that already fails.
  when:
    - replayed: checks/surge_min/{main}/reason
      is: fails_first
  moves:
    - checks/surge_min/{main}/reason
  then: &surge
    - transients/*/**
    - checks/surge_max|surge_min|start_up|closure|hoop|shut_off|variant/*/**
    - works/*/design_pressure_bar|test_pressure_bar|hoop_mpa
    - works/*/blocks/**
    - works/*/fittings/air_valve/**
    - estimate/items/protection/**
    - estimate/items/fittings/air_valve|thrust_block/**
    - estimate/items/stations/soft_starter|transformer|generator/**
    - estimate/power/**
    - estimate/total|subtotal|contingency|tax|partial|annual_running_cost|cost_per_m3
    - estimate/lots/protection|fittings|stations
    - variants/*/total|full_annual_cost|feasible

- release: 0.3.0
  reason: A surge is judged between the points of its grid too, on a finer grid where its front is steep.
  moves:
    - transients/{main}/min_pressure_m|max_pressure_m|min_head_m|max_head_m|air_greatest_m3
    - checks/start_up/{main}/value|margin
    - checks/start_up/{main}/details/min_pressure_m|max_pressure_m
  then: *surge

- release: 0.3.0
  reason: Tanks are checked in the years before a later source, and a main keeps the flow that those years need.
  when:
    - input: sources/*/from_year
      is_not: null
  moves:
    - checks/supply|volume/{tank}/**
    - tanks/{tank}/required_m3
  then:
    - tanks|operation|estimate|variants/**
    - checks/operation|fire_storage|water_age|autonomy|starts|swing|contact|variant/**

- release: 0.3.0
  reason: A control band leaves the tank upstream the volume that its balancing needs.
  moves:
    - checks/starts/{main}/value|margin
  then:
    - operation/**
    - checks/operation|fire_storage|water_age|swing|agreement/**

- release: 0.3.0
  reason: An outage starts at the worst hour for each zone, which is not always that of the least water.
  moves:
    - operation/outages/*/start_h|dry_after_h/**

- release: 0.3.0
  reason: A substance that is found under an unknown name is a warning.
  when:
    - replayed: checks/water_quality/{source}/details/unknown
      is_not: null
  moves:
    - checks/water_quality/{source}/**

- release: 0.3.0
  reason: The change of cover at the end of rock is no bend.
  when:
    - input: works/rock/*/from_m
      above: -1
  moves:
    - works/*/blocks/**
  then:
    - estimate/items/fittings/thrust_block/**
    - estimate/total|subtotal|contingency|tax|annual_running_cost|cost_per_m3
    - estimate/lots/fittings
    - variants/*/total|full_annual_cost

- release: 0.3.0
  reason: Sodium has a limit under every table.
  when:
    - replayed: checks/water_quality/{source}/status
      is_not: pass
    - input: sources/{source}/analysis/*/parameter
      is: sodium
  moves:
    - water/{source}/remaining
    - checks/water_quality/{source}/**

- release: 0.3.0
  reason: In the run of the scheme, a main lifts to its plant even where another fills the same tank directly.
  when:
    - replayed: water/*/plant_inlet_m
      is_not: null
  moves:
    - operation/gaps/*/modelled
  then:
    - operation/**
    - checks/operation|swing|agreement|fire_storage|water_age/**

- release: 0.3.0
  reason: A full tank takes no more water, so that the head of a higher feed reaches the whole network.
  when:
    - input: distribution/networks/{network}/feeds/1/tank
      is_not: null
  moves:
    - checks/network_class/{network}/details/pressure_m
  then:
    - networks/{network}/**
    - checks/*/{network}/**
    - estimate/**
