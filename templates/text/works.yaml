works.title: {fr: Ouvrages et équipements, en: Works and equipment}
works.fittings: {fr: Appareils de ligne, en: Fittings along the mains}
works.fittings_text:
  fr: Une ventouse équipe chaque point haut, et il y en a une au moins tous les {air_valve_spacing_m:g} ; une
    vidange équipe chaque point bas ; une vanne de sectionnement, chaque extrémité et au moins tous les {isolation_spacing_m:g}.
    L’annexe {annex} les situe.
  en: An air valve stands at each high point, and at least every {air_valve_spacing_m:g}; a drain at each low
    point; an isolation valve at each end, and at least every {isolation_spacing_m:g}. Annex {annex} shows where.
works.fitting_places:
  fr: Aucune ventouse n’est placée en point bas ni dans une traversée. Un bout haut s’évente par son réservoir, mais
    non par le clapet d’une station.
  en: No air valve stands at a low point or in a crossing. A high end vents into its tank, but not through the check
    valve of a station.
works.fitting_junctions:
  fr: Les espacements et les points hauts et bas se comptent sur toute la ligne, à travers ses nœuds. Un simple
    raccord ne reçoit pas de vanne de sectionnement ; à un embranchement, chaque branche a la sienne.
  en: Spacings, and high and low points, are counted along the whole line, through its junctions. A plain joint gets
    no isolation valve; at a fork, each branch has its own.
works.surround:
  fr: Au rocher, un matériau fin d’apport enrobe le tuyau jusqu’à {surround_m:g} au-dessus de sa génératrice
    supérieure ; les déblais qu’il remplace sont évacués.
  en: In rock, imported fine material surrounds the pipe up to {surround_m:g} over its crown; the rock that it
    replaces is carted away.
works.crests:
  fr: 'Un coude convexe pousse vers le haut, où le sol ne le retient pas : il est sanglé à un massif qui le tient par
    son seul poids, à raison de {concrete_weight_knm3:g}. Le poids du tuyau, de l’eau et du remblai est négligé, et le
    massif est supposé hors nappe, sauf si ce poids volumique est déjaugé.'
  en: 'A bend at a crest pushes upwards, where no soil holds it: it is strapped to a block that holds it by weight
    alone, at {concrete_weight_knm3:g}. The weight of the pipe, the water and the backfill is left out, and the block
    is taken to be above the water table, unless that unit weight is a submerged one.'
works.worked_crest:
  fr: 'Sur {main}, à {block.chainage_m}, un coude de {block.angle_deg:g} reçoit {block.thrust_kn} à l’épreuve, dont
    {block.uplift_kn} vers le haut : {=crest_block}.'
  en: 'On {main}, at {block.chainage_m}, a bend of {block.angle_deg:g} takes {block.thrust_kn} under test, of which
    {block.uplift_kn} act upwards: {=crest_block}.'
works.radio_link:
  fr: Un flotteur ne convient pas si les pompes dépassent la classe contre une vanne fermée, ni derrière une station
    de traitement à surface libre. Au-delà de cette distance, le niveau est alors transmis par radio ou par réseau
    mobile, et les pompes s’arrêtent si la liaison est perdue.
  en: A float valve will not do where the pumps exceed the class against a shut valve, nor behind an open treatment
    plant. Past that distance, the level is then sent by radio or by a mobile network, and the pumps stop if the link
    is lost.
table.crests: {fr: Massifs poids des coudes convexes, en: Gravity blocks at crests}
column.uplift_kn: {fr: Vers le haut, en: Upwards}
column.surround_m3: {fr: Enrobage, en: Surround}
setting.works.surround_m: {fr: 'Enrobage au-dessus du tuyau, au rocher', en: 'Surround over the crown, in rock'}
setting.works.concrete_weight_knm3: {fr: Poids volumique du béton des butées, en: Unit weight of the blocks’ concrete}
protection.shut_off:
  fr: soupape limitant à {pressure_m:1} à vanne fermée
  en: relief valve holding {pressure_m:1} at shut-off
protection.shut_off_of: {fr: 'soupape {subjects:de-main}', en: 'relief valve of {subjects:le-main}'}
protection.surge_unknown: {fr: '{devices} ; coup de bélier non calculé', en: '{devices}; surge not computed'}
transients.relief:
  fr: 'Contre une vanne fermée, les pompes {subjects:de-main} dépasseraient la classe des tuyaux : le projet compte
    sur une soupape à leur station, qui évacue {flow_lps} sans dépasser {pressure_m:1}.'
  en: 'Against a shut valve, the pumps of {subjects:le-main} would exceed the class of the pipes: the design relies on
    a relief valve at their station, which passes {flow_lps} without exceeding {pressure_m:1}.'
sketch.relief: {fr: 'Soupape, {relief_m:1} au plus', en: 'Relief valve, {relief_m:1} at most'}
works.trenches: {fr: Tranchées, en: Trenches}
works.trenches_text:
  fr: La tranchée, à parois verticales, laisse {trench_margin_m:g} de chaque côté de chaque tuyau. La couverture
    est de {cover_m:g}, ou de {rock_cover_m:g} au rocher, et le lit de pose de {bed_m:g}. Les volumes sont en
    place, sans foisonnement.
  en: The trench has vertical sides, and leaves {trench_margin_m:g} on each side of each pipe. The cover is {cover_m:g},
    or {rock_cover_m:g} in rock, and the bed {bed_m:g}. Volumes are in place, without bulking.
works.strength: {fr: 'Résistance, épreuve et désinfection', en: 'Strength, test and disinfection'}
works.strength_text:
  fr: La pression de calcul est la plus forte du coup de bélier simulé et du refoulement contre une vanne fermée.
    L’épreuve lui ajoute 1 bar. Les poussées sont données sous la pression d’épreuve, pour des coudes de
    {bends_deg:g} ; elles s’exercent sur le diamètre intérieur, ou sur le diamètre extérieur d’un tuyau à
    emboîtement. Pour la désinfection, la conduite est remplie d’eau à {disinfection_mgl:g} de chlore.
  en: The design pressure is the greater of the simulated surge and of pumping against a shut valve. The test adds 1
    bar to it. Thrusts are given under the test pressure, for bends of {bends_deg:g}; they act on the bore, or on
    the outer diameter of a socketed pipe. For disinfection, the main is filled with water at {disinfection_mgl:g}
    of chlorine.
works.lift:
  fr: À la pose, un tronçon d’acier soudé peut être levé de {lift_m} sans dépasser {lift_stress_mpa:g}.
  en: While it is laid, a welded steel string may be lifted {lift_m} without exceeding {lift_stress_mpa:g}.
works.worked_trench:
  fr: 'Tranchée, largeur par profondeur par longueur : {=trench}.'
  en: 'Trench, width by depth by length: {=trench}.'
works.worked_hoop:
  fr: Sous {works.stressed.design_pressure_bar:2}, {=hoop}.
  en: Under {works.stressed.design_pressure_bar:2}, {=hoop}.
works.worked_thrust:
  fr: À l’épreuve, un coude de {angle_deg:g} reçoit {=thrust}.
  en: Under test, a bend of {angle_deg:g} takes {=thrust}.
works.cathodic: {fr: Protection cathodique, en: Cathodic protection}
works.cathodic_text:
  fr: L’acier revêtu est porté à −0,85 V par rapport à l’électrode Cu/CuSO₄, à raison de {current_density_mam2:g}.
    Jusqu’à {max_anode_current_a:g}, des anodes de magnésium de {anode_mass_kg:g}, débitant {anode_output_a:g}
    chacune, y suffisent ; au-delà, il faut un courant imposé. La résistivité du sol reste à mesurer.
  en: Coated steel is brought to −0.85 V against Cu/CuSO₄, at {current_density_mam2:g}. Up to {max_anode_current_a:g},
    magnesium anodes of {anode_mass_kg:g}, giving {anode_output_a:g} each, are enough; past that, an impressed
    current is needed. The soil’s resistivity remains to be measured.
works.pipework: {fr: Tuyauterie des réservoirs, en: Pipework of the tanks}
works.pipework_text:
  fr: Les tuyauteries sont dimensionnées pour {pipework_velocity_ms:g}, et le trop-plein pour la moitié ; la vidange
    vide une cuve en {drain_time_h:g}. L’arrivée porte le plus fort débit des conduites amont, et le départ la
    pointe des zones ou de leur réseau, si elle dépasse la plus forte sortie du bilan horaire.
  en: The pipework is sized for {pipework_velocity_ms:g}, and the overflow for half that; the drain empties a cell
    in {drain_time_h:g}. The inlet carries the greatest flow of the feeders, and the outlet the peak of the zones or
    of their network, where that is over the greatest outflow of the hourly balance.
works.control: {fr: Commande des stations, en: Control of the stations}
works.control_text:
  fr: Une station s’arrête quand son réservoir est plein, et repart quand il a baissé d’un marnage de volume V. Au
    débit Q, elle démarre donc au plus Q / (4 V) fois par heure, pour une limite de {max_starts_per_hour:g}. Elle
    s’arrête aussi quand son aspiration descend à la cote de manque d’eau. Une ligne pilote la relie à son réservoir
    jusqu’à {pilot_line_up_to_m:g} ; au-delà, un pressostat et un robinet à flotteur à fermeture lente la
    commandent, là où ils conviennent.
  en: A station stops when its tank is full, and starts again once it has fallen by a band of volume V. At a flow Q,
    it therefore starts at most Q / (4 V) times an hour, for a limit of {max_starts_per_hour:g}. It also stops when
    its suction falls to the dry-run level. A pilot line links it to its tank up to {pilot_line_up_to_m:g}; beyond
    that, a pressure switch and a slow-closing float valve control it, where they are suitable.
works.conclusion:
  fr: La pose demande {volume_m3:0} de déblais, {air:ventouse|ventouses|une} et {drains:vidange|vidanges|une} ; la
    plus forte épreuve se fait à {test_pressure_bar}.
  en: Laying takes {volume_m3:0} of excavation, {air:air valve|air valves|one} and {drains:drain|drains|one}; the
    highest test is at {test_pressure_bar}.
works.fitting_sizes:
  fr: Une vidange vide son tronçon, d’un point haut à l’autre, en {drain_time_h:g}. Une ventouse passe, sous
    {air_valve_loss_m:g} de dépression, le plus fort des débits de remplissage, de vidange et de coup de bélier.
    Toutes deux suivent la loi de l’orifice, de coefficient 0,6, et font au moins DN 50 sans dépasser la conduite.
    Les vannes de réglage sont des papillons.
  en: A drain empties its stretch, from summit to summit, in {drain_time_h:g}. An air valve passes, under a vacuum
    of {air_valve_loss_m:g}, the greatest of the flows of filling, draining and surge. Both follow the orifice law,
    with a coefficient of 0.6, and are at least DN 50 but never larger than the main. Regulating valves are
    butterfly valves.
works.blocks:
  fr: Chaque coude et chaque vanne de sectionnement reçoit une butée, dont la face reporte {thrust_safety_factor:g}
    fois la poussée sur un sol qui admet {soil_bearing_bar:g}, à confirmer par l’étude de sol. Sa profondeur est la
    moitié de son côté, et d’au moins 0,30 m. Des joints soudés ou verrouillés peuvent en dispenser.
  en: Each bend and each isolation valve gets a block, whose face passes {thrust_safety_factor:g} times the thrust
    to a soil that bears {soil_bearing_bar:g}, which the soil survey must confirm. It is half as deep as it is wide,
    and at least 0.30 m. Welded or restrained joints may make it unnecessary.
cathodic.anodes: {fr: anodes, en: anodes}
cathodic.impressed: {fr: courant imposé, en: impressed current}
reason.high_point: {fr: point haut, en: high point}
reason.low_point: {fr: point bas, en: low point}
reason.spacing: {fr: espacement, en: spacing}
reason.surge: {fr: coup de bélier, en: surge}
reason.end: {fr: extrémité, en: end}
reason.station: {fr: station, en: station}
reason.throttle: {fr: vannage des pompes, en: throttling of the pumps}
crossing.road: {fr: route, en: road}
crossing.rail: {fr: voie ferrée, en: railway}
crossing.watercourse: {fr: cours d’eau, en: watercourse}
crossing.other: {fr: autre, en: other}
symbols.works:
  fr: 'Ouvrages : σ contrainte ; p pression ; S section ; θ angle du coude ; F poussée, ou constante de Faraday
    ; γ poids volumique de l’acier ; j densité de courant ; De diamètre extérieur ; I courant ; M masse molaire
    ; z valence.'
  en: 'Works: σ stress; p pressure; S section; θ angle of the bend; F thrust, or Faraday’s constant; γ unit weight
    of steel; j current density; De outer diameter; I current; M molar mass; z valence.'
sources.works: {fr: 'Norme EN 805, pour la pression d’épreuve.', en: 'Standard EN 805, for the test pressure.'}
check.hoop: {fr: Contrainte de paroi, en: Hoop stress}
check.hoop.over.finding:
  fr: La contrainte atteint {value}, pour {limit} admissibles.
  en: The stress reaches {value}, for an allowable {limit}.
check.hoop.over.cure:
  fr: Épaissir la paroi, ou réduire la pression.
  en: Thicken the wall, or reduce the pressure.
check.starts: {fr: Démarrages par heure, en: Starts an hour}
check.starts.over.finding:
  fr: La station peut démarrer {value} fois par heure, pour une limite de {limit}.
  en: The station may start {value} times an hour, for a limit of {limit}.
check.starts.over.cure: {fr: Agrandir le réservoir d’arrivée., en: Enlarge the tank that it fills.}
check.shut_off: {fr: Pompes à vanne fermée, en: Pumps at shut-off}
check.shut_off.over.finding:
  fr: Contre une vanne fermée, les pompes portent la pression à {value}, pour une classe de {limit}.
  en: Against a shut valve, the pumps raise the pressure to {value}, for a class of {limit}.
check.shut_off.over.cure:
  fr: Prendre la classe supérieure ; ou arrêter les pompes sur le niveau du réservoir, et poser à la station une
    soupape qui maintienne la conduite dans sa classe.
  en: Use the next class up; or stop the pumps on the tank’s level, and fit at the station a relief valve that keeps
    the main within its class.
place.crest: {fr: coude convexe, en: bend at a crest}
place.bend: {fr: coude du tracé, en: bend of the route}
place.allowed_bend: {fr: coude forfaitaire, en: bend allowed for}
place.valve: {fr: vanne, en: valve}
note.bends_allowed:
  fr: Faute de tracé en plan, les coudes horizontaux {subjects:de-main} sont comptés forfaitairement.
  en: With no route in plan, the horizontal bends of {subjects:le-main} are an allowance.
note.shut_off_relieved:
  fr: 'Contre une vanne fermée, les pompes {subjects:de-main} dépassent la classe des tuyaux : le projet compte sur
    leur arrêt par le niveau du réservoir et sur une soupape à la station, tous deux au devis. La paroi et l’épreuve
    sont calculées sans cette soupape. Aucune vanne de ligne ne doit se fermer pompes en marche.'
  en: 'Against a shut valve, the pumps of {subjects:le-main} exceed the class of the pipes: the design relies on
    their being stopped by the tank’s level and on a relief valve at the station, both in the bill. The wall and the
    test are calculated without that valve. No line valve may be shut while the pumps run.'
note.air_valve_moved:
  fr: 'Sur {subjects:le-main}, une ventouse tomberait dans une traversée et en est écartée : le profil de la
    traversée doit y conduire l’air, et le coup de bélier est à revérifier s’il compte sur elle.'
  en: 'On {subjects:le-main}, an air valve would fall in a crossing and is kept out of it: the crossing must be
    graded to lead the air there, and the surge checked again if it relies on that valve.'
note.air_valve_gap:
  fr: Sur {subjects:le-main}, une traversée oblige à dépasser l’espacement des ventouses.
  en: On {subjects:le-main}, a crossing leaves the air valves further apart than their spacing.
note.crossings_undetailed:
  fr: 'Les traversées {subjects:de-main} sont figurées à la couverture courante : fourreau, surprofondeur et
    protection contre l’affouillement restent à étudier.'
  en: 'The crossings of {subjects:le-main} are drawn at the usual cover: sleeves, extra depth and protection from
    scour remain to be designed.'
note.suction_pit:
  fr: 'La régulation prend presque toute la hauteur {subjects:de-tank} : la cote de manque d’eau y est abaissée, et
    l’aspiration doit être placée dans un puisard.'
  en: 'Balancing takes nearly the whole depth of {subjects:le-tank}: the dry-run level is lowered there, and the
    suction must stand in a pit.'
note.narrow_band:
  fr: 'Les cotes de commande {subjects:de-tank} sont resserrées pour laisser son volume à la régulation : il y faut
    une sonde de niveau.'
  en: 'The control levels of {subjects:le-tank} are set closer, to leave the volume to balancing: they need a level
    sensor.'
estimate.numbers:
  fr: 'Les numéros sont ceux du bordereau des prix : des lignes qui relèvent du même prix ont le même.'
  en: 'The numbers are those of the price schedule: lines that take the same price share one.'
pumps.worked_greatest:
  fr: Au débit de projet ou dans les autres cas de marche, tous groupes en service, elle atteint au plus
    {greatest_shaft_kw:2}.
  en: At the design flow or in the other operating cases, with all duty pumps running, it reaches
    {greatest_shaft_kw:2} at most.
pumps.worked_motor:
  fr: Avec la marge, le moteur normalisé est de {motor_kw:g}.
  en: With the margin, the standard motor is {motor_kw:g}.
transients.loss_factors:
  fr: Les coefficients k donnent la perte à la sortie et à l’entrée de la cuve, en multiples de V² / (2 g) dans la
    conduite.
  en: The factors k give the loss out of the vessel and into it, as multiples of V² / (2 g) in the main.
distribution.least_velocity:
  fr: La vitesse minimale ne s’applique qu’en pointe.
  en: The least velocity applies only at the peak.
distribution.no_minor_losses: {fr: Les pertes singulières n’y sont pas comptées., en: Minor losses are not counted.}
distribution.taps_over_peak:
  fr: Son débit est celui des robinets ouverts ensemble ; il dépasse l’heure de pointe des zones, {peak_lps}.
  en: Its flow is that of the taps that are open together; it exceeds the zones’ peak hour, {peak_lps}.
irrigation.no_surge:
  fr: Le coup de bélier de ce réseau n’est pas calculé.
  en: The water hammer of this network is not studied.
