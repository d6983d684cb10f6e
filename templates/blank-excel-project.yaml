# yaml-language-server: $schema=project.schema.json
#
# Fill in the sheets of data.xlsx that you need, and leave the others empty. Point at a header to read what it means.
# `aep check .` lists any mistake, and `aep run .` makes results/memo.pdf.
format: 1

study:
  title: Alimentation en eau potable
  language: fr               # or en
  currency: EUR

catalogues:
  own: data.xlsx#catalogue

economics:
  interest_pct: 8
  life_years: 30
  # energy_price_per_kwh: 0.15
  # stages: [2040, 2055]

demand:
  horizons: [2030, 2055]     # the last is the design year
  zones: data.xlsx#zones
  by_year: data.xlsx#by_year
  # efficiency_pct: 85       # instead of losses_pct
  # peak_hour: from_flow
  facilities: data.xlsx#facilities

sources: data.xlsx#sources   # a source's analysis cell may hold data.xlsx#analysis
tanks: data.xlsx#tanks
junctions: data.xlsx#junctions

adduction:
  catalogue: hdpe-pn16       # built in, with indicative prices in euros; write `own` for the catalogue sheet
  # head_loss: hazen_williams
  mains: data.xlsx#mains     # a main's profile cell may hold data.xlsx#profile; copy that sheet for each main

pumps:
  catalogue: data.xlsx#pumps
  stations: data.xlsx#stations

transients:
  protections: data.xlsx#protections

works:
  crossings: data.xlsx#crossings

estimate:
  prices: data.xlsx#prices
  extras: data.xlsx#extras
  running: data.xlsx#running

waivers: data.xlsx#waivers   # deviations that the project accepts; `aep waivers .` gives their rows

# distribution:
#   catalogue: hdpe-pn10
#   taps: {flow_lps: 0.2, head_m: 2, open_pct: 60}   # for the nodes that have taps
#   networks:
#     - id: Bourg
#       zones: [Bourg]
#       feeds: [{tank: R1}]
#       nodes: data.xlsx#nodes
#       pipes: data.xlsx#pipes
#       valves: data.xlsx#valves

# irrigation:
#   catalogue: hdpe-pn10
#   source: {node: O, head_m: 145}
#   specific_flow_lps_ha: 0.8
#   nodes: data.xlsx#irrigation_nodes
#   pipes: data.xlsx#irrigation_pipes
