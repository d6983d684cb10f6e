operation.title: {fr: Fonctionnement d’ensemble, en: The scheme in operation}
operation.week: {fr: Les jours de pointe, en: The peak days}
operation.comparison: {fr: Confrontation au dimensionnement, en: Comparison with the design}
operation.other_days: {fr: Faible demande et incendie, en: Low demand and fire}
operation.outages: {fr: Ouvrages hors service, en: Works out of service}
operation.method:
  fr: Les chapitres précédents dimensionnent les ouvrages un à un. EPANET, dont le calcul est indépendant, les fait
    ici fonctionner ensemble pendant {days} jours de pointe. Le modèle, joint au dossier, reprend les courbes
    réglées des pompes, les conduites, les vannes et les réservoirs, dont les cuves sont réunies en une seule.
    Chaque réservoir part, à minuit, du niveau de son bilan horaire.
  en: The earlier chapters size the works one by one. EPANET, whose calculation is independent, runs them together
    here for {days} peak days. The model, which comes with the dossier, holds the pumps’ adjusted curves, the mains,
    the valves and the tanks, whose cells are merged into one. Each tank starts, at midnight, from the level of its
    hourly balance.
operation.controls:
  fr: Un réservoir est en défaut s’il se vide, s’il entame sa réserve d’incendie, ou s’il baisse chaque jour sans
    plus se remplir, à {volume_gap_pct:g} près de ses sorties journalières. S’il descend encore vers sa réserve à la
    fin, la simulation est prolongée à quatre fois sa durée.
  en: A tank fails if it empties, draws on its fire reserve, or falls each day without filling again, to within
    {volume_gap_pct:g} of its daily outflow. If it is still sinking towards its reserve at the end, the run is made
    four times as long.
operation.tolerances:
  fr: Débits et hauteurs sont comparés aux cotes de projet, à {flow_gap_pct:g} près ; la hauteur est celle des
    pompes, avant tout vannage. L’énergie d’un mètre cube est comparée sur toute la durée, à {energy_gap_pct:g}
    près, ou aux cotes de projet si le soleil ou la ressource limite le débit. Le marnage d’une journée peut
    s’écarter du volume de régulation de {swing_gap_pct:g} de celui-ci, plus {volume_gap_pct:g} des sorties, la
    course du flotteur (au plus 2 % de la capacité) et le volume entre marche et arrêt des pompes qui remplissent le
    réservoir ou y puisent. S’il se remplit, un marnage moindre n’est pas un écart.
  en: Flows and heads are compared at the design levels, to within {flow_gap_pct:g}; the head is that of the pumps,
    ahead of any throttling. The energy of a cubic metre is compared over the whole run, to within
    {energy_gap_pct:g}, or at the design levels where the sun or the source limits the flow. The swing of one day
    may differ from the balancing volume by {swing_gap_pct:g} of it, plus {volume_gap_pct:g} of the outflow, the
    travel of the float (at most 2 % of the capacity) and the volume between start and stop of the pumps that fill the tank
    or draw from it. If it fills, a smaller swing is accepted.
operation.low_demand:
  fr: Le jour creux de {low_year} est répété deux semaines, et jusqu’à quatre mois si l’eau vieillit encore. L’âge
    est celui de l’eau dans le réservoir, depuis la ressource ; la limite retenue est de {max_age_h:g}.
  en: The minimum day of {low_year} is repeated for two weeks, and for up to four months if the water is still
    ageing. The age is that of the water in the tank, since its source; the limit taken is {max_age_h:g}.
operation.fire:
  fr: Un incendie de {fire_lps:g} pendant {fire_h:g} s’ajoute à la demande à l’heure la plus défavorable pour le
    réservoir, quand il est au plus bas. Il est pris au nœud le plus faible de son réseau, s’il est modélisé ; la
    pression y est plus basse à l’heure de pointe, qu’examine le chapitre de la distribution.
  en: A fire of {fire_lps:g} for {fire_h:g} is added to the demand at the worst hour for the tank, when it is
    lowest. It is drawn at the weakest node of its network, where one is modelled; the pressure there is lower at
    the peak hour, which the chapter on distribution examines.
operation.outage_method:
  fr: Chaque ouvrage est arrêté jusqu’à {outage_h:g}, au jour de pointe, à l’heure la plus défavorable pour chaque
    zone en aval. La distribution s’interrompt quand le réservoir d’une zone descend à sa prise normale. Les autres
    ouvrages gardent leurs débits et leurs heures.
  en: Each of the works is stopped for up to {outage_h:g}, on the peak day, at the worst hour for each zone below
    it. A zone is dry once its tank falls to its normal draw-off. The other works keep their flows and their
    hours.
operation.autonomy:
  fr: Pour vérifier l’autonomie demandée à un réservoir, tous ses apports sont coupés à l’heure la plus défavorable
    des jours de pointe. Elle prend fin quand il descend à sa prise normale ou, s’il ne dessert aucune zone, à la
    cote de manque d’eau de ses pompes.
  en: To check the autonomy asked of a tank, all its feeders are cut at the worst hour of the peak days. It ends
    when the tank falls to its normal draw-off or, if it serves no zone, to the dry-run stop of its pumps.
table.autonomies: {fr: Autonomie des réservoirs, en: Autonomy of the tanks}
column.asked_autonomy_h: {fr: Autonomie demandée, en: Autonomy asked}
column.given_autonomy_h: {fr: Autonomie obtenue, en: Autonomy obtained}
operation.lost_source: {fr: 'ressource {subject}', en: 'source {subject}'}
operation.lost_station: {fr: 'station ou conduite {subject}', en: 'station or main {subject}'}
operation.lost_main: {fr: 'conduite {subject}', en: 'main {subject}'}
operation.holds:
  fr: 'Simulé dans EPANET pendant {days} jours de pointe, l’ensemble fonctionne : aucun réservoir ne se vide ni
    n’entame sa réserve d’incendie.'
  en: 'Run in EPANET for {days} peak days, the scheme works: no tank empties or draws on its fire reserve.'
operation.fails:
  fr: 'Simulé dans EPANET pendant {days} jours de pointe, l’ensemble ne tient pas : l’eau manque {subjects:à-tank}.'
  en: 'Run in EPANET for {days} peak days, the scheme does not hold: water runs short at {subjects:le-tank}.'
operation.doubtful:
  fr: La simulation de {days} jours de pointe dans EPANET laisse un doute sur {subjects:le-tank}.
  en: The run of {days} peak days in EPANET leaves a doubt about {subjects:le-tank}.
operation.differs:
  fr: La simulation s’écarte du dimensionnement pour {subjects:le-works}.
  en: The simulation departs from the design for {subjects:le-works}.
operation.soonest_dry:
  fr: L’arrêt le plus sensible ({lost}) prive d’eau {zone:le-zone} au bout de {after_h:1}.
  en: The most critical outage ({lost}) leaves {zone:le-zone} dry after {after_h:1}.
operation.never_dry:
  fr: Aucun arrêt de {outage_h:g} n’interrompt la distribution.
  en: No outage of {outage_h:g} leaves a zone dry.
operated.main: {fr: conduite en écoulement, en: 'main, while it flows'}
operated.network: {fr: nœuds du réseau, en: nodes of the network}
unit.kwh_m3: {fr: kWh/m³, en: kWh/m³}
case.peak_days: {fr: jours de pointe successifs, en: successive peak days}
case.low_demand: {fr: jour creux du premier horizon, en: minimum day of the first horizon}
case.leanest_hour: {fr: réservoir au plus bas, en: tank at its lowest}
case.cut_off: {fr: apports coupés à l’heure la plus défavorable, en: feeders cut at the worst hour}
section.operation: {fr: Fonctionnement, en: Operation}
check.operation: {fr: Tenue du réservoir, en: Tank in operation}
check.operation.empties.finding:
  fr: Le réservoir est vide après {after_h} de jours de pointe.
  en: The tank is empty after {after_h} of peak days.
check.operation.empties.cure:
  fr: Augmenter le débit ou les heures de ses apports ; s’ils suffisent, son volume.
  en: Raise the flow or the hours of its feeders; if those are enough, its volume.
check.operation.reserve.finding:
  fr: Le réservoir entame sa réserve d’incendie, ou son volume mort, après {after_h}, et lui prend jusqu’à
    {taken_m3}.
  en: The tank draws on its fire reserve, or its dead volume, after {after_h}, and takes up to {taken_m3} from it.
check.operation.reserve.cure:
  fr: Ajouter ce volume, resserrer les cotes de commande, ou donner de la marge aux apports.
  en: Add that volume, narrow the control levels, or give its feeders some margin.
check.operation.falls.finding:
  fr: Le réservoir perd {fall_m3d} et ne se remplit plus.
  en: The tank loses {fall_m3d} and no longer fills.
check.operation.falls.cure:
  fr: Augmenter d’autant le débit ou les heures de ses apports.
  en: Raise the flow or the hours of its feeders by as much.
check.operation.unsolved.finding:
  fr: 'EPANET n’a pas pu mener la simulation à son terme : la tenue de ce réservoir n’est pas établie.'
  en: 'EPANET could not bring the run to its end: this tank is not shown to hold.'
check.operation.unsolved.cure: &open_model
  fr: Ouvrir le modèle joint dans EPANET, et lire ses avertissements.
  en: Open the attached model in EPANET, and read its warnings.
check.operation.stand_in.finding:
  fr: Le réservoir ne tient qu’avec le volume que le modèle lui prête.
  en: The tank holds only with the volume that the model lends it.
check.operation.stand_in.cure: {fr: Fixer son volume., en: Set its volume.}
check.operation.dry_run.finding:
  fr: Après {after_h:1} de jours de pointe, le niveau descend à la cote de manque d’eau, et la sécurité arrête les
    pompes qui y puisent.
  en: After {after_h:1} of peak days the level falls to the dry-run stop, and the safety switch stops the pumps that
    draw there.
check.operation.dry_run.cure:
  fr: Agrandir le réservoir, ou asservir ces pompes à leur débit de projet, pour que cette sécurité ne serve pas de
    commande.
  en: Enlarge the tank, or hold those pumps to their design flow, so that the safety switch does not serve as a
    control.
check.autonomy: {fr: Autonomie, en: Autonomy}
criterion.autonomy:
  fr: Durée pendant laquelle le réservoir tient sans apport, et autonomie demandée.
  en: Time for which the tank lasts with no inflow, against the autonomy asked.
check.autonomy.short.finding: &autonomy
  fr: Privé d’apport à l’heure la plus défavorable, le réservoir tient {value:1}, pour {limit:g} demandées.
  en: With its inflow cut at the worst hour, the tank lasts {value:1}, against the {limit:g} asked.
check.autonomy.short.cure:
  fr: Porter sa capacité à {capacity_m3:0}, ce que donne une réserve de {reserve_h:g} ajoutée au volume de régulation.
  en: Raise its capacity to {capacity_m3:0}, which a reserve of {reserve_h:g} on top of the balancing volume gives.
check.autonomy.volume.finding: *autonomy
check.autonomy.volume.cure:
  fr: Fixer à {volume_m3:0} le volume à construire, pour une capacité de {capacity_m3:0}.
  en: Set the volume to build at {volume_m3:0}, for a capacity of {capacity_m3:0}.
check.autonomy.unknown.finding:
  fr: 'Le réservoir n’a pas de volume, ou pas de sortie décrite : son autonomie n’est pas établie.'
  en: 'The tank has no volume, or no outflow is described: its autonomy is not established.'
check.autonomy.unknown.cure:
  fr: Fixer son volume, et indiquer ce qu’il alimente.
  en: Set its volume, and state what it feeds.
check.autonomy.unsolved.finding:
  fr: 'EPANET n’a pas pu simuler l’arrêt de ses apports : son autonomie n’est pas établie.'
  en: 'EPANET could not run the loss of its feeders: its autonomy is not established.'
check.autonomy.unsolved.cure: *open_model
check.agreement: {fr: Accord avec le modèle, en: Agreement with the model}
check.agreement.flow.finding:
  fr: Aux cotes de projet, le modèle donne {value}, et le mémoire {limit}.
  en: At the design levels the model gives {value}, and the memo {limit}.
check.agreement.flow.cure:
  fr: Revoir le diamètre, la vanne ou la pompe.
  en: Review the size, the valve or the pump.
check.agreement.head.finding:
  fr: Les pompes fournissent {value} dans le modèle, et {limit} dans le mémoire.
  en: The pumps give {value} in the model, and {limit} in the memo.
check.agreement.head.cure: {fr: Confirmer leur courbe., en: Confirm their curve.}
check.agreement.energy.finding:
  fr: La station consomme {value} dans le modèle, où les niveaux varient, et {limit} dans le mémoire.
  en: The station uses {value} in the model, where the levels vary, and {limit} in the memo.
check.agreement.energy.cure:
  fr: Tenir compte de l’écart d’énergie dans le budget d’exploitation.
  en: Allow for the gap in energy in the running budget.
check.swing: {fr: Marnage, en: Swing}
check.swing.swing.finding:
  fr: Le réservoir marne de {value} dans le modèle, pour {limit} dans son bilan horaire, qui suppose des débits
    constants.
  en: The tank swings by {value} in the model, against {limit} in its hourly balance, which takes the flows as
    constant.
check.swing.swing.cure:
  fr: Asservir les pompes à leur débit de projet, ou garder ce volume disponible.
  en: Hold the pumps to their design flow, or keep that volume available.
check.water_age: {fr: Âge de l’eau, en: Age of the water}
check.water_age.over.finding:
  fr: À faible demande, l’eau du réservoir atteint {value}, pour une limite de {limit}.
  en: At low demand the water in the tank reaches {value}, against a limit of {limit}.
check.water_age.over.cure: &renew
  fr: Abaisser les cotes de commande ou isoler une cuve les premières années, ou rechlorer.
  en: Lower the control levels or leave a cell empty in the first years, or chlorinate again.
check.water_age.dry.finding:
  fr: Au premier horizon, le réservoir se vide même au jour creux.
  en: At the first horizon the tank empties even on the minimum day.
check.water_age.dry.cure:
  fr: Avancer la mise en service d’une ressource, ou augmenter les apports.
  en: Bring a source into service sooner, or raise the inflow.
check.water_age.ageing.finding:
  fr: 'À faible demande, l’eau du réservoir atteint {reached_h:0} et vieillit encore à la fin de la simulation : la
    limite de {limit} n’est pas garantie.'
  en: 'At low demand the water in the tank reaches {reached_h:0}, and is still ageing when the run ends: it is not
    shown to keep within {limit}.'
check.water_age.ageing.cure: *renew
check.water_age.unsolved.finding:
  fr: 'EPANET n’a pas pu simuler la faible demande : l’âge de l’eau n’est pas établi.'
  en: 'EPANET could not run the low demand: the age of the water is not established.'
check.water_age.unsolved.cure: *open_model
check.fire_reserve: {fr: Réserve d’incendie du réseau, en: Fire reserve of the network}
criterion.fire_reserve:
  fr: Plus petite réserve d’incendie des réservoirs qui alimentent un réseau vérifié à l’incendie.
  en: Least fire reserve of the tanks that feed a network checked for fire.
check.fire_reserve.none.finding:
  fr: 'Le réseau est vérifié à l’incendie, mais aucune réserve n’est gardée dans {tanks:le-tank} : l’eau peut manquer
    aux poteaux.'
  en: 'The network is checked for fire, but no reserve is kept in {tanks:le-tank}: the hydrants may lack water.'
check.fire_reserve.none.cure:
  fr: Y prévoir une réserve d’incendie, ou convenir d’un autre point d’eau avec les services de secours.
  en: Keep a fire reserve there, or agree on another supply with the fire service.
check.fire_storage: {fr: Incendie au plus bas, en: Fire at the lowest level}
check.fire_storage.short.finding:
  fr: Le réservoir soutient l’incendie pendant {value}, au lieu de {limit}.
  en: The tank sustains the fire for {value}, instead of {limit}.
check.fire_storage.short.cure: {fr: Augmenter sa réserve d’incendie., en: Raise its fire reserve.}
check.fire_storage.pressure.finding:
  fr: Pendant l’incendie, le nœud {node} n’a que {value}, au lieu de {limit}.
  en: During the fire, node {node} has only {value}, instead of {limit}.
check.fire_storage.pressure.cure: {fr: Renforcer les tronçons qui y mènent., en: Enlarge the pipes that lead to it.}
note.no_fire_reserve:
  fr: 'L’étude ne demande aucune réserve d’incendie dans {subjects:le-tank} : la défense contre l’incendie n’y est ni
    assurée ni vérifiée.'
  en: 'The study asks for no fire reserve in {subjects:le-tank}: fire is neither provided for nor checked there.'
note.stand_in_depth:
  fr: Faute de hauteur d’eau, le modèle tient le volume {subjects:de-tank} sur 0,5 m, sous la cote de radier.
  en: With no depth given, the model holds the volume of {subjects:le-tank} in 0.5 m, under the floor level.
note.stand_in_volume:
  fr: Faute de volume, le modèle prête {subjects:à-tank} une heure de son plus fort débit, et au moins 10 m³.
  en: With no volume, the model lends {subjects:le-tank} an hour of its greatest flow, and at least 10 m³.
note.stand_in_draw:
  fr: 'Aucune sortie n’est décrite pour {subjects:le-tank} : le modèle en retire le débit de projet, à mesure qu’il
    arrive.'
  en: 'No outflow is described for {subjects:le-tank}: the model draws the design flow as it arrives.'
note.stand_in_feed:
  fr: 'Aucun apport n’est décrit pour {subjects:le-tank} : le modèle lui donne celui de son bilan horaire.'
  en: 'No inflow is described for {subjects:le-tank}: the model gives that of the hourly balance.'
note.stand_in_plant:
  fr: L’eau que consomme l’usine en amont {subjects:de-tank} est prélevée dans le réservoir.
  en: The water used by the plant ahead of {subjects:le-tank} is drawn from the tank.
note.stand_in_sun:
  fr: 'Pour {subjects:le-main}, une vanne qui suit l’ensoleillement tient lieu de variateur : l’énergie journalière
    du modèle est surestimée.'
  en: 'For {subjects:le-main}, a valve that follows the sun stands for the drive: the model overstates the daily
    energy.'
note.stand_in_yield:
  fr: Dans le modèle, le débit {subjects:de-main} est limité à ce que donne la ressource ; une conduite gravitaire
    ne coule alors plus pleine.
  en: In the model, the flow of {subjects:le-main} is held to what the source yields; a gravity main then no longer
    runs full.
note.stand_in_break_tanks:
  fr: Les brise-charges {subjects:de-main} sont modélisés par des réducteurs réglés à la pression nulle.
  en: The break-pressure tanks of {subjects:le-main} are modelled as reducing valves set to no pressure.
note.stand_in_existing:
  fr: 'Le modèle ne détaille pas les ouvrages qui amènent l’eau {subjects:de-source} : il leur donne un débit
    constant et un flotteur.'
  en: 'The model does not detail the works that bring the water of {subjects:le-source}: it gives them a steady flow
    and a float valve.'
note.stand_in_network:
  fr: Faute de pouvoir raccorder {subjects:le-network} au modèle, la demande des zones est prise à leur réservoir.
  en: Since {subjects:le-network} cannot be joined to the model, the zones draw at their tank.
note.not_compared:
  fr: 'EPANET n’a pas trouvé l’état de projet {subjects:de-main} : la comparaison manque.'
  en: 'EPANET did not find the design state of {subjects:le-main}: the comparison is missing.'
note.outages_selected:
  fr: Seuls les quarante ouvrages de plus fort débit d’un même ensemble sont mis hors service.
  en: Only the forty works of greatest flow in one connected scheme are taken out of service.
note.stand_in_inlet:
  fr: Faute de hauteur d’eau, le modèle remplit {subjects:le-tank} du radier à la cote d’arrivée.
  en: With no depth given, the model fills {subjects:le-tank} from the floor to the inlet level.
note.sump_runs_low:
  fr: 'Le niveau {subjects:de-tank} descend jusqu’à la cote de manque d’eau : les pompes qui y puisent s’arrêtent
    alors, et repartent dès qu’il remonte.'
  en: 'The level in {subjects:le-tank} falls to the dry-run stop: the pumps that draw there then stop, and start
    again as it rises.'
