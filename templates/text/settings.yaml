setting.water.temperature_c: {fr: Température de l’eau, en: Water temperature}
setting.water.limits: {fr: Limites de qualité, en: Quality limits}
setting.water.ion_balance_tolerance_pct: {fr: Tolérance de la balance ionique, en: Tolerance on the ion balance}
setting.water.treatment.own_use_pct: {fr: Besoins propres de l’usine, en: The plant’s own use}
setting.water.treatment.flocculation_min: {fr: Durée de floculation, en: Flocculation time}
setting.water.treatment.settling_mh: {fr: Vitesse de décantation, en: Settling rate}
setting.water.treatment.filtration_mh: {fr: Vitesse de filtration, en: Filtration rate}
setting.water.treatment.aeration_mh: {fr: Charge de l’aérateur, en: Aerator loading}
setting.water.treatment.contact_min: {fr: Temps de contact du chlore, en: Chlorine contact time}
setting.water.treatment.prechlorine_mgl: {fr: Dose de préchloration, en: Pre-chlorination dose}
setting.water.treatment.coagulant_mgl: {fr: Dose de coagulant, en: Coagulant dose}
setting.water.treatment.chlorine_mgl: {fr: Dose de chlore, en: Chlorine dose}
setting.water.treatment.turbidity_ntu: {fr: Turbidité qui impose de filtrer, en: Turbidity that calls for filtration}
setting.water.treatment.suspended_solids_mgl:
  fr: Matières en suspension qui imposent de filtrer
  en: Suspended solids that call for filtration
setting.water.treatment.iron_mgl: {fr: Fer qui impose d’aérer, en: Iron that calls for aeration}
setting.water.treatment.manganese_mgl: {fr: Manganèse qui impose d’aérer, en: Manganese that calls for aeration}
setting.water.treatment.baffling_factor:
  fr: Part du séjour en réservoir comptée comme contact
  en: Share of a tank’s retention counted as contact
setting.water.treatment.aeration_head_m: {fr: Perte de charge de l’aération, en: Head taken by aeration}
setting.water.treatment.settling_head_m:
  fr: Perte de charge de la floculation et de la décantation
  en: Head taken by flocculation and settling
setting.water.treatment.filter_head_m:
  fr: Perte de charge des filtres et de la bâche de contact
  en: Head taken by the filters and the contact tank
setting.economics.interest_pct: {fr: Taux d’intérêt, en: Interest rate}
setting.economics.life_years: {fr: Durée d’amortissement, en: Amortisation period}
setting.economics.energy_price_per_kwh: {fr: Prix de l’énergie, en: Price of energy}
setting.economics.tariff.fixed_per_month: {fr: Redevance fixe mensuelle, en: Fixed monthly charge}
setting.economics.tariff.subscribed_per_kw_month:
  fr: Redevance mensuelle de puissance souscrite
  en: Monthly charge on subscribed power
setting.economics.tariff.drawn_per_kw_month:
  fr: Redevance mensuelle de puissance appelée
  en: Monthly charge on power drawn
setting.economics.tariff.subscribed_margin_pct:
  fr: Marge de la puissance souscrite
  en: Margin of subscribed power over that drawn
setting.economics.pump_efficiency_pct:
  fr: Rendement de pompage, pour le choix des diamètres
  en: Pumping efficiency, for the choice of sizes
setting.economics.equipment_price_per_lps_m: {fr: Prix de l’équipement de pompage, en: Price of pumping equipment}
setting.economics.stages: {fr: Dernière année de chaque phase, en: Last year of each stage}
setting.demand.horizons:
  fr: Horizons, le dernier étant celui du projet
  en: Horizons, the last being the design year
setting.demand.losses_pct: {fr: Pertes, en: Losses}
setting.demand.k_max_day: {fr: Coefficient du jour de pointe, en: Peak-day factor}
setting.demand.k_min_day: {fr: Coefficient du jour creux, en: Minimum-day factor}
setting.demand.alpha_max: {fr: Coefficient α, en: Factor α}
setting.demand.beta_by_population: {fr: Coefficient β selon la population, en: Factor β by population}
setting.demand.regime_tolerance_pct:
  fr: Écart toléré entre le régime et Kh
  en: Gap tolerated between the regime’s peak and Kh
setting.demand.thin_margin_pct: {fr: Marge de ressource jugée mince, en: Margin of resources deemed thin}
setting.demand.efficiency_pct: {fr: Rendement du réseau, en: Network efficiency}
setting.demand.peak_hour: {fr: Coefficient de pointe horaire, en: Hourly peak factor}
setting.adduction.catalogue: {fr: Catalogue des conduites, en: Catalogue of the mains}
setting.adduction.singular_loss_pct: {fr: Pertes singulières, en: Minor losses}
setting.adduction.velocity_ms: {fr: Vitesses admises, en: Velocities allowed}
setting.adduction.hours: {fr: Heures de marche, en: Running hours}
setting.adduction.max_parallel: {fr: 'Tuyaux en parallèle, au plus', en: Most pipes in parallel}
setting.adduction.ageing_mm_per_year: {fr: Vieillissement de la rugosité, en: Growth of roughness}
setting.adduction.ageing_years: {fr: Durée du vieillissement, en: Years of ageing}
setting.adduction.burial_m:
  fr: Passage toléré de la ligne piézométrique sous le terrain
  en: Dip of the grade line under the ground that only warns
setting.adduction.cavitation_index:
  fr: Indice de cavitation minimal d’une vanne
  en: Least cavitation index of a valve
setting.adduction.head_loss: {fr: Loi de perte de charge, en: Law of head loss}
setting.adduction.max_sections: {fr: 'Tronçons d’une conduite, au plus', en: Most sections in a main}
setting.adduction.min_section_m: {fr: Longueur minimale d’un tronçon, en: Shortest section}
setting.adduction.class_use_pct:
  fr: Part de la classe permise en régime permanent
  en: Share of the class that steady pressures may use
setting.adduction.surge_reserve_pct:
  fr: Part de la classe laissée au coup de bélier, s’il y a un choix
  en: Share of the class left to the surge, where there is a choice
setting.adduction.break_tank_cost:
  fr: Coût d’un brise-charge
  en: Cost of a break-pressure tank; without it they are only proposed
setting.adduction.break_tank_min: {fr: Séjour dans un brise-charge, en: Retention of a break-pressure tank}
setting.storage.fire_reserve_m3:
  fr: Réserve d’incendie d’un réservoir qui dessert une zone
  en: Fire reserve of a tank that serves a zone
setting.storage.standard_sizes_m3: {fr: Capacités normalisées, en: Standard sizes}
setting.storage.size_step_m3: {fr: Pas des capacités au-delà, en: Step of larger sizes}
setting.storage.control_margin_pct:
  fr: Marge laissée aux commandes, en part du volume journalier
  en: Room left to the controls, as a share of the day’s outflow
setting.storage.freeboard_m: {fr: Revanche, en: Freeboard}
setting.storage.overflow_head_m: {fr: Lame déversante du trop-plein, en: Head over the overflow}
setting.pumps.adjustment: {fr: Réglage, en: Adjustment}
setting.pumps.preferred_range_pct:
  fr: Plage conseillée, en part du débit optimal
  en: Preferred range, as a share of the best flow
setting.pumps.max_duty: {fr: 'Pompes en parallèle, au plus', en: Most duty pumps in parallel}
setting.pumps.max_series: {fr: 'Pompes en série, au plus', en: Most pumps in series}
setting.pumps.max_excess_pct:
  fr: Excès de hauteur ou de débit qui écarte un modèle
  en: Excess of head or flow that rules a model out
setting.pumps.max_trim_pct: {fr: Rognage maximal, en: Greatest trim}
setting.pumps.min_speed_pct: {fr: Vitesse minimale, en: Least speed}
setting.pumps.drive_efficiency_pct: {fr: Rendement d’un variateur, en: Efficiency of a variable-speed drive}
setting.pumps.motor_efficiency_pct: {fr: Rendement des moteurs, en: Motor efficiency}
setting.pumps.motor_margin_pct: {fr: Marge des moteurs, en: Motor margin}
setting.pumps.motor_sizes_kw: {fr: Puissances normalisées, en: Standard motor ratings}
setting.pumps.npsh_margin_m: {fr: Marge de NPSH, en: NPSH margin}
setting.pumps.submergence_m: {fr: Immersion minimale d’une pompe immergée, en: Least submergence of a submersible}
setting.pumps.generic_max_flow_lps: {fr: Débit maximal d’une pompe générique, en: Greatest flow of one generic pump}
setting.pumps.generic_suction_speed:
  fr: Vitesse spécifique d’aspiration d’une pompe générique
  en: Suction specific speed of a generic pump
setting.pumps.supply.power_factor: {fr: Facteur de puissance, en: Power factor}
setting.pumps.supply.margin_pct: {fr: Marge de l’alimentation, en: Margin of the power supply}
setting.pumps.supply.direct_start_ratio: {fr: Appel d’un démarrage direct, en: 'Starting ratio, direct on line'}
setting.pumps.supply.soft_start_ratio: {fr: Appel d’un démarrage progressif, en: 'Starting ratio, soft starter'}
setting.pumps.supply.transformer_overload:
  fr: Surcharge d’un transformateur au démarrage
  en: Overload of a transformer during a start
setting.pumps.supply.generator_overload:
  fr: Surcharge d’un groupe au démarrage
  en: Overload of a generator during a start
setting.pumps.supply.ratings_kva: {fr: Puissances normalisées, en: Standard ratings}
setting.pumps.supply.fuel_l_kwh: {fr: Consommation d’un groupe, en: Fuel of a generator}
setting.pumps.supply.irradiation_kwh_m2:
  fr: Irradiation journalière du mois le moins ensoleillé
  en: Daily irradiation of the least sunny month
setting.pumps.supply.performance_ratio:
  fr: Ratio de performance du champ solaire
  en: Performance ratio of a solar array
setting.pumps.supply.sun_hours: {fr: Heures de pompage solaire, en: Hours of solar pumping}
setting.transients.min_pressure_m: {fr: Pression minimale, en: Least pressure}
setting.transients.pump_stop: {fr: Arrêt des pompes, en: Pump stop}
setting.transients.polytropic: {fr: Exposant polytropique, en: Polytropic exponent}
setting.transients.water_height_m:
  fr: Eau d’un réservoir d’air, au-dessus du terrain
  en: Water in a vessel, above the ground
setting.transients.water_reserve_pct: {fr: Réserve d’eau d’un réservoir d’air, en: Water reserve of a vessel}
setting.transients.vessel_sizes_m3: {fr: Cuves normalisées, en: Standard vessels}
setting.transients.max_air_m3: {fr: Plus grand volume d’air essayé, en: Greatest air volume tried}
setting.transients.max_closure_s: {fr: Plus longue fermeture essayée, en: Longest closure tried}
setting.transients.max_tower_m: {fr: Plus haute cheminée essayée, en: Tallest tower tried}
setting.transients.max_air_valves: {fr: 'Ventouses essayées, au plus', en: Most air valves tried on a line}
setting.transients.direct_start_s: {fr: Durée d’un démarrage direct, en: Duration of a direct start}
setting.transients.reaches: {fr: Pas de calcul du plus long trajet, en: Reaches along the longest path}
setting.transients.young_modulus_gpa: {fr: Modules d’élasticité, en: Moduli of elasticity}
setting.transients.air_margin_pct: {fr: Marge d’air d’un réservoir dimensionné, en: Margin of air in a sized vessel}
setting.transients.least_inertia_pct:
  fr: Part retenue d’une inertie estimée
  en: Least share of an estimated inertia
setting.transients.min_closure_s: {fr: Plus courte fermeture d’une vanne, en: Quickest closure of a valve}
setting.distribution.catalogue: {fr: Catalogue des réseaux, en: Catalogue of the networks}
setting.distribution.pressure_m: {fr: Pressions admises, en: Pressures allowed}
setting.distribution.velocity_ms: {fr: Vitesses admises, en: Velocities allowed}
setting.distribution.fire.flow_lps: {fr: Débit d’incendie, en: Fire flow}
setting.distribution.fire.min_pressure_m: {fr: Pression minimale en incendie, en: Least pressure in a fire}
setting.distribution.fire.sizing:
  fr: Diamètres libres choisis aussi pour l’incendie
  en: Free sizes also chosen for the fire
setting.distribution.fire.min_dn: {fr: DN minimal sous poteau d’incendie, en: Least DN under a hydrant}
setting.distribution.simulated_h:
  fr: Durée simulée d’un réseau à zones
  en: Length of the run of a network with zones
setting.distribution.chlorine_mgl: {fr: Chlore au départ, en: Chlorine at the feeds}
setting.distribution.chlorine_decay_per_day: {fr: Décroissance du chlore, en: Chlorine decay}
setting.distribution.min_chlorine_mgl: {fr: Chlore minimal, en: Least chlorine}
setting.distribution.all_cases_up_to:
  fr: Tronçons au-delà desquels les cas sont sélectionnés
  en: Pipes past which cases are selected
setting.distribution.selected_cases: {fr: Cas sélectionnés, en: Cases selected}
setting.distribution.evaluations:
  fr: Combinaisons de diamètres essayées, au plus
  en: Combinations of sizes tried, at most
setting.distribution.seed: {fr: Numéro de la série d’essais de diamètres, en: Number of the series of trial sizes}
setting.irrigation.catalogue: {fr: Catalogue d’irrigation, en: Irrigation catalogue}
setting.irrigation.source.node: {fr: Nœud de tête, en: Source node}
setting.irrigation.source.head_m: {fr: Cote piézométrique en tête, en: Grade at the source}
setting.irrigation.source.level_m: {fr: Plan d’eau pompé, en: Water level pumped from}
setting.irrigation.source.yield_lps: {fr: Débit disponible pour l’irrigation, en: Flow available for irrigation}
setting.irrigation.source.shares:
  fr: Ressource partagée avec l’eau potable
  en: Source shared with the drinking water
setting.irrigation.specific_flow_lps_ha: {fr: Débit fictif continu, en: Specific flow}
setting.irrigation.use_ratio: {fr: Rendement d’utilisation, en: Use ratio}
setting.irrigation.quality_pct: {fr: Qualité de fonctionnement, en: Quality of service}
setting.irrigation.min_pressure_m: {fr: Pression aux bornes, en: Pressure at the outlets}
setting.irrigation.velocity_ms: {fr: Vitesses admises, en: Velocities allowed}
setting.irrigation.singular_loss_pct: {fr: Pertes singulières, en: Minor losses}
setting.irrigation.season_days: {fr: 'Saison, au débit fictif continu', en: 'Season, at the specific flow'}
setting.irrigation.draws: {fr: Tirages, en: Random draws}
setting.irrigation.seed: {fr: Numéro de la série de tirages, en: Number of the series of draws}
setting.irrigation.head_loss: {fr: Loi de perte de charge, en: Law of head loss}
setting.works.trench_margin_m: {fr: Surlargeur de chaque côté, en: Clearance on each side of a pipe}
setting.works.cover_m: {fr: Couverture, en: Cover}
setting.works.rock_cover_m: {fr: Couverture au rocher, en: Cover in rock}
setting.works.bed_m: {fr: Lit de pose, en: Bed}
setting.works.air_valve_spacing_m: {fr: Espacement maximal des ventouses, en: Greatest spacing of air valves}
setting.works.isolation_spacing_m:
  fr: Espacement maximal des sectionnements
  en: Greatest spacing of isolation valves
setting.works.least_relief_m: {fr: Relief minimal d’un point haut ou bas, en: Least relief of a high or low point}
setting.works.bends_deg: {fr: Coudes, en: Bends}
setting.works.disinfection_mgl: {fr: Chlore de désinfection, en: Chlorine for disinfection}
setting.works.allowable_stress_mpa: {fr: Contraintes admissibles, en: Allowable stresses}
setting.works.lift_stress_mpa: {fr: Contrainte de l’acier à la pose, en: Stress of steel while laying}
setting.works.lift_modulus_gpa: {fr: Module de l’acier à la pose, en: Modulus of steel while laying}
setting.works.steel_weight_knm3: {fr: Poids volumique de l’acier, en: Unit weight of steel}
setting.works.current_density_mam2: {fr: Densité de courant, en: Current density}
setting.works.max_anode_current_a: {fr: Courant maximal confié à des anodes, en: Greatest current left to anodes}
setting.works.anode_output_a: {fr: Courant d’une anode, en: Output of an anode}
setting.works.anode_mass_kg: {fr: Masse d’une anode, en: Mass of an anode}
setting.works.anode_efficiency_pct: {fr: Rendement d’une anode, en: Efficiency of an anode}
setting.works.anode_life_years: {fr: Durée minimale des anodes, en: Least life of the anodes}
setting.works.pipework_velocity_ms: {fr: Vitesse dans les tuyauteries, en: Velocity in pipework}
setting.works.drain_time_h: {fr: Durée de vidange d’une cuve, en: Time to drain a cell}
setting.works.fire_flow_lps: {fr: Débit de la prise d’incendie, en: Flow of the fire draw-off}
setting.works.max_starts_per_hour: {fr: 'Démarrages par heure, au plus', en: Most starts an hour}
setting.works.control_band_m: {fr: Marnage minimal de commande, en: Least control band}
setting.works.dry_run_margin_m: {fr: Garde contre le manque d’eau, en: Margin against dry running}
setting.works.pilot_line_up_to_m: {fr: Longueur maximale d’une ligne pilote, en: Longest pilot line}
setting.works.bends_per_km:
  fr: Coudes de 45° comptés par km, faute de tracé
  en: Bends of 45° allowed for a km, with no route
setting.works.soil_bearing_bar:
  fr: Pression admissible du sol contre une butée
  en: Bearing pressure of the soil behind a thrust block
setting.works.thrust_safety_factor: {fr: Coefficient de sécurité des butées, en: Safety factor of thrust blocks}
setting.works.surge_allowance_bar:
  fr: Forfait de coup de bélier non calculé
  en: Allowance for a surge that is not computed
setting.works.air_valve_loss_m: {fr: Dépression admise à une ventouse, en: Vacuum allowed at an air valve}
setting.works.hydrant_spacing_m:
  fr: Longueur de réseau par poteau d’incendie
  en: Length of network for each hydrant
setting.works.people_per_connection: {fr: Habitants par branchement, en: People for each connection}
setting.works.max_cover_m: {fr: Couverture maximale, en: Greatest cover}
setting.works.rising_slope_pct: {fr: Pente minimale en montée, en: Least slope where it rises}
setting.works.falling_slope_pct: {fr: Pente minimale en descente, en: Least slope where it falls}
setting.works.sheet_scale: {fr: 'Échelle des planches, 1/', en: 'Scale of the sheets, 1:'}
setting.estimate.supply_only: {fr: Catalogues en fourniture seule, en: Catalogues priced for supply alone}
setting.estimate.contingency_pct: {fr: Imprévus, en: Contingency}
setting.estimate.tax_pct: {fr: Taxes, en: Tax}
setting.estimate.maintenance_pct: {fr: Entretien annuel, en: Annual upkeep}
left_out.zones.migration_pct: {fr: 'Migration ({rows})', en: 'Migration ({rows})'}
left_out.zones.k_max_hour: {fr: 'Coefficient Kh ({rows})', en: 'Factor Kh ({rows})'}
left_out.zones.k_max_hour.value: {fr: α × β, en: α × β}
left_out.zones.regime: {fr: 'Régime horaire ({rows})', en: 'Hourly regime ({rows})'}
left_out.zones.regime.value: {fr: le plus proche de Kh, en: the nearest to Kh}
left_out.tanks.ground_m: {fr: 'Cote du terrain ({rows})', en: 'Ground level ({rows})'}
left_out.tanks.ground_m.value: {fr: celle du radier, en: that of the floor}
left_out.tanks.inlet_m: {fr: 'Cote d’arrivée ({rows})', en: 'Inlet level ({rows})'}
left_out.tanks.inlet_m.value: {fr: celle du trop-plein, en: the top water level}
left_out.tanks.cells: {fr: 'Cuves ({rows})', en: 'Cells ({rows})'}
left_out.tanks.existing_m3: {fr: 'Volume existant ({rows})', en: 'Existing volume ({rows})'}
left_out.tanks.fire_reserve_m3: {fr: 'Réserve d’incendie ({rows})', en: 'Fire reserve ({rows})'}
left_out.tanks.fire_reserve_m3.value:
  fr: la valeur générale s’il dessert une zone, sinon 0
  en: the general value if it serves a zone, else 0
left_out.mains.suction_loss_m: {fr: 'Perte à l’aspiration ({rows})', en: 'Suction loss ({rows})'}
left_out.mains.efficiency_pct: {fr: 'Rendement, en refoulement ({rows})', en: 'Efficiency, if pumped ({rows})'}
left_out.mains.efficiency_pct.value: {fr: la valeur générale, en: the general value}
left_out.stations.standby: {fr: 'Pompes de secours ({rows})', en: 'Standby pumps ({rows})'}
left_out.stations.suction_head_m:
  fr: Eau sur une pompe de surface ({rows})
  en: Water above a surface pump ({rows})
left_out.stations.inertia_kgm2: {fr: 'Inertie ({rows})', en: 'Inertia ({rows})'}
left_out.stations.inertia_kgm2.value: {fr: estimée d’après Thorley, en: estimated after Thorley}
left_out.stations.power: {fr: 'Alimentation électrique ({rows})', en: 'Power supply ({rows})'}
setting.distribution.min_dn: {fr: Plus petit diamètre choisi, en: Smallest size that may be chosen}
setting.distribution.head_loss: {fr: Loi de perte de charge, en: Law of head loss}
setting.distribution.max_gradient_m_km: {fr: Perte de charge linéaire maximale, en: Greatest gradient}
setting.distribution.sizes_per_pipe:
  fr: Diamètres par tronçon d’un réseau ramifié
  en: Sizes in a pipe of a branched network
setting.distribution.neck_cost_pct:
  fr: Surcoût admis pour supprimer les étranglements
  en: Extra cost allowed to remove constrictions
setting.distribution.taps.flow_lps: {fr: Débit d’un robinet, en: Flow of a tap}
setting.distribution.taps.head_m: {fr: Charge que demande un robinet, en: Head that a tap needs}
setting.distribution.taps.open_pct:
  fr: Part du temps où un robinet est ouvert
  en: Share of the time that a tap is open
setting.distribution.taps.quality_pct: {fr: Qualité de service des robinets, en: Quality of service of the taps}
setting.distribution.taps.draws: {fr: Tirages des robinets ouverts, en: Draws of open taps}
setting.operation.duration_days: {fr: Jours de pointe simulés, en: Peak days simulated}
setting.operation.outage_h: {fr: Durée d’un arrêt, en: Length of an outage}
setting.operation.fire_h: {fr: Durée d’un incendie, en: Length of a fire}
setting.operation.max_age_h: {fr: 'Âge maximal de l’eau, générique', en: 'Greatest age of the water, generic'}
setting.operation.flow_gap_pct: {fr: Écart admis sur les débits et les hauteurs, en: Gap allowed on flows and heads}
setting.operation.energy_gap_pct: {fr: Écart admis sur l’énergie, en: Gap allowed on energy}
setting.operation.swing_gap_pct: {fr: Écart admis sur le marnage, en: Gap allowed on a tank’s swing}
setting.operation.volume_gap_pct:
  fr: Écart admis sur les sorties journalières
  en: Gap allowed on the daily outflow
