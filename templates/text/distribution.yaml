distribution.title: {fr: Distribution, en: Distribution}
distribution.data_and_method: {fr: Critères et méthode, en: Criteria and method}
distribution.method:
  fr: 'Aux nœuds desservis, la pression doit être {pressures} à toute heure, et la vitesse {velocities} dans chaque
    tronçon. EPANET résout l’équilibre des débits à chaque nœud et des pertes de charge sur chaque maille :'
  en: 'At the nodes served, the pressure must be {pressures} at every hour, and the velocity {velocities} in each
    pipe. EPANET balances the flows at each node and the losses around each loop:'
distribution.method_sharing:
  fr: Le débit de pointe des zones, moins les demandes ponctuelles, est réparti selon la surface des nœuds ou la
    longueur des tronçons qui desservent en route, moitié à chaque extrémité.
  en: The zones’ peak flow, less the point demands, is shared by the area of the nodes or by the length of the pipes
    that serve along their way, half at each end.
distribution.method_sizing:
  fr: Pour un réseau maillé, une recherche locale part des meilleurs réseaux ramifiés ; elle est reproductible, mais
    ne prouve pas l’optimum.
  en: For a looped network, a local search starts from the best branched ones; it is repeatable, but does not prove
    the optimum.
distribution.method_fire_sizing:
  fr: Les diamètres tiennent aussi l’incendie.
  en: The sizes also meet the fire case.
distribution.method_fire:
  fr: Un incendie de {flow_lps:g} s’ajoute à la pointe, à chaque nœud tour à tour, puis à l’heure la plus basse de
    chaque état des pompes et des réservoirs. Le débit disponible est celui qui laisse {min_pressure_m:g} à tous les
    nœuds desservis et les conduites pleines, recherché jusqu’à dix fois le débit d’incendie.
  en: A fire of {flow_lps:g} is added to the peak, at each node in turn, then to the lowest hour of each state of
    the pumps and tanks. The flow available is the one that leaves {min_pressure_m:g} at every node served and the
    mains full, sought up to ten times the fire flow.
distribution.method_loss:
  fr: Chaque tronçon ouvert en pointe est aussi fermé tour à tour ; un nœud passé sous la pression minimale ne tire
    alors qu’une partie de sa demande.
  en: Each pipe that is open at the peak is also closed in turn; a node that falls under the least pressure then
    draws only part of its demand.
distribution.network: {fr: 'Réseau {id}', en: 'Network {id}'}
distribution.from_tables:
  fr: Ce réseau de {nodes} nœuds et {pipes:tronçon|tronçons} distribue {network.delivered_lps} en pointe ; ses
    pertes de charge suivent la formule de {network.formula:@formula}.
  en: This network of {nodes} nodes and {pipes:pipe|pipes} delivers {network.delivered_lps} at the peak; its losses
    follow the {network.formula:@formula} formula.
distribution.from_inp:
  fr: Le modèle {network.inp}, de {nodes} nœuds et {pipes:tronçon|tronçons}, distribue {network.delivered_lps} en
    pointe ; il garde ses rugosités et sa formule de {network.formula:@formula}. Les limites de pression s’y
    appliquent aux nœuds qui soutirent à un moment ou par un émetteur.
  en: Model {network.inp}, of {nodes} nodes and {pipes:pipe|pipes}, delivers {network.delivered_lps} at the peak; it
    keeps its roughness and its {network.formula:@formula} formula. The pressure limits apply to its nodes that draw
    at any time, or through an emitter.
distribution.peak_time:
  fr: Sa pointe est le pas de plus forte demande, à {peak_time_h}.
  en: Its peak is the step of greatest demand, at {peak_time_h}.
distribution.sized:
  fr: Le calcul dimensionne {sized:tronçon|tronçons|un}.
  en: The calculation sizes {sized:pipe|pipes|one}.
distribution.cost: {fr: 'Ses conduites valent {cost}.', en: 'Its pipes cost {cost}.'}
distribution.no_cost:
  fr: Son coût n’est pas donné, faute de prix pour tous ses diamètres.
  en: Its cost is not given, for want of a price for every size.
distribution.worked_length:
  fr: 'Répartition sur {total:n0} m : {=sharing} L/s par mètre.'
  en: 'Sharing over {total:n0} m: {=sharing} L/s a metre.'
distribution.worked_area:
  fr: 'Répartition sur {total:n1} ha : {=sharing} L/s par hectare.'
  en: 'Sharing over {total:n1} ha: {=sharing} L/s a hectare.'
distribution.worked_pressure:
  fr: 'Nœud le plus défavorisé en pointe, {id} : {=pressure}.'
  en: 'Critical node at the peak, {id}: {=pressure}.'
distribution.worked_velocity:
  fr: 'Vitesse en pointe du tronçon {id} : {flow_lps:2} dans {bore_mm}, soit {velocity_ms}.'
  en: 'Velocity of pipe {id} at the peak: {flow_lps:2} in {bore_mm}, or {velocity_ms}.'
distribution.loops:
  fr: Le réseau compte {count:maille|mailles}, chemins entre deux alimentations compris. Recalculées à partir des
    débits, les pertes de charge s’y ferment à {closure_m:3} près, et les nœuds s’équilibrent à {imbalance_lps:3}
    près.
  en: The network has {count:loop|loops}, paths between two feeds included. Recomputed from the flows, the head
    losses close to within {closure_m:3}, and the nodes balance to within {imbalance_lps:3}.
distribution.no_loops:
  fr: Le réseau est ramifié ; ses nœuds s’équilibrent à {imbalance_lps:3} près.
  en: The network is branched; its nodes balance to within {imbalance_lps:3}.
distribution.day:
  fr: Après {time_h:0} de simulation, l’âge de l’eau atteint {oldest.age_h} au nœud {oldest.id}, et le chlore
    descend à {faintest.chlorine_mgl:2} au nœud {faintest.id}. L’âge se compte depuis l’entrée dans le réseau ; s’il
    approche la durée simulée, ce n’est qu’un minimum.
  en: After {time_h:0} of simulation, the water’s age reaches {oldest.age_h} at node {oldest.id}, and chlorine falls
    to {faintest.chlorine_mgl:2} at node {faintest.id}. Age is counted from the entry into the network; if it nears
    the time simulated, it is only a minimum.
distribution.chlorine:
  fr: Le chlore est supposé sortir du réservoir à {chlorine_mgl:g}, ce que la dose devra assurer malgré le séjour
    qu’il y fait ; il décroît de {chlorine_decay_per_day:g}, sans réaction aux parois.
  en: Chlorine is taken to leave the tank at {chlorine_mgl:g}, which the dose must ensure despite its stay there; it
    decays at {chlorine_decay_per_day:g}, with no wall reaction.
distribution.own_chlorine: {fr: Le chlore suit les données du modèle., en: Chlorine follows the model’s own data.}
distribution.some_tanks:
  fr: La figure montre les six réservoirs qui marnent le plus.
  en: The figure shows the six tanks whose level moves most.
distribution.holds:
  fr: Le réseau {network.id} ne présente aucune non-conformité.
  en: Network {network.id} fails no check.
distribution.fails:
  fr: Le réseau {network.id} présente {failed:non-conformité|non-conformités}.
  en: Network {network.id} fails {failed:check|checks}.
distribution.weakest:
  fr: 'La coupure du tronçon {pipe} est la plus grave : {unserved_pct:0} de la demande n’est plus servie.'
  en: 'Closing pipe {pipe} is the worst case: {unserved_pct:0} of the demand goes unserved.'
distribution.method_limits:
  fr: Les diamètres non imposés sont choisis au moindre coût, sous ces limites et à toute heure, dans une classe qui
    tient la pression statique.
  en: Sizes that are not imposed are chosen at least cost, within these limits at every hour, in a class that holds
    the static pressure.
distribution.method_gradient:
  fr: La perte de charge ne dépasse pas {max_gradient_m_km:g}.
  en: The loss does not exceed {max_gradient_m_km:g}.
distribution.method_exact:
  fr: Pour un réseau ramifié, la programmation linéaire donne l’optimum.
  en: For a branched network, linear programming gives the optimum.
distribution.method_hydrants:
  fr: Pour porter des poteaux, aucun n’est choisi sous le DN {min_dn}.
  en: To carry hydrants, none is chosen under DN {min_dn}.
distribution.asked: {fr: 'La demande est alors de {demand_lps}.', en: 'The demand is then {demand_lps}.'}
distribution.sized_exactly:
  fr: Le calcul dimensionne {sized:tronçon|tronçons|un}, et aucun autre choix ne coûte moins.
  en: The calculation sizes {sized:pipe|pipes|one}, and no other choice costs less.
distribution.necks:
  fr: 'Les tronçons {necks} restent plus étroits que les suivants : les élargir coûterait trop, ou manquerait une
    limite.'
  en: 'Pipes {necks} stay narrower than those after them: widening them would cost too much, or miss a limit.'
distribution.necks_exact:
  fr: 'Les tronçons {necks} sont plus étroits que les suivants : ils usent ainsi au moindre coût une charge en
    excès.'
  en: 'Pipes {necks} are narrower than those after them: they use up spare head at least cost.'
distribution.new_cost: {fr: 'Ses conduites neuves valent {cost}.', en: 'Its new pipes cost {cost}.'}
distribution.files:
  fr: 'Deux modèles EPANET accompagnent ce mémoire : networks/{file_name}.inp, instantané de la pointe, et
    networks/day/{file_name}.inp, avec ses modulations et ses commandes.'
  en: 'Two EPANET models go with this memo: networks/{file_name}.inp, a snapshot of the peak, and
    networks/day/{file_name}.inp, with its patterns and controls.'
distribution.zoning:
  fr: 'Les diamètres ne peuvent pas abaisser la pression maximale. Avec {count:étage|étages} de pression, derrière
    les réducteurs ci-dessous, les pressions iraient de {min_pressure_m} à {max_pressure_m}. Ces réducteurs sont
    proposés : ils ne sont ni dans les résultats ni au devis.'
  en: 'Sizes cannot lower the highest pressure. With {count:pressure zone|pressure zones}, behind the reducing
    valves below, pressures would run from {min_pressure_m} to {max_pressure_m}. These valves are a proposal: they
    are neither in the results nor in the bill.'
distribution.zoning_short:
  fr: 'Les diamètres ne peuvent pas abaisser la pression maximale. Même avec {count:étage|étages} de pression,
    derrière les réducteurs ci-dessous, les pressions iraient de {min_pressure_m} à {max_pressure_m}, hors des
    limites : le tracé ou les diamètres sont aussi à revoir.'
  en: 'Sizes cannot lower the highest pressure. Even with {count:pressure zone|pressure zones}, behind the reducing
    valves below, pressures would run from {min_pressure_m} to {max_pressure_m}, outside the limits: the layout or
    the sizes must change too.'
distribution.method_taps:
  fr: 'Chaque robinet donne {flow_lps:g} sous {head_m:g}, et il est ouvert {open_pct:g} du temps en pointe. Un
    tronçon est calculé pour un robinet ouvert, plus la part des autres que donne la formule de Clément, à une
    qualité de service de {quality_pct:g}. Un diaphragme dissipe la charge en excès à un robinet :'
  en: 'Each tap gives {flow_lps:g} at {head_m:g}, and is open {open_pct:g} of the time at the peak. A pipe is sized
    for one open tap, plus the share of the others that Clément’s formula gives, at a quality of service of
    {quality_pct:g}. An orifice takes the excess head at a tap:'
distribution.tap_flows:
  fr: Les débits sont ceux d’un robinet ouvert, diaphragme posé, sur {draws} tirages au sort des robinets ouverts.
  en: The flows are those of an open tap, with its orifice, over {draws} random draws of the taps that are open.
distribution.method_night:
  fr: L’heure creuse est celle du jour creux, réservoirs pleins.
  en: The hour of least demand is that of the minimum day, with full tanks.
formula.H-W: {fr: Hazen-Williams, en: Hazen-Williams}
formula.D-W: {fr: Darcy-Weisbach, en: Darcy-Weisbach}
formula.C-M: {fr: Manning-Strickler, en: Manning-Strickler}
symbols.distribution:
  fr: 'Distribution : q demande d’un nœud ; qp demande ponctuelle ; w longueur ou surface affectée ; H cote piézométrique
    ; z cote du terrain ; p pression.'
  en: 'Distribution: q demand at a node; qp point demand; w length or area allotted; H head; z ground level; p
    pressure.'
sources.distribution:
  fr: EPANET 2.3, Open Water Analytics, issu du logiciel de l’US EPA.
  en: EPANET 2.3, Open Water Analytics, from the US EPA’s program.
check.convergence: {fr: Convergence, en: Convergence}
check.convergence.unconverged.finding:
  fr: EPANET ne trouve pas d’équilibre aux instants {names} ; ces résultats sont écartés.
  en: EPANET finds no balance at the times {names}; those results are left out.
check.convergence.unconverged.cure:
  fr: Revoir les vannes, les pompes et les commandes du modèle.
  en: Review the model’s valves, pumps and controls.
check.convergence.unstable.finding:
  fr: Dès {unstable}, EPANET n’équilibre le réseau qu’en figeant l’état de ses vannes et pompes.
  en: From {unstable}, EPANET only balances the network by freezing the state of its valves and pumps.
check.convergence.unstable.cure:
  fr: Chercher les appareils qui se contrarient.
  en: Look for devices that work against each other.
check.convergence.valve.finding:
  fr: Grandes ouvertes, les vannes {valve} n’atteignent pas leur consigne.
  en: Wide open, the valves {valve} do not reach their setting.
check.convergence.valve.cure: {fr: Revoir ces consignes., en: Review those settings.}
check.convergence.other.finding: {fr: 'EPANET avertit : {other}.', en: 'EPANET warns: {other}.'}
check.convergence.other.cure: {fr: Examiner le modèle dans EPANET., en: Examine the model in EPANET.}
check.connection: {fr: Raccordement, en: Connection}
check.connection.cut_off.finding:
  fr: 'Nœuds coupés de toute alimentation, donc sans résultat ({count}) : {names}.'
  en: 'Nodes cut off from every source, and so without results ({count}): {names}.'
check.connection.cut_off.cure:
  fr: Raccorder les nœuds isolés, ou ouvrir les tronçons fermés.
  en: Connect the nodes that are cut off, or open the closed pipes.
check.suction: {fr: Pressions négatives, en: Negative pressures}
check.suction.negative.finding:
  fr: 'La pression devient négative aux nœuds {negative}. Le réseau ne peut pas y fonctionner ainsi : ces valeurs
    mesurent un manque de charge.'
  en: 'The pressure turns negative at nodes {negative}. The network cannot run so there: these values measure a lack
    of head.'
check.suction.negative.cure:
  fr: Relever la charge, ou grossir les tronçons amont.
  en: Raise the head, or enlarge the pipes upstream.
check.suction.lift.finding:
  fr: Des pompes aspirent en dépression aux nœuds {lift}.
  en: Pumps draw under a vacuum at nodes {lift}.
check.suction.lift.cure: {fr: Vérifier leur NPSH et leur amorçage., en: Check their NPSH and their priming.}
check.pressure: {fr: Pression, en: Pressure}
check.pressure.low.finding:
  fr: 'La pression descend à {value}, pour un minimum de {limit}. Nœuds concernés ({count}) : {names}.'
  en: 'The pressure falls to {value}, for a least value of {limit}. Nodes concerned ({count}): {names}.'
check.pressure.low.cure:
  fr: 'Relever les alimentations ne suffit pas : revoir les réducteurs de pression, les pompes ou les diamètres.'
  en: 'Raising the feeds is not enough: review the reducing valves, the pumps or the sizes.'
check.pressure.low_curable.finding:
  fr: 'La pression descend à {value}, pour un minimum de {limit}. Nœuds concernés ({count}) : {names}.'
  en: 'The pressure falls to {value}, for a least value of {limit}. Nodes concerned ({count}): {names}.'
check.pressure.low_curable.cure:
  fr: Relever chaque alimentation de {cure_m}, ou la surpresser d’autant, donne la pression minimale partout.
  en: Raising every feed by {cure_m}, or boosting it by as much, gives the least pressure everywhere.
check.pressure.high.finding:
  fr: 'La pression monte à {value}, pour un maximum de {limit}. Nœuds concernés ({count}) : {names}.'
  en: 'The pressure rises to {value}, for a greatest value of {limit}. Nodes concerned ({count}): {names}.'
check.pressure.high.cure:
  fr: Créer un étage bas, derrière un réducteur de pression.
  en: Make a lower zone, behind a reducing valve.
check.pressure.unknown.finding:
  fr: La pression n’est pas connue à tous les nœuds desservis.
  en: The pressure is not known at every node served.
check.pressure.unknown.cure:
  fr: Corriger d’abord le raccordement ou la convergence.
  en: Mend the connection or the convergence first.
check.pressure.also_high.finding:
  fr: Elle dépasse aussi le maximum à {too_high:nœud|nœuds}.
  en: It also exceeds the greatest value at {too_high:node|nodes}.
check.pressure.also_high.cure: {fr: Ceux-ci demandent un étage bas., en: Those need a lower zone.}
check.pressure.zoned.finding: {fr: Des étages de pression ont été étudiés., en: Pressure zones have been studied.}
check.pressure.zoned.cure:
  fr: Le chapitre de la distribution donne leurs réducteurs et leurs consignes.
  en: The chapter on distribution gives their valves and settings.
check.network_velocity: {fr: Vitesse du réseau, en: Network velocity}
check.network_velocity.too_fast.finding:
  fr: 'La vitesse atteint {value}, pour une limite de {limit}. Tronçons concernés ({count}) : {names}.'
  en: 'The velocity reaches {value}, for a limit of {limit}. Pipes concerned ({count}): {names}.'
check.network_velocity.too_fast.cure:
  fr: Grossir ces tronçons ou, si l’eau y passe d’un réservoir à un autre, limiter ce débit par une vanne.
  en: Enlarge these pipes or, if they carry water from one tank to another, limit that flow with a valve.
check.network_velocity.too_slow.finding:
  fr: 'En pointe, la vitesse reste sous {limit} dans {count:tronçon|tronçons} : {names}.'
  en: 'At the peak, the velocity stays under {limit} in {count:pipe|pipes}: {names}.'
check.network_velocity.too_slow.cure:
  fr: Prévoir des purges sur les tronçons lents.
  en: Provide washouts on the slow pipes.
check.network_class: {fr: Classe du réseau, en: Network class}
check.network_class.over_class.finding:
  fr: 'La pression dépasse la classe de {count:tronçon|tronçons} : {names}. Elle atteint {pressure_m}, pour une
    classe de {class_m}.'
  en: 'The pressure exceeds the class of {count:pipe|pipes}: {names}. It reaches {pressure_m}, for a class of
    {class_m}.'
check.network_class.over_class.cure:
  fr: Changer de classe, ou réduire la pression.
  en: Change the class, or reduce the pressure.
check.fire: {fr: Incendie, en: Fire}
check.fire.short.finding:
  fr: 'Le débit d’incendie, {limit}, n’est pas disponible à {count:nœud|nœuds} : {names}. Le plus faible donne
    {value}.'
  en: 'The fire flow, {limit}, is not available at {count:node|nodes}: {names}. The weakest gives {value}.'
check.fire.short.cure:
  fr: Grossir les tronçons qui y mènent, ou ne poser de poteaux qu’aux nœuds qui conviennent.
  en: Enlarge the pipes that lead there, or set hydrants only at the nodes that pass.
check.fire.sampled.finding:
  fr: L’incendie n’a été essayé qu’à {tried} des {nodes} nœuds.
  en: The fire was tried at only {tried} of the {nodes} nodes.
check.fire.sampled.cure:
  fr: Faire calculer tous les cas avant de signer.
  en: Have every case computed before signing.
check.fire.short_at_times.finding:
  fr: 'À certaines heures, le débit d’incendie, {limit}, n’est pas disponible à {count:nœud|nœuds} : {names}. Le
    plus faible donne {value}.'
  en: 'At some hours the fire flow, {limit}, is not available at {count:node|nodes}: {names}. The weakest gives
    {value}.'
check.fire.short_at_times.cure:
  fr: Garder une réserve d’incendie, démarrer les pompes sur la pression, ou grossir les tronçons.
  en: Keep a fire reserve, start the pumps on pressure, or enlarge the pipes.
check.day: {fr: Service continu, en: Service through time}
check.day.unserved.finding:
  fr: Un nœud desservi est coupé ou en pression négative aux heures {names}.
  en: A served node is cut off or under negative pressure at the hours {names}.
check.day.unserved.cure:
  fr: Revoir le stockage, les pompes et leurs commandes.
  en: Review the storage, the pumps and their controls.
check.day.shortened.finding:
  fr: Seul le début de la durée du modèle a été simulé.
  en: Only the start of the model’s duration was run.
check.day.shortened.cure:
  fr: Réduire cette durée, ou allonger son pas de temps.
  en: Shorten that duration, or lengthen its time step.
check.feed: {fr: Charge d’alimentation, en: Feed head}
check.feed.outside_levels.finding:
  fr: Le réseau est calculé à la cote {value}, alors que l’eau du réservoir va de {floor_m} à {top_m}.
  en: The network is solved at a head of {value}, while the tank’s water stands from {floor_m} to {top_m}.
check.feed.outside_levels.cure:
  fr: Prendre la cote du radier pour connaître les pressions garanties.
  en: Use the floor level to know the pressures that are guaranteed.
note.inp_demands_replaced:
  fr: Les demandes du modèle {subjects} sont remplacées par celles des zones, réparties selon la longueur des
    tronçons.
  en: The demands of model {subjects} are replaced by those of the zones, shared by the length of the pipes.
note.points_over_peak:
  fr: Les demandes ponctuelles {subjects:de-network} dépassent à elles seules la pointe des zones. Le réseau est
    calculé pour elles, sans rien répartir d’autre ; les ressources et les réservoirs, pour les zones seules.
  en: The point demands of {subjects:le-network} alone exceed the zones’ peak. The network is designed for them,
    with nothing else shared; the sources and tanks, for the zones alone.
note.no_day:
  fr: 'Le réseau {subjects} n’a ni durée ni régime horaire : l’âge de l’eau et le chlore ne sont pas calculés. Ses
    pressions maximales sont celles du repos, réservoirs pleins.'
  en: 'Network {subjects} has no duration and no hourly regime: water age and chlorine are not computed. Its highest
    pressures are those at rest, with the tanks full.'
note.run_shortened:
  fr: La simulation {subjects:de-network} est arrêtée avant la durée du modèle, à 744 heures ou 20 000 pas.
  en: The run of {subjects:le-network} stops before the model’s duration, at 744 hours or 20,000 steps.
note.cases_selected:
  fr: 'Vu la taille {subjects:de-network}, l’incendie et la perte d’un tronçon portent sur une sélection : pour
    moitié les nœuds les moins bien servis ou les tronçons les plus chargés, pour moitié un échantillon des autres.'
  en: 'Given the size of {subjects:le-network}, the fire and pipe-loss cases run on a selection: half the
    worst-served nodes or the busiest pipes, half a sample of the rest.'
note.cases_skipped:
  fr: À la demande de l’étude, ni l’incendie ni la perte d’un tronçon ne sont calculés pour {subjects:le-network}.
  en: As the study asks, neither fire nor pipe loss is computed for {subjects:le-network}.
note.power_pumps:
  fr: Les pompes à puissance constante {subjects:de-network} donnent exactement la puissance déclarée ; les modèles
    exportés leur donnent la courbe équivalente. Au repos, elles donnent les 4/3 de leur hauteur de service.
  en: The constant-power pumps of {subjects:le-network} deliver exactly the power stated; the exported models give
    them the equivalent curve. At rest they give 4/3 of their working head.
note.closed_off:
  fr: 'Des nœuds sans demande {subjects:de-network} sont isolés en pointe : leur pression n’est pas définie.'
  en: 'Some nodes of {subjects:le-network} with no demand are shut off at the peak: their pressure is not defined.'
note.flat_boosters:
  fr: Les surpresseurs {subjects:de-network} donnent la même hauteur à tout débit, incendie compris.
  en: The boosters of {subjects:le-network} give the same head at any flow, fire included.
note.chemical_replaced:
  fr: 'Le modèle {subjects} suit une autre substance que le chlore : ses sources et ses réactions sont écartées du
    calcul du chlore.'
  en: 'Model {subjects} follows a chemical other than chlorine: its sources and reactions are left out of the
    chlorine calculation.'
note.chlorine_dose_added:
  fr: 'Le modèle {subjects} donne la décroissance du chlore sans sa dose : il garde la première, et prend celle de
    l’étude.'
  en: 'Model {subjects} gives the decay of chlorine but no dose: it keeps the first, and takes the study’s dose.'
note.unknown_classes:
  fr: La classe de certains tronçons {subjects:de-network} n’est pas connue, donc pas vérifiée.
  en: The class of some pipes of {subjects:le-network} is not known, and so not checked.
note.one_size_in_loops:
  fr: 'Le réseau {subjects} est maillé : chacun de ses tronçons n’a qu’un diamètre.'
  en: 'Network {subjects} is looped: each of its pipes has one size.'
note.needs_2_3:
  fr: Les modèles exportés {subjects:de-network} demandent EPANET 2.3.
  en: The exported models of {subjects:le-network} need EPANET 2.3.
note.taps_all_open:
  fr: 'Le réseau {subjects} est maillé ou a plusieurs alimentations : il est calculé tous robinets ouverts.'
  en: 'Network {subjects} is looped or has several feeds: it is solved with every tap open.'
note.tap_demands:
  fr: 'Dans {subjects:le-network}, chaque tronçon porte le débit de calcul de ses robinets : les branches, ensemble,
    peuvent donc porter plus que leur tronc. Le modèle EPANET joint l’équilibre par une demande négative au nœud.'
  en: In {subjects:le-network}, each pipe carries the design flow of its taps, so the branches together may carry
    more than their trunk. The attached EPANET model balances that with a negative demand at the node.
check.chlorine: {fr: Chlore résiduel, en: Residual chlorine}
check.chlorine.faint.finding:
  fr: 'Le chlore passe sous {limit} à {count:nœud|nœuds} : {names}.'
  en: 'Chlorine falls under {limit} at {count:node|nodes}: {names}.'
check.chlorine.faint.cure:
  fr: Prévoir une rechloration ou des purges.
  en: Plan for booster chlorination or flushing.
check.chlorine.unrenewed.finding:
  fr: 'L’eau de certains nœuds se renouvelle trop lentement pour que la simulation y garantisse {limit} de chlore :
    {unrenewed}. Celui qu’elle y trouve vient en partie du remplissage initial.'
  en: 'The water of some nodes is renewed too slowly for the run to show that they keep {limit} of chlorine:
    {unrenewed}. What it finds there comes partly from the first filling.'
check.chlorine.unrenewed.cure:
  fr: Allonger la simulation pour connaître leur teneur, et prévoir des purges là où l’eau stagne.
  en: Lengthen the run to find their residual, and plan for flushing where the water stands.
check.point_demands: {fr: Demandes ponctuelles, en: Point demands}
criterion.point_demands:
  fr: Somme des demandes ponctuelles du réseau, et débit de pointe de ses zones.
  en: Sum of the network’s point demands, against the peak flow of its zones.
check.point_demands.over.finding:
  fr: Les demandes ponctuelles totalisent {value}, pour une pointe des zones de {limit}. Le réseau est calculé pour
    elles, sans rien répartir d’autre ; les ressources et les réservoirs, pour les zones seules.
  en: The point demands add up to {value}, for a peak of {limit} in the zones. The network is designed for them, with
    nothing else shared; the sources and tanks, for the zones alone.
check.point_demands.over.cure:
  fr: Compter ces consommateurs dans les besoins des zones, ou corriger leurs débits.
  en: Count these consumers in the zones’ demand, or correct their flows.
check.gradient: {fr: Perte de charge linéaire, en: Gradient}
check.gradient.steep.finding:
  fr: 'La perte de charge atteint {value}, pour une limite de {limit}. Tronçons concernés ({count}) : {names}.'
  en: 'The loss reaches {value}, for a limit of {limit}. Pipes concerned ({count}): {names}.'
check.gradient.steep.cure: {fr: Grossir ou doubler ces tronçons., en: Enlarge or double these pipes.}
check.delivery: {fr: Eau livrée, en: Water delivered}
check.delivery.over.finding:
  fr: Il manque jusqu’à {value} de la demande, soit {missing_lps}.
  en: Up to {value} of the demand is not delivered, or {missing_lps}.
check.delivery.over.cure:
  fr: Relever la pression aux nœuds mal servis.
  en: Raise the pressure at the nodes that are short.
check.refill: {fr: Remplissage des réservoirs, en: Refilling of tanks}
check.refill.empties.finding: {fr: 'Réservoirs qui se vident : {empties}.', en: 'Tanks that run empty: {empties}.'}
check.refill.empties.cure: {fr: Augmenter leur volume ou leur apport., en: Increase their volume or their inflow.}
check.refill.falls.finding:
  fr: 'Réservoirs qui finissent la dernière journée plus bas sans s’être remplis : {falls}.'
  en: 'Tanks that end the last day lower without having filled: {falls}.'
check.refill.falls.cure:
  fr: Vérifier sur plusieurs jours que leur apport suffit.
  en: Check over several days that their inflow is enough.
check.pump_curve: {fr: Courbes des pompes, en: Pump curves}
check.pump_curve.pump_flow.finding:
  fr: 'Pompes qui débitent au-delà de leur courbe : {pump_flow}.'
  en: 'Pumps that run beyond the end of their curve: {pump_flow}.'
check.pump_curve.pump_flow.cure: {fr: Choisir des pompes faites pour ce débit., en: Choose pumps made for that flow.}
check.pump_curve.pump_head.finding:
  fr: 'Pompes qu’EPANET arrête, faute de hauteur : {pump_head}.'
  en: 'Pumps that EPANET shuts, for lack of head: {pump_head}.'
check.pump_curve.pump_head.cure:
  fr: Revoir leur hauteur, ou les arrêter par une commande.
  en: Review their head, or stop them with a control.
check.model: {fr: Vraisemblance du modèle, en: Likely slips in the model}
check.model.units.finding:
  fr: 'Le modèle ne déclare pas ses unités : EPANET le lit en gallons par minute, en pieds et en pouces.'
  en: 'The model does not state its units: EPANET reads it in gallons a minute, feet and inches.'
check.model.units.cure:
  fr: S’il est métrique, ajouter « Units LPS » à ses options.
  en: If it is metric, add “Units LPS” to its options.
check.model.roughness.finding:
  fr: 'Rugosités invraisemblables pour la formule de {formula:@formula} : {roughness}.'
  en: 'Roughness that is unlikely for the {formula:@formula} formula: {roughness}.'
check.model.roughness.cure:
  fr: Accorder la formule et les rugosités.
  en: Make the formula and the roughness agree.
check.model.lengths.finding:
  fr: 'Tronçons trop courts pour être réels, peut-être mesurés en degrés : {lengths}.'
  en: 'Pipes too short to be real, perhaps measured in degrees: {lengths}.'
check.model.lengths.cure: {fr: Donner leurs longueurs en mètres., en: Give their lengths in metres.}
check.model.bores.finding: {fr: 'Diamètres invraisemblables : {bores}.', en: 'Unlikely diameters: {bores}.'}
check.model.bores.cure: {fr: Vérifier leur unité., en: Check their unit.}
check.model.levels.finding:
  fr: 'Réservoirs dont les cotes du modèle contredisent celles de l’étude : {levels}.'
  en: 'Tanks whose levels in the model contradict those of the study: {levels}.'
check.model.levels.cure: {fr: Corriger les unes ou les autres., en: Correct one or the other.}
check.model.duration.finding:
  fr: La durée du modèle s’arrête avant la pointe de ses modulations.
  en: The model’s duration ends before the peak of its patterns.
check.model.duration.cure:
  fr: Porter la durée du modèle à une journée au moins.
  en: Make the model last at least a day.
check.tap_head: {fr: Charge aux robinets, en: Head at the taps}
check.tap_head.short.finding:
  fr: La charge descend à {value}, pour un besoin de {limit}, aux bornes {names}.
  en: The head falls to {value}, for a need of {limit}, at the standpipes {names}.
check.tap_head.short.cure:
  fr: Grossir les tronçons qui y mènent, ou relever le réservoir.
  en: Enlarge the pipes that lead there, or raise the tank.
check.tap_flow: {fr: Débit des robinets, en: Flow of the taps}
check.tap_flow.weak.finding:
  fr: Une fois sur dix, un robinet donne moins de {limit}, la moitié de son débit, aux bornes {names}.
  en: One time in ten, a tap gives under {limit}, half its flow, at the standpipes {names}.
check.tap_flow.weak.cure:
  fr: Dimensionner pour une meilleure qualité de service.
  en: Size for a higher quality of service.
law.darcy.coefficient: {fr: Rugosité (mm), en: Roughness (mm)}
law.hazen_williams.coefficient: {fr: C, en: C}
law.strickler.coefficient: {fr: K, en: K}
choice.darcy: {fr: Darcy-Weisbach, en: Darcy-Weisbach}
choice.hazen_williams: {fr: Hazen-Williams, en: Hazen-Williams}
choice.strickler: {fr: Manning-Strickler, en: Manning-Strickler}
warning.unbalanced: {fr: Pas d’équilibre, en: No balance}
warning.unstable: {fr: Équilibre instable, en: Unstable balance}
warning.disconnected: {fr: Nœud coupé, en: Node cut off}
warning.cut_by_link: {fr: Réseau coupé par un tronçon fermé, en: Network cut by a closed link}
warning.pump_head: {fr: Pompe arrêtée faute de hauteur, en: Pump shut for lack of head}
warning.pump_flow: {fr: Pompe au-delà de sa courbe, en: Pump beyond its curve}
warning.valve: {fr: Vanne ouverte sans tenir sa consigne, en: 'Valve open, yet short of its setting'}
warning.negative: {fr: Pressions négatives, en: Negative pressures}
warning.other: {fr: Autre, en: Other}
unit.m_km: {fr: m/km, en: m/km}
case.at_time: {fr: 'à {subjects}', en: 'at {subjects}'}
case.random_taps: {fr: robinets ouverts au hasard, en: taps open at random}
case.fire_at: {fr: 'incendie à {subjects}', en: 'fire at {subjects}'}
item.reducing_valve: {fr: Réducteur de pression, en: Pressure-reducing valve}
irrigation.sets: {fr: 'La station compte {sets}.', en: 'The station has {sets}.'}
works.surge_allowed:
  fr: Là où le coup de bélier n’est pas calculé, il compte pour {surge_allowance_bar:g}, et l’épreuve ajoute la
    moitié de la pression de calcul, 5 bar au plus.
  en: Where the surge is not simulated, it counts for {surge_allowance_bar:g}, and the test adds half the design
    pressure, 5 bar at most.
works.fire_draw_off:
  fr: La prise normale s’arrête au niveau de la réserve d’incendie, que seule atteint la prise d’incendie,
    dimensionnée pour le seul débit d’incendie.
  en: The normal draw-off stops at the level of the fire reserve, which only the fire draw-off reaches, sized for
    the fire flow alone.
operation.low_days: {fr: Faible demande, en: Low demand}
operation.pump_controls:
  fr: Les pompes repartent au début de chacune de leurs plages, puis suivent leurs cotes de commande.
  en: Pumps start at the beginning of each of their periods, then follow their control levels.
operation.gravity_controls:
  fr: Une conduite gravitaire tient son débit de projet, pendant ses heures, jusqu’à la fermeture de son flotteur.
  en: A gravity main holds its design flow, during its hours, until its float valve shuts.
operation.margin:
  fr: La marge est le plus petit volume resté au-dessus de la prise normale, qui garde la réserve d’incendie et le
    volume mort. Dans une bâche, elle se compte depuis la cote de manque d’eau.
  en: The margin is the least volume left above the normal draw-off, which keeps back the fire reserve and the dead
    volume. In a sump, it is counted from the dry-run level.
estimate.no_tax: {fr: Ce montant ne comprend aucune taxe., en: That amount includes no tax.}
estimate.line.before_tax: {fr: Total hors taxes, en: Total before tax}
estimate.line.taxed_total: {fr: Total toutes taxes comprises, en: Total including tax}
