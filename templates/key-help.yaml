# What each key means, for docs/keys.md, the JSON Schema and the blank workbook. A key is looked up by its path, then by
# the end of it. The settings that the memo's annex lists take their text from text/settings.yaml.
format: The version of this file's format
study: Who the study is for
memo: How the memo looks
water: The water, its limits and its treatment
catalogues: Pipe catalogues, by name. One under a built-in name, with no bores, changes that catalogue's prices
economics: Interest and prices
demand: Zones and facilities
sources: Where water comes from
tanks: Tanks and sumps
storage: What all tanks share
operation: The run of the whole scheme in EPANET
junctions: Where mains meet without a tank
adduction: The mains
pumps: Pump curves and stations
transients: Surge limits and protections
distribution: Distribution networks
irrigation: An irrigation network on demand
works: Trenches, fittings, corrosion and controls
estimate: Unit prices and totals
id: Its identifier, in any script
note: Free text
name: Free text
x_m: Easting, in `study.crs`
y_m: Northing, in `study.crs`
ground_m: Ground level
length_m: Length
from: Where it starts
to: Where it ends
main: The main concerned
variant: The variant that it belongs to; blank for all of them
priority: "1 is drawn on first. Without it: existing works, then gravity, then pumping"
from_year: The first year in which it counts
area_ha: Area served
study.title: The title of the memo
study.client: On the cover
study.firm: On the cover and in the footer
study.logo: A PNG, JPEG or SVG file inside the study's folder
study.revision: The name of this issue
study.date: As 2012-06-30 or 30/06/2012
study.language: The language of the memo, the workbook and the drawings
study.currency: Printed after every amount; nothing is converted
study.notice: A framed line on the cover, such as "Draft"
study.crs: The reference system of the coordinates, as EPSG:32631
study.encoding: The encoding of files that are not Unicode, such as windows-1256
study.previous: The archive, or the folder, of the previous issue; the memo then lists what changed
memo.colour: The brand colour, in quotes
memo.css: A style sheet added after the product's
memo.templates: A folder whose files replace the product's templates of the same name; by default `templates`
memo.chapters: The firm's own chapters
chapters.file: A Markdown file inside the study's folder
chapters.after: The chapter that it follows
memo.revisions: The table of revisions
revisions.revision: The name of the issue
revisions.date: Its date
revisions.description: What it changed
revisions.author: Who prepared it
revisions.checked_by: Who checked it
water.treatment: Rates and doses for the first sizes of a plant
parameter: Its English or French name, or its symbol
limits.unit: As for an analysis
limits.acceptable_min: Under this, a warning
limits.acceptable_max: Over this, a warning
limits.admissible_min: Under this, a failure
limits.admissible_max: Over this, a failure
catalogues.dn: Nominal size
catalogues.bore_mm: The true bore, which all hydraulics use
catalogues.price_per_m: Of the pipe laid, unless `estimate.supply_only` names the catalogue
catalogues.wall_mm: Wall thickness; the surge needs it
catalogues.material: The surge needs it
catalogues.pn_bar: Pressure class; a size may have a row for each
catalogues.roughness_mm: By default, the generic one of the material
catalogues.hazen_williams_c: For `head_loss` of `hazen_williams`; by default the generic one of the material
catalogues.strickler_k: For `head_loss` of `strickler`; by default the generic one of the material
catalogues.label: Its trade name, as 1 1/2 in
catalogues.indicative_price: Labels the price as indicative wherever it shows
economics.tariff: A time-of-use tariff, instead of `energy_price_per_kwh`
tariff.periods: They cover the 24 hours once
periods.hours: As "17-21" or "22-6"
periods.price_per_kwh: The price in those hours
demand.zones: The places served
zones.population: At the census; with none, the next three keys are not needed
zones.census_year: The year of the census
zones.growth_pct: Yearly growth
zones.migration_pct: Yearly migration, added to the growth
zones.dotation_lpd: Litres a day for each person, before losses
zones.k_max_hour: The hourly peak factor; by default α β
zones.regime: 1.20 to 2.50, dupont, or one of `regimes`; by default the nearest to `k_max_hour`
demand.facilities: Schools, hospitals, industry and the like
facilities.zone: The zone that it draws from
facilities.category: Free text; the demand is summed by category
facilities.count: How many units
facilities.unit: What a unit is, as free text
facilities.dotation_lpd: Litres a day for each unit
demand.regimes: The study's own hourly regimes, by name
regimes.hour: The hour that starts, from 0 to 23
regimes.share_pct: Its share of the day
sources.kind: An intake is surface water; boreholes and wells take submersibles
sources.level_m: The water level; or give `dynamic_depth_m` or `pressure_m`
sources.lowest_level_m: The lowest water level, from which pumps are sized
sources.dynamic_depth_m: The depth of the water under the ground while pumping
sources.pressure_m: The pressure of a tapping
sources.yield_lps: The greatest flow that may be drawn; by default unlimited
sources.into: The tank to which existing works deliver it
sources.analysis: Its water analysis
analysis.value: As the laboratory prints it, such as `12,5`, `<0,01`, `>100` or `absence`
analysis.quantification_limit: The figure that `< LQ` stands for, in the unit of its row
analysis.unit: mg/L by default; µg/L, g/L, meq/L, mmol/L, °f, °dH, mg/L CaCO3 and mg/L N are converted
tanks.floor_m: The draw-off level
tanks.inlet_m: The arrival level; by default the top water level
tanks.ground_m: By default the floor
tanks.water_depth_m: Without it no diameter is given
tanks.cells: How many cells share the new volume
tanks.serves: The zones that it serves
tanks.fire_reserve_m3: By default `storage.fire_reserve_m3` if it serves a zone, else 0
tanks.autonomy_h: Hours of the peak day that it must hold
tanks.retention_min: Minutes of its greatest outflow that it must hold
tanks.existing_m3: The volume already built
tanks.cost: A lump sum, for the variants and the estimate
adduction.mains: The mains
mains.kind: A main that leaves a junction is pumped if any feeder of that junction is
mains.flow_lps: Of all its pipes; by default derived from the demand
mains.dn: By default chosen
mains.count: Pipes in parallel; by default chosen, up to `max_parallel`
mains.hours: Its running hours; by default those of the mains that it joins, else the section's
mains.catalogue: By default the section's
mains.material: Keeps to that material; with no catalogue that holds it, a built-in one is taken
mains.efficiency_pct: By default `economics.pump_efficiency_pct`
mains.suction_loss_m: At the design flow; for a borehole, put the riser's loss here
mains.profile: By default a straight line
profile.chainage_m: The distance along the main, as 1250 or 1+250
profile.pipe_m: The level of the pipe's axis; by default pressures are counted from the ground
pumps.catalogue: Pump curves, a row a point and at least three points a model
catalogue.model: The model's name
catalogue.type: Boreholes and wells take submersibles, other sites surface pumps
catalogue.speed_rpm: Rated speed
catalogue.flow_m3h: The flow of the point
catalogue.head_m: Its head
catalogue.efficiency_pct: The pump's own efficiency, without the motor
catalogue.npsh_m: Required NPSH
pumps.stations: What is imposed on a station; the rest is chosen
stations.model: By default the cheapest that fits, else a generic pump
stations.duty: Duty pumps; by default chosen
stations.arrangement: By default parallel where `duty` is given, else chosen
stations.standby: Standby pumps
stations.suction_head_m: Water above the pump is positive; a submersible at 0 is set deep enough
stations.adjustment: By default the section's
stations.inertia_kgm2: Of one pump with its motor; by default estimated
transients.protections: What is imposed on a main, for each of its pipes; the rest is sized
protections.device: By default the one that the other keys describe, else chosen
protections.pump_stop: By default the section's
protections.air_m3: The air volume in steady running
protections.polytropic: By default the section's
protections.nozzle_mm: The vessel's nozzle
protections.branch_mm: The branch that holds the nozzle
protections.k_out: The loss out of the vessel, in V²/2g of the main
protections.k_in: The loss into it
protections.water_height_m: The vessel's water above the ground; by default the section's
protections.closure_s: The whole closure time of a gravity main's valve
protections.first_stage_pct: For a closure in two stages, the share of the opening that the first one shuts
protections.first_stage_s: Its duration; by default a fifth of the closure
protections.relief_mm: The relief valve's orifice
protections.set_pressure_m: Where it starts to lift; by default 10 % over the working pressure
protections.tower_diameter_m: The surge tower's diameter
protections.flywheel_kgm2: Inertia added to each pump
protections.air_valves_m: The chainages of air valves, with any device
protections.start_ramp_s: By default the shortest safe one
distribution.fire: With it, a fire is played at each node
distribution.networks: The networks
networks.zones: The zones whose peak it carries; an `inp` with none keeps its own demands
networks.inp: An EPANET model, instead of `nodes`, `pipes` and `feeds`
networks.nodes: Its nodes
networks.pipes: Its pipes
networks.feeds: Its fixed heads
networks.boosters: Its boosters
networks.estimate: False keeps an alternative out of the estimate
networks.resize: "`blank` sizes the pipes with no `dn`; `all` sizes every pipe"
networks.cases: Fire and pipe-loss cases; `selection` is all of them up to `all_cases_up_to` pipes
nodes.demand_lps: A point demand at the peak, taken out of the zones' peak
pipes.dn: By default sized
pipes.serves: Whether it takes a share of the demand by its length
pipes.pn_bar: Its class; by default the cheapest that holds
pipes.existing: Already laid, so never priced or resized
pipes.twin: A pipe with a `dn` that may be doubled
pipes.check_valve: Water only flows from `from` to `to`
networks.valves: Its pressure-reducing valves
valves.pipe: The pipe that holds it
valves.node: The end of that pipe at which it stands, and which it feeds; by default `to`
valves.pressure_m: The pressure that it holds at that node
feeds.tank: A tank, which is a node of the network under the same identifier
feeds.head_m: By default the tank's floor
boosters.pipe: The booster stands at its `from` end
boosters.head_m: By default sized
irrigation.source: Give `head_m`; or `level_m` and a price of energy, to have the head chosen
irrigation.nodes: Its nodes; one with an outlet has an area too
irrigation.pipes: Its pipes, which form a tree
nodes.outlet_lps: The flow of its outlet
works.crossings: The crossings along the mains
crossings.kind: What is crossed
crossings.chainage_m: Where its middle is, or its start
works.rock: The stretches of trench in rock
rock.from_m: Its first chainage
rock.to_m: Its last; by default the end of the main
estimate.prices: Unit prices; docs/methods.md gives the unit of each item
prices.item: What is priced
prices.dn: The size that the price is for; blank for any
prices.price: The price of one unit
memo.short: Leaves the secondary tables, plots and annexes to the workbook
zones.growth_law: Beyond its last census; `incremental` takes three of them
zones.other_uses_pct: Other uses, as a share of the domestic use
zones.supply_h: Hours of supply a day; the peak hour is counted on them
demand.by_year: Censuses, and values by year; they are interpolated linearly
by_year.zone: The zone
by_year.year: The year
by_year.population: A census, or a forecast
by_year.dotation_lpd: Litres a day for each person served
by_year.served_pct: The share of the people who are served
by_year.volume_m3d: The whole consumption of the average day, before losses
sources.treated: False leaves its plant out of the study; so does an intake with a main and no analysis
tanks.day_share_pct: A share of the peak day, instead of the balancing volume
tanks.dead_pct: Dead volume, as a share of that volume
tanks.reserve_h: A reserve, in mean hours of the peak day
tanks.volume_m3: The volume to build, which is then checked; by default sized
stations.power: Its power supply
pumps.supply: How transformers, generators and solar arrays are sized
distribution.taps: For the nodes that have taps
nodes.taps: How many taps its standpipe has
life_years: Over which it is amortised; by default `economics.life_years`
estimate.extras: Your own lines of the bill
extras.lot: Its lot, in your words
extras.name: What it is
extras.unit: As free text; by default a lump sum
extras.quantity: How many units
extras.price: The price of one unit; without it the line is unpriced
estimate.running: Staff and other running costs
running.cost_per_year: Its cost
study.terrain: A raster of ground levels, or a list of tiles
lon_deg: Longitude (WGS 84), instead of `x_m`
lat_deg: Latitude, instead of `y_m`
mains.route: A line of a map, as FILE or FILE#NAME; it gives the length and, with a terrain, the profile
mains.pn_bar: Its class; by default chosen
networks.layer: The lines of a map, as FILE or FILE#LAYER, instead of `pipes`
networks.snap_m: Ends of the layer's lines that lie this close are one node
sources.name: What the memo's sentences call it
tanks.name: What the memo's sentences call it
junctions.name: What the memo's sentences call it
mains.name: What the memo's sentences call it
memo.word_styles: A .docx whose styles the Word memo takes
waivers: Deviations that the project accepts. `aep waivers` gives their rows
waivers.check: The code of the check, such as `velocity`
waivers.subject: What the check is about, such as a main, a tank, a network or a year
waivers.reason: Why it is accepted. The memo prints it
waivers.accepts: The worst value accepted, in the check's unit. Needed wherever the value misses its limit
waivers.limit: The limit that it was accepted against. It lapses if the limit gets stricter
waivers.status: With `warn`, it lapses if the warning becomes a failure
waivers.faults: The ways to miss the check that are accepted. By default, the one that the value measures
waivers.names: The nodes, pipes or parameters that may be at fault
waivers.count: How many of them may be at fault
