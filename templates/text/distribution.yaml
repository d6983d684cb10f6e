distribution.title: {fr: Distribution, en: Distribution}
distribution.data_and_method: {fr: Critères et méthode, en: Criteria and method}
distribution.method:
  fr: 'Aux nœuds desservis, la pression doit être {pressures}, de l’heure de pointe à l’heure creuse ; en pointe,
    la vitesse doit être {velocities}. EPANET résout l’équilibre des débits à chaque nœud et des pertes de charge
    sur chaque maille :'
  en: 'At the nodes served, the pressure must be {pressures}, from the peak hour to the least; at the peak, the
    velocity must be {velocities}. EPANET balances the flows at each node and the losses around each loop:'
distribution.method_sharing:
  fr: Le débit de pointe des zones, moins les demandes ponctuelles, est réparti selon la surface des nœuds ou
    la longueur des tronçons en service en route, moitié à chaque bout. L’heure creuse est celle du jour creux,
    réservoirs pleins.
  en: The zones’ peak, less the point demands, is shared by the nodes’ areas or by the length of the serving pipes,
    half to each end. The least hour is that of the least day, with the tanks full.
distribution.method_sizing:
  fr: Les diamètres libres sont choisis au moindre coût, sous la pression minimale et la vitesse maximale, par
    une recherche locale partie des meilleurs réseaux ramifiés. Elle est reproductible, mais ne prouve pas l’optimum.
  en: Free sizes are chosen at least cost, under the least pressure and the greatest velocity, by a local search
    that starts from the best branched networks. It is repeatable, but does not prove the optimum.
distribution.method_fire_sizing: {fr: Ils tiennent aussi l’incendie., en: They also meet the fire case.}
distribution.method_fire:
  fr: Un incendie de {flow_lps:g} s’ajoute à la pointe, à chaque nœud tour à tour ; le débit disponible est celui
    qui laisse {min_pressure_m:g} à tous les nœuds desservis, recherché jusqu’à dix fois le débit d’incendie.
  en: A fire of {flow_lps:g} is added to the peak, at each node in turn; the flow available is the one that leaves
    {min_pressure_m:g} at every node served, sought up to ten times the fire flow.
distribution.method_loss:
  fr: Chaque tronçon est aussi fermé tour à tour ; un nœud passé sous la pression minimale ne tire alors qu’une
    partie de sa demande.
  en: Each pipe is also closed in turn; a node that falls under the least pressure then draws only part of its
    demand.
distribution.network: {fr: 'Réseau {id}', en: 'Network {id}'}
distribution.from_tables:
  fr: Ce réseau de {nodes} nœuds et {pipes:tronçon|tronçons} distribue {network.demand_lps} en pointe ; ses pertes
    de charge suivent Darcy-Weisbach.
  en: This network of {nodes} nodes and {pipes:pipe|pipes} delivers {network.demand_lps} at the peak; its losses
    follow Darcy-Weisbach.
distribution.from_inp:
  fr: Le modèle {network.inp}, de {nodes} nœuds et {pipes:tronçon|tronçons}, distribue {network.demand_lps} en
    pointe ; il garde ses rugosités et sa formule de {network.formula:@formula}. Les limites de pression s’y appliquent
    aux nœuds qui ont une demande.
  en: The model {network.inp}, of {nodes} nodes and {pipes:pipe|pipes}, delivers {network.demand_lps} at the peak;
    it keeps its roughness and its {network.formula:@formula} formula. The pressure limits apply to its nodes
    that have a demand.
distribution.peak_time:
  fr: Sa pointe est le pas de plus forte demande, à {peak_time_h}.
  en: Its peak is the step of greatest demand, at {peak_time_h}.
distribution.sized:
  fr: Le calcul a choisi {sized:diamètre|diamètres}, en {network.evaluations} résolutions.
  en: The search chose {sized:size|sizes}, in {network.evaluations} solutions.
distribution.cost: {fr: 'Ses conduites valent {cost}.', en: 'Its pipes cost {cost}.'}
distribution.no_cost:
  fr: Son coût n’est pas donné, faute de prix pour tous ses diamètres.
  en: Its cost is not given, for want of a price for every size.
distribution.worked_length:
  fr: 'Répartition sur {total:n0} m : ({peak_lps:n2} − {point_lps:n2}) / {total:s} = {rate:6} L/s par mètre.'
  en: 'Sharing over {total:n0} m: ({peak_lps:n2} − {point_lps:n2}) / {total:s} = {rate:6} L/s a metre.'
distribution.worked_area:
  fr: 'Répartition sur {total:n1} ha : ({peak_lps:n2} − {point_lps:n2}) / {total:s} = {rate:4} L/s par hectare.'
  en: 'Sharing over {total:n1} ha: ({peak_lps:n2} − {point_lps:n2}) / {total:s} = {rate:4} L/s a hectare.'
distribution.worked_pressure:
  fr: 'Nœud le plus défavorisé, {id} : p = {head_m:n} − {ground_m:n} = {pressure_m}.'
  en: 'Worst node, {id}: p = {head_m:n} − {ground_m:n} = {pressure_m}.'
distribution.worked_velocity:
  fr: 'Tronçon le plus rapide, {id} : {flow_lps:2} dans {bore_mm}, soit {velocity_ms}.'
  en: 'Fastest pipe, {id}: {flow_lps:2} in {bore_mm}, or {velocity_ms}.'
distribution.loops:
  fr: Le réseau compte {count:maille|mailles}, chemins entre deux alimentations compris. Recalculées à partir
    des débits, les pertes de charge s’y ferment à {closure_m} près, et les nœuds s’équilibrent à {imbalance_lps}
    près.
  en: The network has {count:loop|loops}, paths between two feeds included. Worked out again from the flows, their
    losses close to within {closure_m}, and the nodes balance to within {imbalance_lps}.
distribution.no_loops:
  fr: Le réseau est ramifié ; ses nœuds s’équilibrent à {imbalance_lps} près.
  en: The network is branched; its nodes balance to within {imbalance_lps}.
distribution.day:
  fr: En fin d’une simulation de {time_h:0}, l’eau la plus vieille a {oldest.age_h}, au nœud {oldest.id}, et le
    chlore descend à {faintest.chlorine_mgl:2}, au nœud {faintest.id}. L’âge se compte depuis l’entrée dans le
    modèle ; proche de la durée simulée, ce n’est qu’un minimum.
  en: At the end of a run of {time_h:0}, the oldest water is {oldest.age_h} old, at node {oldest.id}, and chlorine
    falls to {faintest.chlorine_mgl:2}, at node {faintest.id}. Age counts from the water’s entry into the model;
    close to the length of the run, it is only a lower bound.
distribution.chlorine:
  fr: Le chlore part à {chlorine_mgl:g} et décroît de {chlorine_decay_per_day:g}, sans réaction aux parois.
  en: Chlorine starts at {chlorine_mgl:g} and decays at {chlorine_decay_per_day:g}, with no wall reaction.
distribution.own_chlorine: {fr: Le chlore suit les données du modèle., en: Chlorine follows the model’s own data.}
distribution.some_tanks:
  fr: La figure montre les six réservoirs qui marnent le plus.
  en: The figure shows the six tanks whose level moves most.
distribution.holds:
  fr: Le réseau {network.id} ne présente aucune non-conformité.
  en: The network {network.id} fails no check.
distribution.fails:
  fr: Le réseau {network.id} présente {failed:non-conformité|non-conformités}.
  en: The network {network.id} fails {failed:check|checks}.
distribution.weakest:
  fr: 'La perte du tronçon {pipe} est la plus grave : {unserved_pct:0} de la demande n’est plus servie.'
  en: 'Losing the pipe {pipe} is the gravest case: {unserved_pct:0} of the demand goes unserved.'
formula.H-W: {fr: Hazen-Williams, en: Hazen-Williams}
formula.D-W: {fr: Darcy-Weisbach, en: Darcy-Weisbach}
formula.C-M: {fr: Chézy-Manning, en: Chézy-Manning}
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
check.connection: {fr: Raccordement, en: Connection}
check.connection.cut_off.finding:
  fr: 'Nœuds coupés de toute alimentation, donc sans résultat ({count}) : {names}.'
  en: 'Nodes cut off from every source, and so without results ({count}): {names}.'
check.connection.cut_off.cure:
  fr: Les raccorder, ou ouvrir les tronçons fermés.
  en: Connect them, or open the closed pipes.
check.suction: {fr: Pressions négatives, en: Negative pressures}
check.suction.negative.finding:
  fr: 'Nœuds en pression négative à la pointe ({count}) : {names}. Le réseau ne peut pas y fonctionner ainsi :
    ces valeurs mesurent un manque de charge.'
  en: 'Nodes under negative pressure at the peak ({count}): {names}. The network cannot run so there: these values
    measure a lack of head.'
check.suction.negative.cure:
  fr: Relever la charge, ou grossir les tronçons amont.
  en: Raise the head, or enlarge the pipes upstream.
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
check.network_velocity: {fr: Vitesse du réseau, en: Network velocity}
check.network_velocity.too_fast.finding:
  fr: 'La vitesse atteint {value}, pour une limite de {limit}. Tronçons concernés ({count}) : {names}.'
  en: 'The velocity reaches {value}, for a limit of {limit}. Pipes concerned ({count}): {names}.'
check.network_velocity.too_fast.cure: {fr: Grossir ces tronçons., en: Enlarge these pipes.}
check.network_velocity.too_slow.finding:
  fr: 'En pointe, la vitesse reste sous {limit} dans {count:tronçon|tronçons} : {names}.'
  en: 'At the peak, the velocity stays under {limit} in {count:pipe|pipes}: {names}.'
check.network_velocity.too_slow.cure: {fr: Y prévoir des purges., en: Plan to flush them.}
check.network_class: {fr: Classe du réseau, en: Network class}
check.network_class.over_class.finding:
  fr: 'La pression dépasse la classe de {count:tronçon|tronçons} : {names}.'
  en: 'The pressure exceeds the class of {count:pipe|pipes}: {names}.'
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
check.day: {fr: Service continu, en: Service through time}
check.day.unserved.finding:
  fr: Un nœud desservi est coupé ou en pression négative aux heures {names}.
  en: A served node is cut off or under negative pressure at the hours {names}.
check.day.unserved.cure:
  fr: Revoir le stockage, les pompes et leurs commandes.
  en: Review the storage, the pumps and their controls.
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
  en: The demands of the model {subjects} are replaced by those of the zones, shared by the length of the pipes.
note.points_over_peak:
  fr: Les demandes ponctuelles de {subjects} dépassent à elles seules la pointe des zones ; elles sont gardées
    telles quelles.
  en: The point demands of {subjects} alone exceed the zones’ peak; they are kept as given.
note.no_day:
  fr: 'Le réseau {subjects} n’a ni durée ni régime horaire : l’âge de l’eau et le chlore ne sont pas calculés.
    Ses pressions maximales sont celles du repos s’il vient de tableaux, sinon celles de son seul pas de temps.'
  en: 'The network {subjects} has no duration and no hourly regime: water age and chlorine are not computed. Its
    highest pressures are those at rest if it comes from tables, otherwise those of its one time step.'
note.run_shortened:
  fr: La simulation de {subjects} est arrêtée avant la durée du modèle, à 744 heures ou 20 000 pas.
  en: The run of {subjects} stops before the model’s duration, at 744 hours or 20,000 steps.
note.cases_selected:
  fr: 'Vu la taille de {subjects}, l’incendie et la perte d’un tronçon portent sur une sélection : pour moitié
    les nœuds les moins bien servis ou les tronçons les plus chargés, pour moitié un échantillon des autres.'
  en: 'Given the size of {subjects}, the fire and pipe-loss cases run on a selection: half the worst-served nodes
    or the busiest pipes, half a sample of the rest.'
note.cases_skipped:
  fr: À la demande de l’étude, ni l’incendie ni la perte d’un tronçon ne sont calculés pour {subjects}.
  en: As the study asks, neither fire nor pipe loss is computed for {subjects}.
note.power_pumps:
  fr: Les pompes à puissance constante de {subjects} donnent exactement la puissance déclarée ; le modèle exporté
    leur donne une courbe par leur point de pointe.
  en: The constant-power pumps of {subjects} deliver exactly the power stated; the exported model gives them a
    curve through their peak point.
note.closed_off:
  fr: 'Des nœuds sans demande de {subjects} sont isolés en pointe : leur pression n’est pas définie.'
  en: 'Some nodes of {subjects} with no demand are shut off at the peak: their pressure is not defined.'
note.flat_boosters:
  fr: Les surpresseurs de {subjects} donnent la même hauteur à tout débit, incendie compris.
  en: The boosters of {subjects} give the same head at any flow, fire included.
check.chlorine: {fr: Chlore résiduel, en: Residual chlorine}
check.chlorine.faint.finding:
  fr: 'Le chlore passe sous {limit} à {count:nœud|nœuds} : {names}.'
  en: 'Chlorine falls under {limit} at {count:node|nodes}: {names}.'
check.chlorine.faint.cure:
  fr: Prévoir une rechloration ou des purges.
  en: Plan for booster chlorination or flushing.
