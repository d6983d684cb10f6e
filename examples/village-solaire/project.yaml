# A FICTIONAL study: the village and every price are made up, to show a small scheme as it is written.
format: 1
study:
  title: Adduction d'eau solaire du village des Trois-Baobabs
  client: Commune fictive
  firm: Bureau d'études fictif
  date: 2026-05-04
  language: fr
  currency: FCFA
  notice: "Étude fictive : le village et les prix sont inventés."

memo:
  short: true

water: {temperature_c: 28}

catalogues:
  pehd: catalogue.csv

economics: {interest_pct: 5, life_years: 30}

demand:
  horizons: [2026, 2041]
  efficiency_pct: 90
  k_max_day: 1.1
  zones:
    - {id: Village, population: 2150, census_year: 2024, growth_pct: 2.4, other_uses_pct: 15, supply_h: 12,
       k_max_hour: 1.6}
  by_year:
    - {zone: Village, year: 2026, dotation_lpd: 20, served_pct: 80}
    - {zone: Village, year: 2041, dotation_lpd: 25, served_pct: 100}

sources:
  - {id: F1, kind: borehole, ground_m: 301, dynamic_depth_m: 24, yield_lps: 5.5, x_m: 0, y_m: 0}

tanks:
  - {id: Château, name: Château d'eau, ground_m: 308, floor_m: 318, water_depth_m: 3.5, serves: [Village],
     fire_reserve_m3: 0, dead_pct: 5, reserve_h: 5, x_m: 380, y_m: 170}

adduction:
  catalogue: pehd
  head_loss: strickler
  mains:
    - {id: Refoulement, from: F1, to: Château, kind: pumped, length_m: 420, suction_loss_m: 1}

pumps:
  supply: {irradiation_kwh_m2: 5.2}
  stations:
    - {main: Refoulement, power: solar, standby: 0}

distribution:
  catalogue: pehd
  head_loss: strickler
  pressure_m: [3, 40]
  taps: {flow_lps: 0.25, head_m: 5, open_pct: 70, quality_pct: 90}
  networks:
    - {id: Village, zones: [Village], nodes: noeuds.csv, pipes: troncons.csv, feeds: [{tank: Château}]}

estimate:
  contingency_pct: 5
  maintenance_pct: 1.5
  prices: prix.csv
  extras:
    - {lot: Installation, name: Installation et repli du chantier, price: 2500000}
    - {lot: Forage, name: Forage équipé, unit: ml, quantity: 65, price: 85000, life_years: 25}
    - {lot: Forage, name: Essai de pompage et analyse, price: 650000}
    - {lot: Bâtiments, name: Clôture du champ solaire, unit: ml, quantity: 90, price: 14000, life_years: 15}
  running:
    - {name: Agent d'exploitation, cost_per_year: 900000}
    - {name: Fontainiers, cost_per_year: 1440000}
