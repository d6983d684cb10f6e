estimate.title: {fr: Estimation, en: Cost estimate}
estimate.bill: {fr: Quantités et prix, en: Quantities and prices}
estimate.method:
  fr: Chaque quantité découle du dimensionnement. Les conduites sont au prix de leur catalogue, et les autres
    postes aux prix unitaires de l’étude.
  en: Every quantity follows from the design. Pipes are at their catalogue’s price, and other items at the study’s
    unit prices.
estimate.method_unpriced:
  fr: 'Un poste sans prix est compté, mais n’est pas chiffré : aucun prix n’est supposé.'
  en: 'An item with no price is measured but not costed: no price is guessed.'
estimate.included:
  fr: Le prix d’une conduite posée comprend ses terrassements, qui ne sont donc pas chiffrés une seconde fois.
  en: The price of a pipe laid includes its earthworks, which are therefore not costed a second time.
estimate.totals: {fr: Récapitulatif, en: Totals}
estimate.running_title: {fr: Exploitation et coût du mètre cube, en: 'Running cost, and the cost of a cubic metre'}
estimate.running_method:
  fr: L’énergie et les réactifs sont ceux d’une année moyenne à l’horizon de projet, soit {load_factor:2} fois une
    année de jours de pointe. L’entretien est compté pour {maintenance_pct:g} de l’investissement. L’investissement
    hors taxes est amorti à {economics.interest_pct:g} sur {economics.life_years} ; le volume comprend les pertes.
  en: Energy and reagents are those of an average year at the design horizon, or {load_factor:2} times a year of
    peak days. Upkeep is counted at {maintenance_pct:g} of the capital. The capital before tax is amortised at
    {economics.interest_pct:g} over {economics.life_years}; the volume includes the losses.
estimate.worked:
  fr: ({amortisation_cost:n} + {total_cost:n}) / {volume_m3:n} = {cost_per_m3:3}.
  en: ({amortisation_cost:n} + {total_cost:n}) / {volume_m3:n} = {cost_per_m3:3}.
estimate.whole: {fr: 'Les travaux sont estimés à {total}.', en: 'The works are estimated at {total}.'}
estimate.partial:
  fr: 'L’estimation est partielle : {total}, hors {unpriced:poste|postes} sans prix.'
  en: 'The estimate is partial: {total}, leaving out {unpriced:unpriced item|unpriced items}.'
estimate.running: {fr: 'L’exploitation coûte {total_cost} par an.', en: 'Operation costs {total_cost} a year.'}
estimate.per_m3:
  fr: Le mètre cube produit revient à {cost_per_m3}.
  en: A cubic metre produced costs {cost_per_m3}.
estimate.per_m3_partial:
  fr: Sur cette base partielle, le mètre cube produit revient au moins à {cost_per_m3}.
  en: On this partial basis, a cubic metre produced costs at least {cost_per_m3}.
estimate.largest:
  fr: Le lot le plus lourd est « {lot:@lot} », avec {amount}.
  en: The largest lot is “{lot:@lot}”, at {amount}.
estimate.no_running:
  fr: Faute de prix de l’énergie, ni l’exploitation ni le mètre cube ne sont chiffrés.
  en: With no price of energy, neither the running cost nor the cubic metre is costed.
estimate.no_volume:
  fr: Faute de besoins annuels, le mètre cube n’est pas chiffré.
  en: With no annual demand, the cubic metre is not costed.
estimate.line.subtotal: {fr: Total des lots, en: Sum of the lots}
estimate.line.contingency: {fr: 'Imprévus, {contingency_pct:g}', en: 'Contingency, {contingency_pct:g}'}
estimate.line.tax: {fr: 'Taxes, {tax_pct:g}', en: 'Tax, {tax_pct:g}'}
estimate.line.total: {fr: Total, en: Total}
estimate.line.partial_total: {fr: Total partiel, en: Partial total}
estimate.uses:
  fr: L’eau potable et l’irrigation portent chacune leurs ouvrages, leur énergie et leur volume.
  en: Drinking water and irrigation each bear their own works, energy and volume.
estimate.worked_use: {fr: '{use:@use_title} : {=cubic_metre}.', en: '{use:@use_title}: {=cubic_metre}.'}
estimate.per_m3_of.drinking:
  fr: L’eau potable produite revient à {cost_per_m3}.
  en: The drinking water produced costs {cost_per_m3}.
estimate.per_m3_of.irrigation:
  fr: L’eau d’irrigation revient à {cost_per_m3}.
  en: Irrigation water costs {cost_per_m3}.
estimate.at_least:
  fr: Ces coûts sont des minimums, l’estimation étant partielle.
  en: Such a cost is a minimum, since the estimate is partial.
estimate.no_staff: {fr: Le personnel n’est pas compté., en: Staff is not counted.}
estimate.own_running:
  fr: Les autres charges sont celles que donne l’étude.
  en: Other costs are those that the study gives.
estimate.own_lives:
  fr: Un poste qui a sa propre durée de vie est amorti sur celle-ci.
  en: An item that has its own life is amortised over it.
estimate.discounted:
  fr: Une dépense différée compte pour sa valeur actualisée.
  en: A later outlay counts for its present value.
estimate.stages: {fr: Phasage, en: What to build when}
estimate.stages_text:
  fr: Tout ce qui n’est pas cité ci-dessous se construit dès la première année.
  en: All that is not listed below is built in the first year.
estimate.fuel:
  fr: Le kWh d’un groupe électrogène coûte le carburant qu’il brûle, soit {fuel_l_kwh:g} au prix du litre.
  en: 'A generator’s kWh costs the fuel that it burns: {fuel_l_kwh:g}, at the price of a litre.'
estimate.stages_pumps:
  fr: Les pompes d’une phase remplacent celles de la précédente.
  en: The pumps of a stage replace those of the one before.
lot.mains: {fr: Adduction, en: Mains}
lot.networks: {fr: Réseaux, en: Networks}
lot.earthworks: {fr: Terrassements, en: Earthworks}
lot.fittings: {fr: Appareils, en: Fittings}
lot.tanks: {fr: Réservoirs, en: Tanks}
lot.stations: {fr: Stations, en: Stations}
lot.protection: {fr: Protections, en: Protection}
lot.treatment: {fr: Traitement, en: Treatment}
lot.other: {fr: Divers, en: Other}
measure.m: {fr: m, en: m}
measure.m2: {fr: m², en: m²}
measure.m3: {fr: m³, en: m³}
measure.kw: {fr: kW, en: kW}
measure.each: {fr: u, en: no.}
measure.sum: {fr: forfait, en: sum}
measure.lps_m: {fr: L/s·m, en: L/s·m}
measure.kva: {fr: kVA, en: kVA}
measure.kwp: {fr: kWc, en: kWp}
pricing.unpriced: {fr: sans prix, en: unpriced}
pricing.indicative: {fr: prix indicatif, en: indicative price}
item.pipe: {fr: Conduite posée, en: Laid pipe}
item.pipe_supply: {fr: Fourniture de conduite, en: Supply of pipe}
item.pipe_laying: {fr: Pose de conduite, en: Pipe laying}
item.excavation: {fr: Déblai en terrain meuble, en: Excavation in soil}
item.rock_excavation: {fr: Déblai au rocher, en: Excavation in rock}
item.bedding: {fr: Lit de pose, en: Bedding}
item.surround: {fr: Enrobage en matériau d’apport, en: Surround in imported material}
item.backfill: {fr: Remblai, en: Backfill}
item.spoil: {fr: Évacuation des excédents, en: Spoil removal}
item.air_valve: {fr: Ventouse, en: Air valve}
item.drain_valve: {fr: Vidange, en: Drain}
item.isolation_valve: {fr: Vanne de sectionnement, en: Isolation valve}
item.check_valve: {fr: Clapet, en: Check valve}
item.regulating_valve: {fr: Vanne papillon de réglage, en: Regulating butterfly valve}
item.irrigation_outlet: {fr: Borne d’irrigation, en: Irrigation outlet}
item.road_crossing: {fr: Traversée de route, en: Road crossing}
item.rail_crossing: {fr: Traversée de voie ferrée, en: Railway crossing}
item.watercourse_crossing: {fr: Traversée de cours d’eau, en: Watercourse crossing}
item.other_crossing: {fr: Autre traversée, en: Other crossing}
item.tank: {fr: Réservoir, en: Tank}
item.elevated_tank: {fr: Réservoir surélevé, en: Elevated tank}
item.tank_pipework: {fr: Tuyauterie d’une cuve, en: Pipework of a cell}
item.pump: {fr: Groupes de pompage, en: Pump sets}
item.pumping_equipment: {fr: Équipement de pompage, en: Pumping equipment}
item.station: {fr: Local et électricité de station, en: Station building and electrics}
item.booster: {fr: Groupes de surpression, en: Booster sets}
item.soft_starter: {fr: Démarreur progressif, en: Soft starter}
item.pilot_line: {fr: Ligne pilote, en: Pilot line}
item.radio_link: {fr: Télétransmission du niveau, en: Level telemetry}
item.float_valve: {fr: Flotteur et pressostat, en: Float valve and pressure switch}
item.air_vessel: {fr: Réservoir d’air, en: Air vessel}
item.relief_valve: {fr: Soupape, en: Relief valve}
item.surge_tower: {fr: Cheminée d’équilibre, en: Surge tower}
item.flywheel: {fr: Volant d’inertie, en: Flywheel}
item.bypass: {fr: By-pass de pompe, en: Pump bypass}
item.valve_actuator: {fr: Motorisation de vanne, en: Valve actuator}
item.anode: {fr: Anode de magnésium, en: Magnesium anode}
item.rectifier: {fr: Poste à courant imposé, en: Impressed-current unit}
item.chlorinator: {fr: Poste de chloration, en: Chlorinator}
item.aerator: {fr: Aérateur, en: Aerator}
item.flocculator: {fr: Floculateur, en: Flocculator}
item.settler: {fr: Décanteur, en: Settling tank}
item.filter: {fr: Filtres, en: Filters}
item.contact_tank: {fr: Bâche de contact, en: Contact tank}
item.chlorine: {fr: 'Chlore, le kg', en: 'Chlorine, a kg'}
item.coagulant: {fr: 'Coagulant, le kg', en: 'Coagulant, a kg'}
item.thrust_block: {fr: Béton des butées, en: Concrete of thrust blocks}
item.anchor_block: {fr: Butée de té ou d’extrémité, en: Thrust block at a tee or an end}
item.network_valve: {fr: Vanne de réseau, en: Network valve}
item.washout: {fr: Purge d’extrémité, en: Washout at a dead end}
item.hydrant: {fr: Poteau d’incendie, en: Fire hydrant}
item.connection: {fr: Branchement, en: Service connection}
item.intake: {fr: Ouvrage de prise, en: Intake structure}
item.intake_pumps: {fr: 'Pompage d’eau brute, non dimensionné', en: 'Raw-water pumping, not sized'}
item.raw_water_main: {fr: Conduite d’eau brute posée, en: Laid raw-water main}
item.raw_water_link: {fr: 'Liaison d’eau brute, au forfait', en: 'Raw-water link, lump sum'}
item.riser: {fr: Colonne de refoulement, en: Riser}
item.speed_drive: {fr: Variateur de vitesse, en: Variable-speed drive}
item.unsized_stage: {fr: 'Étape de traitement, non dimensionnée', en: 'Treatment stage, not sized'}
item.transformer: {fr: Transformateur, en: Transformer}
item.generator: {fr: Groupe électrogène, en: Generator}
item.solar_array: {fr: Champ solaire et son contrôleur, en: Solar array with its controller}
item.fuel: {fr: Carburant, en: Fuel}
item.standpipe: {fr: Borne-fontaine, en: Standpipe}
item.orifice: {fr: Diaphragme de robinet, en: Tap orifice}
symbols.estimate:
  fr: 'Estimation : I investissement hors taxes ; A annuité ; Ce coût annuel d’exploitation ; V volume annuel.'
  en: 'Estimate: I capital before tax; A annuity; Ce annual running cost; V annual volume.'
note.indicative_estimate:
  fr: Une partie de l’estimation repose sur des prix indicatifs, en euros non convertis.
  en: Part of the estimate rests on indicative prices, in euros and not converted.
note.reagents_unpriced:
  fr: Un réactif sans prix n’est pas compris dans le coût d’exploitation.
  en: A reagent with no price is left out of the running cost.
note.network_fittings:
  fr: 'Les appareils des réseaux sont métrés par règle : une vanne à chaque départ et sur toutes les branches d’un
    nœud sauf la plus grosse, une butée à chaque nœud ramifié ou terminal, une purge à chaque extrémité sans borne
    d’irrigation. Les poteaux d’incendie éventuels sont comptés selon le linéaire, et les branchements selon la
    population de l’horizon de projet ou, à défaut, les nœuds qui consomment.'
  en: 'The networks’ fittings are measured by rule: a valve at each feed and on all the branches of a node but the
    largest, a block at each branching or end node, a washout at each dead end that has no irrigation outlet. Any
    hydrants are counted by length, and connections from the design year’s population or, failing that, from the
    nodes that draw water.'
note.no_source_works:
  fr: Les forages, puits et captages de source eux-mêmes sont supposés exister, et ne sont pas métrés.
  en: The boreholes, wells and spring works themselves are taken to exist, and are not measured.
note.source_works_in_extras:
  fr: Les forages, puits et captages ne sont comptés que s’ils figurent parmi les postes propres à l’étude.
  en: Boreholes, wells and spring works are counted only where they are among the study’s own lines.
use.drinking: {fr: eau potable, en: drinking water}
use.irrigation: {fr: irrigation, en: irrigation}
meter.main: {fr: adduction, en: main}
meter.intake: {fr: prise d’eau, en: intake}
meter.booster: {fr: surpresseur, en: booster}
meter.irrigation: {fr: irrigation, en: irrigation}
use_title.drinking: {fr: Eau potable, en: Drinking water}
use_title.irrigation: {fr: Irrigation, en: Irrigation}
stage.main: {fr: 'Conduite {id} : {length_m} en DN {dn}', en: 'Main {id}: {length_m} of DN {dn}'}
stage.pumps:
  fr: 'Pompes de la conduite {main} : {flow_lps} à {head_m:1}, {station.duty} + {station.standby} moteurs de
    {station.motor_kw:g}'
  en: 'Pumps of main {main}: {flow_lps} at {head_m:1}, {station.duty} + {station.standby} motors of
    {station.motor_kw:g}'
stage.last_pumps:
  fr: 'Pompes de la conduite {main} : {design_flow_lps} à {design_head_m:1}, {duty} + {standby} moteurs de
    {motor_kw:g}'
  en: 'Pumps of main {main}: {design_flow_lps} at {design_head_m:1}, {duty} + {standby} motors of {motor_kw:g}'
stage.cells:
  fr: 'Réservoir {id} : {count:cuve|cuves} de {cell_m3}'
  en: 'Tank {id}: {count:cell|cells} of {cell_m3}'
works.fittings_rule:
  fr: Une ventouse équipe chaque point haut, et il y en a une au moins tous les {air_valve_spacing_m:g} ; une
    vidange équipe chaque point bas ; une vanne de sectionnement, chaque extrémité et au moins tous les
    {isolation_spacing_m:g}.
  en: An air valve stands at each high point, and at least every {air_valve_spacing_m:g}; a drain at each low point;
    an isolation valve at each end, and at least every {isolation_spacing_m:g}.
treatment.raw:
  fr: 'L’eau {subjects:de-source} est livrée brute : son traitement est hors du projet.'
  en: 'The water of {subjects:le-source} is delivered raw: its treatment is outside the project.'
check.untreated: {fr: Eau brute, en: Raw water delivered}
check.untreated.over.finding:
  fr: 'Cette eau est livrée brute. Sa filière n’est donnée que pour mémoire : ni son coût, ni l’eau, ni la charge
    qu’elle prendrait ne sont comptés.'
  en: 'This water is delivered raw. Its train is given for the record only: neither its cost, nor the water or the
    head that it would take, is counted.'
check.untreated.over.cure:
  fr: Ne la distribuer que traitée, et vérifier que la cote d’arrivée est celle de l’entrée de l’usine.
  en: Supply it only once treated, and check that the inlet level is that of the plant.
