column.client: {fr: Maître d’ouvrage, en: Client}
column.firm: {fr: Bureau d’études, en: Consultant}
column.revision: {fr: Révision, en: Revision}
column.date: {fr: Date, en: Date}
column.description: {fr: Objet, en: Description}
column.author: {fr: Établi par, en: Prepared by}
column.checked_by: {fr: Vérifié par, en: Checked by}
column.subject: {fr: Objet, en: Subject}
column.quantity_name: {fr: Grandeur, en: Quantity}
column.old: {fr: Avant, en: Before}
column.new: {fr: Après, en: After}
column.note: {fr: Remarque, en: Note}
column.remark: {fr: Remarque, en: Remark}
column.name: {fr: Nom, en: Name}
column.unit: {fr: Unité, en: Unit}
column.value: {fr: Valeur, en: Value}
column.limit: {fr: Limite, en: Limit}
column.status: {fr: État, en: Status}
column.check: {fr: Vérification, en: Check}
column.finding: {fr: Constat, en: Finding}
column.cure: {fr: Remède, en: Cure}
column.section: {fr: Domaine, en: Field}
column.setting_name: {fr: Hypothèse, en: Assumption}
column.origin: {fr: Origine, en: Origin}
column.kind: {fr: Nature, en: Kind}
column.type: {fr: Type, en: Type}
column.zone: {fr: Zone, en: Zone}
column.year: {fr: Année, en: Year}
column.population: {fr: Population, en: Population}
column.census_year: {fr: Recensement, en: Census}
column.growth_pct: {fr: Accroissement, en: Growth}
column.migration_pct: {fr: Migration, en: Migration}
column.dotation_lpd: {fr: Dotation, en: Allowance}
column.k_max_hour: {fr: Kh, en: Kh}
column.category: {fr: Catégorie, en: Category}
column.count: {fr: Nombre, en: Number}
column.from_year: {fr: À partir de, en: From}
column.source: {fr: Ressource, en: Source}
column.water_level_m: {fr: Plan d’eau, en: Water level}
column.yield_lps: {fr: Débit exploitable, en: Yield}
column.resources_lps: {fr: Ressources, en: Resources}
column.into: {fr: Livrée à, en: Delivered to}
column.domestic_m3d: {fr: Domestique, en: Domestic}
column.facilities_m3d: {fr: Équipements, en: Facilities}
column.losses_m3d: {fr: Pertes, en: Losses}
column.min_day_m3d: {fr: Jour creux, en: Minimum day}
column.average_m3d: {fr: Jour moyen, en: Average day}
column.max_day_m3d: {fr: Jour de pointe, en: Peak day}
column.max_day_lps: {fr: Jour de pointe, en: Peak day}
column.peak_lps: {fr: Heure de pointe, en: Peak hour}
column.balance_lps: {fr: Bilan, en: Balance}
column.sustainable_dotation_lpd: {fr: Dotation soutenable, en: Sustainable allowance}
column.regime: {fr: Régime, en: Regime}
column.regime_peak: {fr: Pointe du régime, en: Peak of the regime}
column.share_pct: {fr: Part du jour, en: Share of the day}
column.hour: {fr: Heure, en: Hour}
column.parameter: {fr: Paramètre, en: Parameter}
column.equivalents_meq_l: {fr: Équivalents, en: Equivalents}
column.acceptable_max: {fr: 'Acceptable, max.', en: 'Acceptable, max.'}
column.admissible_max: {fr: 'Admissible, max.', en: 'Admissible, max.'}
column.hardness_fr: {fr: Dureté, en: Hardness}
column.cations_meq_l: {fr: Cations, en: Cations}
column.anions_meq_l: {fr: Anions, en: Anions}
column.ion_balance_pct: {fr: Balance ionique, en: Ion balance}
column.delivered_lps: {fr: Débit livré, en: Flow delivered}
column.raw_lps: {fr: Eau brute, en: Raw water}
column.process: {fr: Étape, en: Stage}
column.rate_mh: {fr: Vitesse, en: Rate}
column.time_min: {fr: Séjour, en: Detention}
column.dose_mgl: {fr: Dose, en: Dose}
column.area_m2: {fr: Surface, en: Area}
column.volume_m3: {fr: Volume, en: Volume}
column.reagent_kgd: {fr: Réactif, en: Reagent}
column.lowest_level_m: {fr: Plus bas niveau, en: Lowest level}
column.delivery_level_m: {fr: Niveau d’arrivée, en: Arrival level}
column.lift_m: {fr: Hauteur géométrique, en: Lift}
column.power_kw: {fr: Puissance, en: Power}
column.main: {fr: Conduite, en: Main}
column.start: {fr: De, en: From}
column.end: {fr: À, en: To}
column.length_m: {fr: Longueur, en: Length}
column.hours: {fr: Heures, en: Hours}
column.volume_m3d: {fr: Volume, en: Volume}
column.flow_lps: {fr: Débit, en: Flow}
column.flow_m3h: {fr: Débit, en: Flow}
column.flow_origin: {fr: Origine du débit, en: Origin of flow}
column.catalogue: {fr: Catalogue, en: Catalogue}
column.site: {fr: Site, en: Site}
column.inflow_m3d: {fr: Apports, en: Inflow}
column.zones_m3d: {fr: Vers les zones, en: To zones}
column.onward_m3d: {fr: Transit, en: Passed on}
column.outflow_m3d: {fr: Sorties, en: Outflow}
column.price_per_kwh: {fr: Prix, en: Price}
column.dn: {fr: DN, en: DN}
column.size: {fr: DN, en: DN}
column.pipe_count: {fr: Tuyaux, en: Pipes}
column.bore_mm: {fr: Diamètre intérieur, en: Bore}
column.wall_mm: {fr: Épaisseur, en: Wall}
column.material: {fr: Matériau, en: Material}
column.pn_bar: {fr: PN, en: PN}
column.roughness_mm: {fr: Rugosité, en: Roughness}
column.price_per_m: {fr: Prix, en: Price}
column.velocity_ms: {fr: Vitesse, en: Velocity}
column.head_loss_m: {fr: Perte de charge, en: Head loss}
column.total_head_m: {fr: HMT, en: Total head}
column.residual_head_m: {fr: Charge résiduelle, en: Residual head}
column.max_pressure_m: {fr: Pression maximale, en: Highest pressure}
column.min_pressure_m: {fr: Pression minimale, en: Lowest pressure}
column.amortisation_cost: {fr: Amortissement, en: Amortisation}
column.energy_cost: {fr: Coût d’énergie, en: Energy cost}
column.annual_cost: {fr: Coût annuel, en: Annual cost}
column.relative_pct: {fr: Coût relatif, en: Relative cost}
column.verdict: {fr: Verdict, en: Verdict}
column.runner_up: {fr: Second choix, en: Runner-up}
column.runner_up_cost: {fr: Coût annuel du second, en: Runner-up’s annual cost}
column.extra_pct: {fr: Surcoût, en: Extra cost}
column.energy_price_per_kwh: {fr: Prix de l’énergie, en: Price of energy}
column.low_price_per_kwh: {fr: Choix stable de, en: Holds from}
column.high_price_per_kwh: {fr: jusqu’à, en: up to}
column.valve_loss_m: {fr: Charge dissipée, en: Head taken}
column.valve_k: {fr: K, en: K}
column.angle_deg: {fr: Angle, en: Angle}
column.cavitation_index: {fr: Indice de cavitation, en: Cavitation index}
column.chainage_m: {fr: Distance, en: Chainage}
column.level_m: {fr: Cote, en: Level}
column.variant: {fr: Variante, en: Variant}
column.retained_variant: {fr: Variante retenue, en: Retained variant}
column.pipe_cost: {fr: Conduites, en: Pipes}
column.equipment_cost: {fr: Équipement, en: Equipment}
column.tank_cost: {fr: Réservoirs, en: Tanks}
column.feasible: {fr: Réalisable, en: Feasible}
column.pumps: {fr: Pompes, en: Pumps}
column.protection: {fr: Protection, en: Protection}
column.tank: {fr: Réservoir, en: Tank}
column.serves: {fr: Dessert, en: Serves}
column.ground_m: {fr: Terrain, en: Ground}
column.floor_m: {fr: Radier, en: Floor}
column.top_m: {fr: Trop-plein, en: Top water}
column.inlet_m: {fr: Arrivée, en: Inlet}
column.greatest_outflow_lps: {fr: Plus forte sortie horaire, en: Greatest hourly outflow}
column.existing_m3: {fr: Existant, en: Existing}
column.balancing_m3: {fr: Régulation, en: Balancing}
column.balancing_pct: {fr: 'Régulation, en part du jour', en: 'Balancing, as a share of the day'}
column.autonomy_m3: {fr: Autonomie, en: Autonomy}
column.retention_m3: {fr: Séjour, en: Retention}
column.fire_m3: {fr: Incendie, en: Fire}
column.required_m3: {fr: Volume requis, en: Required}
column.to_build_m3: {fr: À construire, en: To build}
column.cells: {fr: Cuves, en: Cells}
column.cell_m3: {fr: Cuve neuve, en: New cell}
column.water_depth_m: {fr: Hauteur d’eau, en: Water depth}
column.diameter_m: {fr: Diamètre, en: Diameter}
column.fire_height_m: {fr: Hauteur incendie, en: Fire height}
column.fire_level_m: {fr: Cote incendie, en: Fire level}
column.wall_top_m: {fr: Haut du voile, en: Top of wall}
column.overflow_radius_m: {fr: Rayon du trop-plein, en: Overflow radius}
column.inflow_m3: {fr: Apport, en: Inflow}
column.zones_m3: {fr: Vers les zones, en: To zones}
column.onward_m3: {fr: Transit, en: Passed on}
column.net_m3: {fr: Différence, en: Difference}
column.running_m3: {fr: Cumul, en: Running sum}
column.design_flow_lps: {fr: Débit de projet, en: Design flow}
column.design_head_m: {fr: HMT de projet, en: Design head}
column.suction_level_m: {fr: Plan d’aspiration, en: Suction level}
column.suction_head_m: {fr: Eau sur la pompe, en: Water above pump}
column.model: {fr: Modèle, en: Model}
column.duty: {fr: En service, en: Duty}
column.arrangement: {fr: Couplage, en: Layout}
column.standby: {fr: Secours, en: Standby}
column.running_flow_lps: {fr: Débit, en: Flow}
column.running_head_m: {fr: HMT, en: Head}
column.efficiency_pct: {fr: Rendement, en: Efficiency}
column.motor_kw: {fr: Moteur, en: Motor}
column.energy_kwh: {fr: Énergie, en: Energy}
column.free_flow_lps: {fr: Débit libre, en: Free flow}
column.free_head_m: {fr: HMT libre, en: Free head}
column.alone_flow_lps: {fr: 'Débit, seule', en: 'Flow, alone'}
column.alone_head_m: {fr: 'HMT, seule', en: 'Head, alone'}
column.adjustment: {fr: Réglage, en: Adjustment}
column.best_flow_pct: {fr: Part du débit optimal, en: Share of best flow}
column.method: {fr: Moyen, en: Method}
column.setting: {fr: Valeur, en: Setting}
column.head_m: {fr: Cote piézométrique, en: Hydraulic grade}
column.atmospheric_m: {fr: Pression atmosphérique, en: Air pressure}
column.suction_loss_m: {fr: Perte à l’aspiration, en: Suction loss}
column.npsh_available_m: {fr: NPSH disponible, en: NPSH available}
column.npsh_required_m: {fr: NPSH requis, en: NPSH required}
column.setting_depth_m: {fr: Profondeur de calage, en: Setting depth}
column.pump_count: {fr: Groupes, en: Sets}
column.pump_flow_lps: {fr: Débit unitaire, en: Flow of each}
column.pump_head_m: {fr: HMT, en: Head}
column.speed_rpm: {fr: Vitesse, en: Speed}
column.stages: {fr: Étages, en: Stages}
column.specific_speed: {fr: ns, en: ns}
column.least_efficiency_pct: {fr: Rendement minimal, en: Least efficiency}
column.young_modulus_gpa: {fr: E, en: E}
column.wave_speed_ms: {fr: Célérité, en: Wave speed}
column.joukowsky_m: {fr: Joukowsky, en: Joukowsky}
column.round_trip_s: {fr: 2L/a, en: 2L/a}
column.reaches: {fr: Pas de calcul, en: Reaches}
column.adjustment_pct: {fr: Célérité ajustée de, en: Speed adjusted by}
column.bare_max_m: {fr: 'Max., sans protection', en: 'Max., unprotected'}
column.bare_min_m: {fr: 'Min., sans protection', en: 'Min., unprotected'}
column.cavity_at_m: {fr: Colonne rompue à, en: Column parts at}
column.protected_max_m: {fr: 'Max., protégée', en: 'Max., protected'}
column.protected_min_m: {fr: 'Min., protégée', en: 'Min., protected'}
column.min_at_m: {fr: Min. atteint à, en: Min. reached at}
column.class_m: {fr: Classe, en: Class}
column.max_head_m: {fr: Cote max. à l’appareil, en: Max. head at device}
column.min_head_m: {fr: Cote min. à l’appareil, en: Min. head at device}
column.imposed: {fr: Imposée, en: Imposed}
column.direct_start_safe: {fr: Démarrage direct sûr, en: Direct start safe}
column.start_ramp_s: {fr: Rampe, en: Ramp}
column.device: {fr: Protection, en: Protection}
column.air_m3: {fr: Volume d’air, en: Air volume}
column.air_min_m3: {fr: 'Air, min.', en: 'Air, min.'}
column.air_max_m3: {fr: 'Air, max.', en: 'Air, max.'}
column.vessel_m3: {fr: Cuve, en: Vessel}
column.closure_s: {fr: Fermeture, en: Closure}
column.polytropic: {fr: n, en: n}
column.nozzle_mm: {fr: Tuyère, en: Nozzle}
column.branch_mm: {fr: Tubulure, en: Branch}
column.k_out: {fr: k sortant, en: k out}
column.k_in: {fr: k entrant, en: k in}
column.pump_stop: {fr: Arrêt, en: Stop}
column.admitted_lps: {fr: Air admis, en: Air admitted}
column.pocket_m3: {fr: Poche d’air, en: Air pocket}
column.time_s: {fr: Temps, en: Time}
column.time_h: {fr: Temps, en: Time}
column.open_pct: {fr: Ouverture, en: Open}
column.travel_mm: {fr: Course, en: Travel}
column.event: {fr: Événement, en: Event}
column.concerned: {fr: Sur, en: 'On'}
column.duration_s: {fr: Durée simulée, en: Time simulated}
column.node: {fr: Nœud, en: Node}
column.pipe: {fr: Tronçon, en: Pipe}
column.cost: {fr: Coût, en: Cost}
column.sized: {fr: Calculée, en: Sized}
column.demand_lps: {fr: Demande, en: Demand}
column.pressure_m: {fr: Pression, en: Pressure}
column.peak_pressure_m: {fr: Pression en pointe, en: Pressure at peak}
column.available_lps: {fr: Débit disponible, en: Flow available}
column.limiting_node: {fr: Nœud limitant, en: Limiting node}
column.fire_pressure_m: {fr: Pression sous le débit d’incendie, en: Pressure at the fire flow}
column.unserved_lps: {fr: Demande non servie, en: Demand unserved}
column.unserved_pct: {fr: Part de la demande, en: Share of demand}
column.closing_pipe: {fr: Maille fermée par, en: Loop closed by}
column.closure_m: {fr: Écart de fermeture, en: Closure error}
column.age_h: {fr: Âge, en: Age}
column.chlorine_mgl: {fr: Chlore, en: Chlorine}
column.outlets: {fr: Bornes, en: Outlets}
column.clement_lps: {fr: Clément, en: Clément}
column.laid: {fr: Diamètres posés, en: Sizes laid}
column.source_head_m: {fr: Cote piézométrique en tête, en: Grade at the source}
column.area_ha: {fr: Surface, en: Area}
column.outlet_lps: {fr: Débit de la borne, en: Outlet’s flow}
column.shortage_pct: {fr: Manque de pression, en: Lacks pressure}
column.air_valve: {fr: Ventouses, en: Air valves}
column.drain_valve: {fr: Vidanges, en: Drains}
column.isolation_valve: {fr: Vannes de sectionnement, en: Isolation valves}
column.check_valve: {fr: Clapets, en: Check valves}
column.regulating_valve: {fr: Vannes de réglage, en: Regulating valves}
column.fitting: {fr: Appareil, en: Fitting}
column.reason: {fr: Motif, en: Reason}
column.outer_mm: {fr: Diamètre extérieur, en: Outer diameter}
column.width_m: {fr: Largeur, en: Width}
column.depth_m: {fr: Profondeur, en: Depth}
column.excavation_m3: {fr: Déblai meuble, en: Soil dug}
column.rock_m3: {fr: Déblai rocheux, en: Rock dug}
column.bedding_m3: {fr: Lit de pose, en: Bedding}
column.backfill_m3: {fr: Remblai, en: Backfill}
column.spoil_m3: {fr: Excédent, en: Spoil}
column.design_pressure_bar: {fr: Pression de calcul, en: Design pressure}
column.hoop_mpa: {fr: Contrainte, en: Hoop stress}
column.allowable_mpa: {fr: Admissible, en: Allowable}
column.test_pressure_bar: {fr: Épreuve, en: Test}
column.thrusts_kn: {fr: Poussées sur les coudes, en: Thrusts on bends}
column.thrust_kn: {fr: Poussée, en: Thrust}
column.chlorine_kg: {fr: Chlore, en: Chlorine}
column.surface_m2: {fr: Surface, en: Surface}
column.current_a: {fr: Courant, en: Current}
column.anodes: {fr: Anodes, en: Anodes}
column.mass_kg: {fr: Masse, en: Mass}
column.life_years: {fr: Durée, en: Life}
column.inlet_dn: {fr: 'Arrivée, DN', en: 'Inlet, DN'}
column.outlet_dn: {fr: 'Départ, DN', en: 'Outlet, DN'}
column.overflow_dn: {fr: 'Trop-plein, DN', en: 'Overflow, DN'}
column.drain_dn: {fr: 'Vidange, DN', en: 'Drain, DN'}
column.bypass_dn: {fr: 'By-pass, DN', en: 'Bypass, DN'}
column.fire_dn: {fr: 'Incendie, DN', en: 'Fire, DN'}
column.draw_off_m: {fr: Prise normale, en: Normal draw-off}
column.fire_draw_off_m: {fr: Prise d’incendie, en: Fire draw-off}
column.start_m: {fr: Marche, en: Start}
column.stop_m: {fr: Arrêt, en: Stop}
column.dry_run_m: {fr: Manque d’eau, en: Dry run}
column.band_m3: {fr: Marnage, en: Band}
column.starts_per_hour: {fr: Démarrages par heure, en: Starts an hour}
column.link: {fr: Liaison, en: Link}
column.pipe_m: {fr: Axe de la conduite, en: Pipe axis}
column.slope_pct: {fr: Pente, en: Slope}
column.lot: {fr: Lot, en: Lot}
column.label: {fr: Désignation, en: Item}
column.work: {fr: Ouvrage, en: Works}
column.quantity: {fr: Quantité, en: Quantity}
column.unit_price: {fr: Prix unitaire, en: Unit price}
column.amount: {fr: Montant, en: Amount}
column.unpriced: {fr: Postes sans prix, en: Unpriced items}
column.total: {fr: Total, en: Total}
column.reagent_cost: {fr: Réactifs, en: Reagents}
column.maintenance_cost: {fr: Entretien, en: Upkeep}
column.running_cost: {fr: Exploitation, en: Running cost}
column.annual_running_cost: {fr: Exploitation, en: Running cost}
column.yearly_m3: {fr: Volume annuel, en: Annual volume}
column.cost_per_m3: {fr: Coût du m³, en: Cost of a m³}
column.acceptable_low: {fr: 'Acceptable, min.', en: 'Acceptable, min.'}
column.admissible_low: {fr: 'Admissible, min.', en: 'Admissible, min.'}
column.case: {fr: Cas déterminant, en: Governing case}
column.margin: {fr: Marge, en: Margin}
column.greatest_loss_m: {fr: Plus forte perte, en: Greatest loss}
column.nominal_energy_kwh: {fr: Énergie de comparaison, en: Energy compared}
column.nominal_efficiency_pct: {fr: Rendement forfaitaire, en: Nominal efficiency}
column.drive_efficiency_pct: {fr: Moteur et variateur, en: Motor and drive}
column.greatest_flow_lps: {fr: Plus fort débit, en: Greatest flow}
column.greatest_shaft_kw: {fr: Plus forte puissance à l’arbre, en: Greatest shaft power}
column.operating_case: {fr: Cas de marche, en: Operating case}
column.shaft_kw: {fr: Puissance à l’arbre, en: Shaft power}
column.inertia_kgm2: {fr: Inertie, en: Inertia}
column.least_inertia_kgm2: {fr: Plus faible inertie essayée, en: Least inertia tried}
column.least_closure_s: {fr: Plus courte fermeture admise, en: Quickest closure allowed}
column.air_greatest_m3: {fr: 'Air, au plus', en: 'Air, at most'}
column.nozzle_origin: {fr: Origine de la tuyère, en: Origin of the nozzle}
column.jet_ratio: {fr: Rapport de jet, en: Jet ratio}
column.highest_case: {fr: Pression maximale, en: Highest pressure}
column.lowest_case: {fr: Pression minimale, en: Lowest pressure}
column.running_h: {fr: Marche par jour, en: 'Running, a day'}
column.own_use_pct: {fr: Besoins de l’usine, en: Plant’s own use}
column.net_lps: {fr: Débit net, en: Net yield}
column.net_balance_lps: {fr: Bilan net, en: Net balance}
column.plant_head_m: {fr: Perte de charge de la filière, en: Head lost in the plant}
column.plant_inlet_m: {fr: Cote d’entrée de l’usine, en: Plant’s inlet level}
column.contact_min: {fr: Temps de contact, en: Contact time}
column.drawn_kw: {fr: Puissance appelée, en: Power drawn}
column.installed_kw: {fr: Moteurs installés, en: Motors installed}
column.place: {fr: Emplacement, en: Place}
column.block_count: {fr: Nombre, en: Number}
column.air_valve_dn: {fr: DN des ventouses, en: Air valves’ DN}
column.drain_valve_dn: {fr: DN des vidanges, en: Drains’ DN}
column.fire_lps: {fr: Débit d’incendie, en: Fire flow}
column.use: {fr: Usage, en: Use}
column.station: {fr: Station, en: Station}
column.capital_cost: {fr: Investissement hors taxes, en: Capital before tax}
column.peak_energy_kwh: {fr: Année de jours de pointe, en: Year of peak days}
column.average_energy_kwh: {fr: Année moyenne, en: Average year}
column.full_annual_cost: {fr: Coût annuel complet, en: Full annual cost}
column.start_max_m: {fr: 'Max., aux démarrages', en: 'Max., at start-up'}
column.standing_m3: {fr: Volume au plus bas, en: Volume at its lowest}
column.plant_lps: {fr: Débit de dimensionnement, en: Flow sized for}
column.coefficient: {fr: Rugosité, en: Roughness}
column.existing: {fr: Existant, en: Existing}
column.twin_dn: {fr: DN du doublement, en: DN of the twin}
column.setting_m: {fr: Consigne aval, en: Setting}
column.zone_head_m: {fr: Cote de l’étage, en: Head of the zone}
column.node_count: {fr: Nœuds, en: Nodes}
column.max_velocity_ms: {fr: Vitesse maximale, en: Greatest velocity}
column.warning: {fr: Avertissement, en: Warning}
column.first_h: {fr: Dès, en: From}
column.step_count: {fr: Pas de temps, en: Time steps}
column.exact: {fr: Optimum prouvé, en: Optimum proven}
column.growth_law: {fr: Loi de croissance, en: Law of growth}
column.retained_law: {fr: Loi retenue, en: Law retained}
column.arithmetic: {fr: Arithmétique, en: Arithmetic}
column.incremental: {fr: Accroissements successifs, en: Incremental}
column.geometric: {fr: Géométrique, en: Geometric}
column.other_uses_pct: {fr: Autres usages, en: Other uses}
column.other_m3d: {fr: Autres usages, en: Other uses}
column.supply_h: {fr: Durée de distribution, en: Hours of supply}
column.served_pct: {fr: Taux de desserte, en: Coverage}
column.served: {fr: Desservis, en: Served}
column.consumed_m3d: {fr: Consommation, en: Consumption}
column.hazen_williams_c: {fr: C de Hazen-Williams, en: Hazen-Williams C}
column.strickler_k: {fr: K de Strickler, en: Strickler K}
column.present_cost: {fr: Coût actualisé, en: Present cost}
column.start_year: {fr: Début, en: Start}
column.last_year: {fr: Fin, en: End}
column.paid_head_m: {fr: Hauteur, en: Head}
column.first_kwh: {fr: 'Énergie, première année', en: 'Energy, first year'}
column.last_kwh: {fr: 'Énergie, dernière année', en: 'Energy, last year'}
column.present_energy_cost: {fr: Énergie actualisée, en: Present cost of energy}
column.power: {fr: Alimentation, en: Supply}
column.running_kva: {fr: En marche, en: Running}
column.start_ratio: {fr: Appel au démarrage, en: Starting ratio}
column.starting_kva: {fr: Au démarrage, en: At the start}
column.needed_kva: {fr: Nécessaire, en: Needed}
column.rating_kva: {fr: Retenue, en: Rating}
column.fuel_lpd: {fr: 'Carburant, jour de pointe', en: 'Fuel, peak day'}
column.array_kwp: {fr: Puissance crête, en: Peak power}
column.day_share_pct: {fr: Part du jour, en: Share of the day}
column.dead_pct: {fr: Volume mort, en: Dead volume}
column.reserve_h: {fr: Réserve, en: Reserve}
column.autonomy_h: {fr: Autonomie, en: Autonomy}
column.retention_min: {fr: Séjour, en: Retention}
column.imposed_m3: {fr: Volume imposé, en: Volume imposed}
column.working_m3: {fr: Avec volume mort et réserve, en: With dead volume and reserve}
column.present_amount: {fr: Montant actualisé, en: Present value}
column.cost_per_year: {fr: Coût annuel, en: Cost a year}
column.other_cost: {fr: Autres charges, en: Other costs}
column.taps: {fr: Robinets, en: Taps}
column.spare_m: {fr: Charge en trop, en: Spare head}
column.orifice_mm: {fr: Diaphragme, en: Orifice}
column.least_lps: {fr: Débit minimal, en: Least flow}
column.low_lps: {fr: Premier décile, en: First decile}
column.median_lps: {fr: Médiane, en: Median}
column.high_lps: {fr: Dernier décile, en: Last decile}
column.with_fire_lps: {fr: Débit avec incendie, en: Flow with a fire}
column.daily_kwhd: {fr: Énergie du jour de pointe, en: Peak day’s energy}
column.from_m: {fr: De, en: From}
column.to_m: {fr: À, en: To}
column.start_head_m: {fr: Cote au départ, en: Head at its start}
column.end_m: {fr: Cote d’arrivée, en: Level at its end}
column.tank_m3: {fr: Brise-charge aval, en: Tank at its end}
column.stroke_s: {fr: Course complète, en: Full stroke}
column.invert_m: {fr: Fil d’eau, en: Invert}
column.capacity_m3: {fr: Capacité, en: Capacity}
column.lowest_m: {fr: Hauteur minimale, en: Least depth}
column.highest_m: {fr: Hauteur maximale, en: Greatest depth}
column.spare_m3: {fr: Marge au plus bas, en: Least margin}
column.change_m3d: {fr: Variation journalière, en: Daily change}
column.reserve_at_h: {fr: En défaut après, en: Short after}
column.empty_at_h: {fr: Vide après, en: Empty after}
column.daily_starts: {fr: Démarrages, en: Starts}
column.most_starts: {fr: Maximum par heure, en: Most in an hour}
column.energy_kwhd: {fr: Énergie, en: Energy}
column.daily_cost: {fr: Coût hors abonnement, en: Cost of the energy alone}
column.memo_lps: {fr: Débit de projet, en: Design flow}
column.model_lps: {fr: Débit simulé, en: Simulated flow}
column.memo_head_m: {fr: HMT de projet, en: Design head}
column.model_head_m: {fr: HMT simulée, en: Simulated head}
column.memo_kwh_m3: {fr: Énergie de projet, en: Design energy}
column.model_kwh_m3: {fr: Énergie simulée, en: Simulated energy}
column.agrees: {fr: Concorde, en: Agrees}
column.swing_m3: {fr: Marnage simulé, en: Simulated swing}
column.allowed_m3: {fr: Écart admis, en: Gap allowed}
column.settled: {fr: Stabilisé, en: Settled}
column.start_h: {fr: Heure de début, en: Starts at}
column.lasts_h: {fr: Durée tenue, en: Held for}
column.left_m3: {fr: Volume restant, en: Volume left}
column.lost: {fr: Hors service, en: Out of service}
column.dry_after_h: {fr: Interrompue après, en: Dry after}
column.x_m: {fr: Abscisse, en: Easting}
column.y_m: {fr: Ordonnée, en: Northing}
column.lon_deg: {fr: Longitude, en: Longitude}
column.lat_deg: {fr: Latitude, en: Latitude}
column.route: {fr: Tracé, en: Route}
column.layer: {fr: Couche, en: Layer}
column.terrain: {fr: Modèle de terrain, en: Terrain model}
column.counted: {fr: Part comptée, en: Share counted}
column.leg_min: {fr: Durée, en: Time}
column.inflow_lps: {fr: Arrivée, en: Inflow}
column.outflow_lps: {fr: Départ, en: Outflow}
column.requirement: {fr: Règle, en: Rule}
column.criterion: {fr: Objet de la comparaison, en: What is compared}
column.price_number: {fr: N°, en: No.}
column.link_count: {fr: Tronçons, en: Pipes}
column.block_area: {fr: Face d’une butée, en: Face of one block}
column.block_volume: {fr: 'Béton, en tout', en: Concrete in all}
column.kept_m: {fr: Hauteur de la prise, en: Height of the draw-off}
