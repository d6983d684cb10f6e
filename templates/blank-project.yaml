# yaml-language-server: $schema=project.schema.json
#
# Only `format` and `study.title` are required. Remove the "# " before the sections that you need: the memo has
# the chapters that they allow. `aep check .` lists any mistake, and `aep run .` makes results/memo.pdf.
# Any list of records may be replaced by the path of a table: mains.csv, data.xlsx#Mains.
format: 1

study:
  title: Alimentation en eau potable
  language: fr               # or en
  currency: EUR

# economics:
#   interest_pct: 8
#   life_years: 30
#   energy_price_per_kwh: 0.15

# demand:
#   horizons: [2030, 2055]   # the last is the design year
#   losses_pct: 20
#   zones:
#     - {id: Bourg, population: 5000, census_year: 2022, growth_pct: 1.5, dotation_lpd: 150}

# sources:
#   - {id: F1, kind: borehole, ground_m: 210, dynamic_depth_m: 35, yield_lps: 25}

# tanks:
#   - {id: R1, floor_m: 262, water_depth_m: 4, serves: [Bourg]}

# adduction:
#   catalogue: hdpe-pn16     # built in, with indicative prices in euros; or one of your own `catalogues`
#   hours: "0-20"
#   mains:
#     - {id: F1-R1, from: F1, to: R1, kind: pumped, length_m: 1800}

# distribution:
#   catalogue: hdpe-pn10
#   pressure_m: [15, 60]
#   networks:
#     - id: Bourg
#       zones: [Bourg]
#       feeds: [{tank: R1}]
#       nodes:
#         - {id: A, ground_m: 231}
#         - {id: B, ground_m: 226}
#       pipes:               # a pipe with no dn is sized
#         - {id: "1", from: R1, to: A, length_m: 600, serves: no}
#         - {id: "2", from: A, to: B, length_m: 450}

# waivers: []              # deviations that the project accepts; `aep waivers .` gives their rows
