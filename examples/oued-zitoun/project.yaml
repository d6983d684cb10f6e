# A FICTIONAL study: the places, the firm, the pumps and every price are made up, to show each chapter of a memo.
format: 1
study:
  title: Alimentation en eau potable et irrigation de la vallée de l'oued Zitoun
  client: Commune fictive d'Oued Zitoun
  firm: Bureau d'études fictif
  logo: logo.svg
  revision: B
  date: 2026-03-16
  language: fr               # or en
  currency: EUR
  crs: EPSG:32631
  terrain: terrain.tif       # made up too; it gives V1 its profile, along its route in traces.kml
  notice: "Étude fictive : lieux, pompes et prix sont inventés. Fictional study: places, pumps and prices are made up."

memo:
  colour: "#0f5e63"
  chapters:
    - {file: site.md, after: introduction}
  revisions:
    - {revision: A, date: 2026-01-12, description: Avant-projet sommaire}
    - {revision: B, date: 2026-03-16, description: Ajout du périmètre irrigué}

water:
  temperature_c: 18
  limits: who-current

catalogues:
  acier: acier.csv
  hdpe-pn10: prix-hdpe-pn10.csv   # built-in sizes, with this study's prices
  hdpe-pn16: prix-hdpe-pn16.csv

economics:
  interest_pct: 6
  life_years: 30
  tariff:
    periods:
      - {name: Pointe, hours: "17-21", price_per_kwh: 0.21}
      - {name: Pleines, hours: "6-17, 21-23", price_per_kwh: 0.12}
      - {name: Creuses, hours: "23-6", price_per_kwh: 0.07}
    fixed_per_month: 40
    subscribed_per_kw_month: 1.2

demand:
  horizons: [2026, 2040, 2055]
  losses_pct: 18
  zones:
    - {id: Ville, population: 14200, census_year: 2022, growth_pct: 1.5, dotation_lpd: 140}
    - {id: عين الزيتون, population: 2300, census_year: 2022, growth_pct: 1.1, dotation_lpd: 120}
  facilities:
    - {zone: Ville, category: school, name: Écoles, count: 3400, unit: élève, dotation_lpd: 15}
    - {zone: Ville, category: health, name: Hôpital, count: 120, unit: lit, dotation_lpd: 400}
    - {zone: Ville, category: industrial, name: Huilerie, count: 1, unit: unité, dotation_lpd: 90000, from_year: 2035}
    - {zone: عين الزيتون, category: school, name: École, count: 450, unit: élève, dotation_lpd: 15}

sources:
  - {id: Prise, name: Prise de l'oued Zitoun, kind: intake, ground_m: 404, level_m: 404, lowest_level_m: 401.5, yield_lps: 55, into: Usine, analysis: analyse-prise.csv,
     x_m: 520000, y_m: 4020000}
  - {id: F1, kind: borehole, ground_m: 431, dynamic_depth_m: 32, yield_lps: 13, analysis: analyse-forage.csv,
     x_m: 522500, y_m: 4018100}
  - {id: F2, kind: borehole, ground_m: 428, dynamic_depth_m: 41, yield_lps: 9, x_m: 523300, y_m: 4017900}

junctions:
  - {id: Nœud, name: Jonction des forages, ground_m: 436, x_m: 523000, y_m: 4018600}

tanks:
  - {id: Usine, name: Réservoir de l'usine, ground_m: 412, floor_m: 412, water_depth_m: 3.5, retention_min: 60, x_m: 520350, y_m: 4020200}
  - {id: Relais, variant: Relais, ground_m: 447, floor_m: 447, water_depth_m: 3, retention_min: 30, cost: 42000, x_m: 521900, y_m: 4021500}
  - {id: R-Ville, ground_m: 486, floor_m: 486, water_depth_m: 5, cells: 2, serves: [Ville], existing_m3: 500, autonomy_h: 8,
     x_m: 523600, y_m: 4021500}
  - {id: R-Village, ground_m: 451, floor_m: 451, water_depth_m: 4, serves: [عين الزيتون], x_m: 526400, y_m: 4022900}

adduction:
  singular_loss_pct: 10
  velocity_ms: [0.4, 1.8]
  hours: "0-17, 21-24"       # no pumping at the peak price
  mains: conduites.csv

pumps:
  catalogue: pompes.csv

distribution:
  catalogue: hdpe-pn10
  pressure_m: [20, 65]
  velocity_ms: [0.2, 1.8]
  fire: {flow_lps: 17, min_pressure_m: 10}
  min_dn: 63
  evaluations: 20000
  networks:
    - {id: Ville, zones: [Ville], nodes: noeuds.csv, pipes: troncons.csv, feeds: [{tank: R-Ville}]}

irrigation:
  catalogue: hdpe-pn10
  source: {node: Bassin, level_m: 407, yield_lps: 70}   # pumped: the head of least annual cost is chosen
  specific_flow_lps_ha: 0.7
  use_ratio: 0.75
  quality_pct: 95
  min_pressure_m: 25
  nodes: bornes.csv
  pipes: antennes.csv

works:
  crossings:
    - {main: C1, kind: road, name: Route de la vallée, chainage_m: 1350, length_m: 24}
    - {main: V1, kind: watercourse, name: Ravin, chainage_m: 2200, length_m: 30}
  rock:
    - {main: V1, from_m: 0, to_m: 600}

estimate:
  prices: prix.csv
  supply_only: [acier]
  contingency_pct: 10
  tax_pct: 19
  maintenance_pct: 1
