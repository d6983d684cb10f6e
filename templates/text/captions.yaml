table.retained: {fr: Conduites retenues, en: Mains retained}
table.changed_inputs: {fr: Données modifiées, en: Inputs that changed}
table.consequences: {fr: Conséquences, en: Consequences}
table.zones: {fr: Zones desservies, en: Zones served}
table.facilities: {fr: Équipements, en: Facilities}
table.sources: {fr: Ressources, en: Sources}
table.categories:
  fr: Besoins des équipements par catégorie, hors pertes
  en: Demand of the facilities by category, before losses
table.zone_needs: {fr: Besoins par zone et par horizon, en: Demand by zone and horizon}
table.horizons: {fr: Besoins totaux et bilan brut des ressources, en: Total demand and gross balance of resources}
table.regimes: {fr: Régime horaire de chaque zone, en: Hourly regime of each zone}
table.analysis: {fr: 'Analyse : {subject}', en: 'Analysis: {subject}'}
table.waters: {fr: Eaux et débits à traiter, en: Waters and flows to treat}
table.stages:
  fr: Filière et prédimensionnement, aux taux génériques sauf mention de l’étude
  en: Treatment train and outline sizes, at generic rates unless the study gives them
table.intakes: {fr: Pompes des prises d’eau, en: Intake pumps}
table.mains: {fr: Conduites et débits, en: Mains and flows}
table.site_balance: {fr: Bilan de chaque site au jour de pointe, en: Balance of each site on the peak day}
table.tariff: {fr: Tarif horaire, en: Time-of-use tariff}
table.candidates: {fr: 'Diamètres comparés : {subject}', en: 'Sizes compared: {subject}'}
table.sizes: {fr: Diamètres retenus, en: Sizes retained}
table.firmness: {fr: Sensibilité du choix des diamètres, en: Sensitivity of the sizes chosen}
table.valves: {fr: Vannes de réglage, en: Regulating valves}
table.break_tanks: {fr: Brise-charge proposés, en: Break-pressure tanks proposed}
table.variants: {fr: Coût des variantes, en: Cost of the variants}
table.other_mains: {fr: Conduites propres aux autres variantes, en: Mains that differ in the other variants}
table.tanks: {fr: Cotes et débits des réservoirs, en: Levels and flows of the tanks}
table.volumes: {fr: Volumes, en: Volumes}
table.shapes: {fr: Dimensions, en: Dimensions}
table.hours: {fr: 'Bilan horaire : {subject}', en: 'Hourly balance: {subject}'}
table.duties: {fr: Service demandé à chaque station, en: Duty of each station}
table.stations: {fr: 'Groupes retenus, une fois réglés', en: 'Pumps retained, once adjusted'}
table.operating_points:
  fr: Points de fonctionnement sans réglage, et réglage retenu
  en: Operating points before adjustment, and adjustment retained
table.adjustments: {fr: Réglages comparés, en: Adjustments compared}
table.choices: {fr: 'Modèles comparés, du moins coûteux au plus coûteux', en: 'Models compared, the cheapest first'}
table.npsh: {fr: Conditions d’aspiration, en: Suction conditions}
table.specification: {fr: Spécification des pompes génériques, en: Specification of the generic pumps}
table.waves: {fr: Célérité et estimation de Joukowsky, en: Wave speed and Joukowsky’s estimate}
table.pressures: {fr: Pressions extrêmes le long des conduites, en: Extreme pressures along the mains}
table.devices: {fr: 'Protections, par tuyau', en: 'Schedule of devices, for each pipe'}
table.vessels: {fr: 'Réservoirs d’air, par tuyau', en: 'Air vessels, for each pipe'}
table.air_valves: {fr: Ventouses de protection, en: Surge air valves}
table.gates: {fr: Lois de fermeture, en: Closure laws}
table.events: {fr: Événements simulés, en: Events simulated}
table.network_sizes: {fr: 'Linéaire par diamètre : {subject}', en: 'Length by size: {subject}'}
table.boosters: {fr: 'Surpresseurs : {subject}', en: 'Boosters: {subject}'}
table.extreme_nodes:
  fr: 'Nœuds aux pressions extrêmes : {subject}'
  en: 'Nodes with the extreme pressures: {subject}'
table.fastest_pipes: {fr: 'Tronçons les plus rapides : {subject}', en: 'Fastest pipes: {subject}'}
table.fires:
  fr: 'Incendie, du nœud le plus faible au plus fort : {subject}'
  en: 'Fire, from the weakest node: {subject}'
table.pipe_losses:
  fr: 'Coupure d’un tronçon, de la plus grave à la moindre : {subject}'
  en: 'Closure of one pipe, from the worst: {subject}'
table.loops: {fr: 'Fermeture des mailles : {subject}', en: 'Closure of the loops: {subject}'}
table.nodes: {fr: 'Nœuds : {subject}', en: 'Nodes: {subject}'}
table.links:
  fr: 'Tronçons, pompes et vannes en pointe : {subject}'
  en: 'Pipes, pumps and valves at the peak: {subject}'
table.irrigation_pipes: {fr: Débits et diamètres d’irrigation, en: Irrigation flows and sizes}
table.irrigation_segments: {fr: Segments d’irrigation, en: Irrigation segments}
table.irrigation_sizes: {fr: Linéaire d’irrigation par diamètre, en: Irrigation length by size}
table.irrigation_curve: {fr: Coût selon la cote piézométrique en tête, en: Cost against the grade at the source}
table.outlets: {fr: Bornes, en: Outlets}
table.fitting_counts: {fr: Appareils par conduite, en: Fittings by main}
table.fittings: {fr: Position des appareils, en: Position of the fittings}
table.crossings: {fr: Traversées, en: Crossings}
table.trenches: {fr: Tranchées, en: Trenches}
table.strength:
  fr: Pressions, contraintes, épreuve et désinfection
  en: Pressures, stresses, test and disinfection
table.thrusts: {fr: Poussées sur les coudes, en: Thrusts on bends}
table.cathodic: {fr: Protection cathodique, en: Cathodic protection}
table.pipework: {fr: Tuyauterie des réservoirs, en: Pipework of the tanks}
table.controls: {fr: Cotes de commande, en: Control levels}
table.profile: {fr: 'Profil en long : {subject}', en: 'Long-section: {subject}'}
table.bill: {fr: Détail quantitatif et estimatif, en: Bill of quantities}
table.included:
  fr: Terrassements compris dans le prix des conduites posées
  en: Earthworks included in the price of the pipe laid
table.lots: {fr: Récapitulatif par lot, en: Totals by lot}
table.running: {fr: Coûts annuels, en: Annual costs}
table.assumptions: {fr: Valeurs utilisées, en: Values used}
table.catalogue: {fr: 'Catalogue : {subject}', en: 'Catalogue: {subject}'}
table.curves: {fr: Courbes des pompes de l’étude, en: The study’s pump curves}
table.prices: {fr: Prix unitaires de l’étude, en: The study’s unit prices}
table.checks: {fr: Vérifications, en: Checks}
table.findings: {fr: Constats et remèdes, en: Findings and cures}
figure.synoptic:
  fr: 'Synoptique par altitude : radier des réservoirs, terrain des autres sites, DN sur les conduites'
  en: 'Synoptic by altitude: floors of the tanks, ground of other sites, DN on the mains'
figure.balance: {fr: Besoins du jour de pointe et ressources, en: Peak-day demand and resources}
figure.regimes: {fr: Régimes horaires, en: Hourly regimes}
figure.tank_day: {fr: 'Débits horaires et courbe des cumuls : {subject}', en: 'Hourly flows and mass curve: {subject}'}
figure.main_design: {fr: 'Dimensionnement et ligne piézométrique : {subject}', en: 'Sizing and grade line: {subject}'}
figure.main_pumping:
  fr: 'Coût selon le diamètre, et point de fonctionnement : {subject}'
  en: 'Cost against size, and operating point: {subject}'
figure.pump_curves:
  fr: 'Courbes de la station et de sa conduite : {subject}'
  en: 'Curves of the station and of its main: {subject}'
figure.variants: {fr: Coût annuel des variantes, en: Annual cost of the variants}
figure.surge:
  fr: 'Enveloppes piézométriques, et évolution au droit de l’appareil : {subject}'
  en: 'Envelopes of head, and the response at the device: {subject}'
figure.pressure_map: {fr: 'Pressions en pointe : {subject}', en: 'Pressures at the peak: {subject}'}
figure.velocity_map: {fr: 'Vitesses en pointe : {subject}', en: 'Velocities at the peak: {subject}'}
figure.diameter_map: {fr: 'Diamètres : {subject}', en: 'Sizes: {subject}'}
figure.network_day: {fr: 'Le réseau au fil des heures : {subject}', en: 'The network through time: {subject}'}
figure.irrigation_map: {fr: Diamètres du réseau d’irrigation, en: Sizes of the irrigation network}
figure.irrigation_cost: {fr: Coût selon la cote piézométrique en tête, en: Cost against the grade at the source}
figure.long_section: {fr: 'Profil en long {subject:de-main}', en: 'Long-section of {subject:le-main}'}
figure.growth:
  fr: Recensements et lois de croissance {subject:de-zone}
  en: Censuses and laws of growth of {subject:le-zone}
figure.plan: {fr: Plan d’ensemble, en: Plan of the scheme}
figure.week: {fr: 'Hauteur d’eau dans {subject:le-tank}', en: 'Depth of water in {subject:le-tank}'}
figure.tank_sketch:
  fr: Coupe de principe {subject:de-tank}, sans échelle
  en: Section of {subject:le-tank}, not to scale
figure.station_sketch:
  fr: Schéma de la station {subject:de-main}, sans échelle
  en: The station of {subject:le-main}, not to scale
figure.intake_sketch:
  fr: Schéma de la station {subject:de-source}, sans échelle
  en: The station of {subject:le-source}, not to scale
figure.booster_sketch:
  fr: Schéma du surpresseur du tronçon {subject}, sans échelle
  en: The booster on pipe {subject}, not to scale
figure.irrigation_sketch:
  fr: Schéma de la station d’irrigation, sans échelle
  en: The irrigation station, not to scale
plot.peak_day: {fr: Jour de pointe, en: Peak day}
plot.resources: {fr: Ressources, en: Resources}
plot.deficit: {fr: Déficit, en: Deficit}
plot.regime: {fr: 'Régime {name}', en: 'Regime {name}'}
plot.inflow: {fr: Apports, en: Inflow}
plot.outflow: {fr: Sorties, en: Outflow}
plot.balancing: {fr: 'Régulation : {balancing_m3}', en: 'Balancing: {balancing_m3}'}
plot.energy: {fr: Énergie, en: Energy}
plot.ground: {fr: Terrain, en: Ground}
plot.pipe: {fr: Conduite, en: Pipe}
plot.grade: {fr: Ligne piézométrique, en: Grade line}
plot.static: {fr: Ligne statique, en: Static line}
plot.level: {fr: Cote (m), en: Level (m)}
plot.class: {fr: Classe de pression, en: Pressure class}
plot.class_above: {fr: 'Classe : {class_m:0}, hors cadre', en: 'Class: {class_m:0}, off the plot'}
plot.least: {fr: Pression minimale, en: Least pressure}
plot.break_tank: {fr: Brise-charge, en: Break-pressure tank}
plot.pumps: {fr: Pompes, en: Pumps}
plot.generic_pump: {fr: Pompe générique, en: Generic pump}
plot.adjusted: {fr: Réglées, en: Adjusted}
plot.system: {fr: Conduite, en: Main}
plot.free_point: {fr: Point libre, en: Free point}
plot.duty_point: {fr: Projet, en: Duty}
plot.infeasible: {fr: irréalisable, en: infeasible}
plot.steady: {fr: Régime permanent, en: Steady state}
plot.bare: {fr: Sans protection, en: Unprotected}
plot.protected: {fr: Protégée, en: Protected}
plot.bergeron: {fr: Cote selon le débit, en: Head against flow}
plot.pumped: {fr: Refoulement, en: Pumped}
plot.gravity: {fr: Gravitaire, en: Gravity}
plot.existing: {fr: Apport direct, en: Direct supply}
plot.tank: {fr: Réservoir, en: Tank}
plot.source: {fr: Ressource, en: Source}
plot.junction: {fr: Jonction, en: Junction}
plot.unlevelled: {fr: Cote inconnue, en: Level unknown}
plot.no_value: {fr: sans résultat, en: no result}
plot.feed: {fr: Alimentation, en: Feed}
plot.outlet: {fr: Borne, en: Outlet}
band.size: {fr: Conduite, en: Pipe}
band.slope_pct: {fr: Pente (%), en: Slope (%)}
band.pressure_m: {fr: Pression à l’axe (m), en: Pressure at the axis (m)}
band.head_m: {fr: Cote piézométrique (m), en: Grade line (m)}
band.pipe_m: {fr: Axe de la conduite (m), en: Pipe axis (m)}
band.ground_m: {fr: Terrain (m), en: Ground (m)}
band.chainage_m: {fr: Distance cumulée (m), en: Chainage (m)}
band.scales: {fr: 'Échelles : H 1/{along}, V 1/{up}', en: 'Scales: H 1:{along}, V 1:{up}'}
mark.air_valve: {fr: Ve, en: AV}
mark.drain_valve: {fr: Vi, en: D}
mark.isolation_valve: {fr: S, en: IV}
mark.check_valve: {fr: C, en: CV}
mark.regulating_valve: {fr: R, en: RV}
mark.crossing: {fr: T, en: X}
mark.key:
  fr: Ve ventouse, Vi vidange, S sectionnement, C clapet, R réglage, BC brise-charge, T traversée.
  en: AV air valve, D drain, IV isolation valve, CV check valve, RV regulating valve, BPT break-pressure tank, X
    crossing.
plot.retained: {fr: Retenu, en: Retained}
plot.censuses: {fr: Recensements, en: Censuses}
plot.law: {fr: '{law:@choice}', en: '{law:@choice}'}
plot.retained_law: {fr: '{law:@choice} (retenue)', en: '{law:@choice} (retained)'}
plot.scale: {fr: '{length_m} · 1/{along}', en: '{length_m} · 1:{along}'}
plot.network: {fr: Réseau, en: Network}
plot.gross: {fr: Ressources brutes, en: Gross resources}
plot.net: {fr: Ressources nettes, en: Net resources}
table.remarks: {fr: Remarques portées dans les données, en: Notes written in the data}
table.energies: {fr: De l’énergie de comparaison à l’énergie réelle, en: From the energy compared to the real energy}
table.operating_states: {fr: Débits dans chaque cas de marche, en: Flows in each operating case}
table.inertias: {fr: Inertie d’un groupe de pompage, en: Inertia of one pump set}
table.surge_cases: {fr: Cas qui déterminent les pressions extrêmes, en: Cases that govern the extreme pressures}
table.net_yields: {fr: Débit net de chaque ressource, en: Net yield of each source}
table.net_balance: {fr: Bilan net des ressources, en: Net balance of resources}
table.plants: {fr: Cotes des usines, en: Levels of the plants}
table.contact: {fr: Temps de contact du chlore, en: Contact time of the chlorine}
table.blocks: {fr: Butées, en: Thrust blocks}
table.meters: {fr: Puissance et énergie des stations, en: Power and energy of the stations}
table.classic_variants:
  fr: Coût des variantes, limité aux conduites et au pompage
  en: Cost of the variants, for pipes and pumping alone
table.laid_pipes:
  fr: Tronçons à deux diamètres ou doublés du réseau {subject}
  en: Pipes of two sizes, or doubled, in network {subject}
table.reducing_valves: {fr: 'Réducteurs de pression du réseau {subject}', en: 'Reducing valves of network {subject}'}
table.pressure_zones:
  fr: Étages de pression proposés pour le réseau {subject}
  en: Pressure zones proposed for network {subject}
table.engine_warnings:
  fr: Avertissements d’EPANET sur le réseau {subject}
  en: EPANET’s warnings on network {subject}
table.by_year: {fr: Valeurs données par année, en: Values given by year}
table.laws: {fr: Population selon chaque loi, en: Population under each law}
table.stage_costs:
  fr: Pompage de chaque phase, au rendement forfaitaire
  en: Pumping in each stage, at the nominal efficiency
table.power: {fr: Transformateurs et groupes électrogènes, en: Transformers and generators}
table.arrays: {fr: Champs solaires, en: Solar arrays}
table.earlier_pumps: {fr: Pompes des premières phases, en: Pumps of the earlier stages}
table.tank_rules: {fr: Règles de volume données, en: 'Rules of volume, as given'}
table.stage_works: {fr: Ouvrages de chaque phase, en: The works of each stage}
table.outlays:
  fr: Dépenses de chaque phase, hors imprévus et taxes
  en: The outlay of each stage, before contingency and tax
table.own_running: {fr: Personnel et autres charges, en: Staff and other running costs}
table.taps: {fr: 'Bornes-fontaines du réseau {subject}', en: 'Standpipes of network {subject}'}
table.other_fires:
  fr: Incendies non tenus hors pointe dans le réseau {subject}
  en: Fires that fail away from the peak in network {subject}
table.sections: {fr: Tronçons des conduites, en: Sections of the mains}
table.reaches: {fr: Biefs et brise-charge, en: Reaches and break-pressure tanks}
table.reach_closures: {fr: Fermeture de chaque bief, en: The closure of each reach}
table.section_strength: {fr: Pressions et épreuve de chaque tronçon, en: Pressures and test of each section}
table.section_surges:
  fr: Pression maximale et classe de chaque tronçon
  en: Greatest pressure and class of each section
table.tank_weeks: {fr: Les réservoirs au fil des jours, en: The tanks through the run}
table.station_weeks:
  fr: Marche et énergie des stations, par jour
  en: Running and energy of the stations, each day
table.source_weeks: {fr: Débits que livrent les ressources, en: Flows that the sources deliver}
table.week_pressures:
  fr: Pressions extrêmes aux niveaux et aux débits horaires simulés
  en: Extreme pressures at the simulated levels and hourly flows
table.main_gaps:
  fr: 'Conduites et stations : dimensionnement et simulation'
  en: 'Mains and stations: as designed and as simulated'
table.tank_gaps: {fr: 'Réservoirs : dimensionnement et simulation', en: 'Tanks: as designed and as simulated'}
table.ages: {fr: Âge de l’eau à faible demande, en: Age of the water at low demand}
table.week_fires: {fr: 'Incendie, réservoir au plus bas', en: 'A fire, with the tank at its lowest'}
table.outages: {fr: Délai avant l’interruption de la distribution, en: Time until a zone runs dry}
table.criteria: {fr: Ce que compare chaque vérification, en: What each check compares}
figure.week_reserve: {fr: " ; en tirets, la prise normale", en: "; dashed, the normal draw-off"}
figure.week_pumps: {fr: " ; en barres, la marche des pompes", en: "; bars, the pumps running"}
