# What each check compares: its value, then its limit.
criterion.resources:
  fr: Débit de toutes les ressources, et besoin du jour de pointe.
  en: Yield of all the sources, against the peak day’s demand.
criterion.net_resources:
  fr: Débit net des ressources, et besoin du jour de pointe.
  en: Net yield of the sources, against the peak day’s demand.
criterion.regime:
  fr: Pointe du régime horaire, et coefficient de pointe de la zone.
  en: Peak of the hourly regime, against the zone’s peak factor.
criterion.peak_factor:
  fr: Habitants desservis, et plus petite population de la table de β.
  en: People served, against the least population in the table of β.
criterion.design_year:
  fr: Jour de pointe du dernier horizon, et plus fort jour de pointe de la période.
  en: Peak day of the last horizon, against the greatest of the period.
criterion.water_quality:
  fr: Nombre de paramètres analysés de l’eau brute au-delà d’une limite, ou dont le résultat n’est pas concluant.
  en: Number of the raw water’s analysed parameters that are past a limit, or whose result is inconclusive.
criterion.ion_balance:
  fr: Écart entre cations et anions, et sa tolérance.
  en: Gap between cations and anions, against its tolerance.
criterion.raw_water:
  fr: Débit exploitable, et eau brute prélevée, besoins de l’usine compris.
  en: Yield, against the raw water drawn, the plant’s own use included.
criterion.contact_time:
  fr: Temps d’action du chlore avant la distribution, et son minimum.
  en: Time that chlorine acts before supply, against its minimum.
criterion.untreated:
  fr: Nombre d’étapes de traitement laissées hors du projet.
  en: Number of treatment stages left out of the project.
criterion.yield:
  fr: Débit exploitable de la ressource, et plus fort débit prélevé.
  en: Yield of the source, against the greatest flow drawn.
criterion.continuity:
  fr: Débit qui arrive à une jonction, et débit qui en part.
  en: Flow that reaches a junction, against the flow that leaves it.
criterion.supply:
  fr: Apports possibles d’un réservoir, et ses sorties du jour de pointe.
  en: What a tank can receive, against its outflow on the peak day.
criterion.velocity:
  fr: Vitesse dans la conduite, et vitesse admise.
  en: Velocity in the main, against that allowed.
criterion.head:
  fr: Charge résiduelle en gravitaire ; sinon, plus petite hauteur de la ligne piézométrique sur le terrain.
  en: Residual head by gravity; otherwise, the least height of the grade line over the ground.
criterion.pressure_class:
  fr: Plus forte pression à l’arrêt ou au débit de projet, et classe du tuyau.
  en: Greatest pressure at rest or at the design flow, against the pipe’s class.
criterion.cavitation:
  fr: Indice de cavitation de la vanne, et seuil générique.
  en: Cavitation index of the valve, against a generic threshold.
criterion.stage_flow:
  fr: Débit pour lequel la conduite est posée, et celui d’une année antérieure à l’horizon de projet.
  en: Flow that the main is laid for, against that of a year before the design horizon.
criterion.laying: {fr: Nombre de défauts de couverture ou de pente., en: Number of faults of cover or of slope.}
criterion.variant:
  fr: Nombre d’obstacles à la variante détaillée.
  en: Number of obstacles to the variant detailed.
criterion.volume:
  fr: Capacité du réservoir, et volume requis.
  en: Capacity of the tank, against the volume required.
criterion.balancing:
  fr: Volume disponible pour la régulation, et celui du bilan horaire.
  en: Volume available for balancing, against that of the hourly balance.
criterion.duty:
  fr: Débit de la station réglée, et débit de projet ou fin de sa courbe.
  en: Flow of the adjusted station, against the design flow or the end of its curve.
criterion.npsh:
  fr: NPSH disponible, et NPSH requis majoré de sa marge, tous les groupes de service en marche.
  en: NPSH available, against that required plus its margin, with all duty pumps running.
criterion.lone_pump:
  fr: Puissance d’une pompe seule en marche, et son moteur, sans marge ; ou, s’ils sont en défaut, son NPSH ou son
    débit.
  en: Power of a pump running alone, against its motor, with no margin; or its NPSH or flow, if at fault.
criterion.surge_max:
  fr: Plus forte pression du coup de bélier, et classe du tuyau.
  en: Greatest surge pressure, against the pipe’s class.
criterion.surge_min:
  fr: Plus faible pression du coup de bélier, et pression minimale admise.
  en: Lowest surge pressure, against the least allowed.
criterion.start_up:
  fr: Pression extrême que le démarrage produit dans toutes les conduites reliées, et sa limite.
  en: Extreme pressure that the start causes in all the joined mains, against its limit.
criterion.closure:
  fr: Durée de fermeture de la vanne, et plus courte durée admise.
  en: Closing time of the valve, against the shortest allowed.
criterion.convergence:
  fr: Nombre d’instants où EPANET ne trouve pas d’équilibre.
  en: Number of times at which EPANET finds no balance.
criterion.connection:
  fr: Nombre de nœuds coupés de toute alimentation.
  en: Number of nodes cut off from every feed.
criterion.suction: {fr: Nombre de nœuds en pression négative., en: Number of nodes at negative pressure.}
criterion.pressure:
  fr: Pression extrême aux nœuds desservis, et pression admise.
  en: Extreme pressure at the nodes served, against that allowed.
criterion.network_velocity:
  fr: Vitesse extrême dans les tronçons, et vitesse admise.
  en: Extreme velocity in the pipes, against that allowed.
criterion.network_class:
  fr: Nombre de tronçons dont la pression dépasse la classe.
  en: Number of pipes whose pressure exceeds their class.
criterion.gradient:
  fr: Plus forte perte de charge linéaire, et sa limite.
  en: Greatest head-loss gradient, against its limit.
criterion.fire:
  fr: Débit disponible au nœud le plus faible, et débit d’incendie.
  en: Flow available at the weakest node, against the fire flow.
criterion.day:
  fr: Nombre d’instants où un nœud desservi manque d’eau.
  en: Number of times at which a node served has no water.
criterion.feed:
  fr: Cote d’alimentation du réseau, et niveaux du réservoir.
  en: Head at which the network is fed, against the tank’s levels.
criterion.chlorine:
  fr: Plus faible teneur en chlore aux nœuds, et son minimum.
  en: Least chlorine at the nodes, against its minimum.
criterion.delivery:
  fr: Part de la demande non servie, et sa tolérance.
  en: Share of the demand unserved, against its tolerance.
criterion.refill:
  fr: Nombre de réservoirs du réseau qui se vident ou baissent.
  en: Number of the network’s tanks that empty or fall.
criterion.pump_curve:
  fr: Nombre de pompes du réseau hors de leur courbe.
  en: Number of the network’s pumps that are off their curve.
criterion.model:
  fr: Nombre de données invraisemblables dans le modèle fourni.
  en: Number of implausible data in the model supplied.
criterion.tap_head:
  fr: Plus faible charge à un robinet, et charge qu’il demande.
  en: Least head at a tap, against the head that it needs.
criterion.tap_flow:
  fr: Premier décile du débit du robinet le plus faible, et moitié de son débit nominal.
  en: First decile of the weakest tap’s flow, against half its rated flow.
criterion.irrigation_head:
  fr: Cote piézométrique en tête, et plus basse cote qui dessert toutes les bornes.
  en: Grade at the source, against the lowest that serves every outlet.
criterion.irrigation_velocity:
  fr: Plus forte vitesse, et vitesse admise.
  en: Greatest velocity, against that allowed.
criterion.irrigation_service:
  fr: Part des ouvertures sans pression à la borne la plus faible, et part tolérée.
  en: Share of the weakest outlet’s openings that lack pressure, against that tolerated.
criterion.irrigation_class:
  fr: Plus forte pression statique, et classe du tuyau.
  en: Greatest static pressure, against the pipe’s class.
criterion.irrigation_source:
  fr: Débit laissé à l’irrigation, et son débit de pointe.
  en: Flow left for irrigation, against its peak flow.
criterion.hoop:
  fr: Contrainte dans la paroi sous la pression de calcul, et contrainte admissible.
  en: Wall stress at the design pressure, against that allowed.
criterion.shut_off:
  fr: Pression des pompes contre une vanne fermée, et classe du tuyau.
  en: Pressure of the pumps against a shut valve, against the pipe’s class.
criterion.starts:
  fr: Démarrages par heure au pire, et nombre admis.
  en: Starts an hour at worst, against the number allowed.
criterion.operation:
  fr: Marge du réservoir au plus bas de la simulation, ou sa baisse journalière.
  en: Margin of the tank at the lowest of the run, or its daily fall.
criterion.agreement:
  fr: Débit, hauteur ou énergie simulés, et valeur de projet ; le plus grand écart est donné.
  en: Simulated flow, head or energy, against the design’s; the widest gap is given.
criterion.swing:
  fr: Marnage simulé, et volume de régulation.
  en: Simulated swing, against the balancing volume.
criterion.water_age:
  fr: Âge de l’eau du réservoir à faible demande, et âge admis.
  en: Age of the tank’s water at low demand, against that allowed.
criterion.fire_storage:
  fr: Durée pendant laquelle le réservoir soutient l’incendie, et durée demandée ; ou pression, si elle manque.
  en: Time for which the tank sustains the fire, against that required; or the pressure, if short.
