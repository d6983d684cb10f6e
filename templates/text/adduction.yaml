adduction.title: {fr: Conduites d’adduction, en: Transmission mains}
adduction.variants_intro:
  fr: L’étude compare {count:variante|variantes} ; ce chapitre et les suivants détaillent la variante {detailed}.
  en: The study compares {count:variant|variants}; this chapter and those that follow detail variant {detailed}.
adduction.flows:
  fr: Sauf débit imposé, chaque conduite apporte pendant ses heures de marche ce qui sort de l’ouvrage aval au jour
    de pointe, déduction faite de ses autres apports.
  en: Unless its flow is imposed, each main brings during its running hours what leaves the site downstream on the
    peak day, less that site’s other inflows.
adduction.method_losses:
  fr: Les pertes de charge suivent Darcy-Weisbach et Colebrook, sur le diamètre intérieur, pour une eau à
    {temperature_c:g}. Les pertes singulières ajoutent s = {singular_loss_pct:g}.
  en: Head losses follow Darcy-Weisbach and Colebrook, on the bore, for water at {temperature_c:g}. Minor losses add
    s = {singular_loss_pct:g}.
adduction.ageing:
  fr: La rugosité croît de {ageing_mm_per_year:g} pendant {life_years}.
  en: Roughness grows by {ageing_mm_per_year:g} for {life_years}.
adduction.method_pumped:
  fr: En refoulement, les diamètres sont comparés sur leur coût annuel. Il additionne l’amortissement, l’énergie
    d’une année de jours de pointe, à un rendement forfaitaire, et les redevances. L’annuité vaut A = {annuity}, à
    {interest_pct:g} sur {life_years}.
  en: The sizes of a pumped main are compared on their annual cost. It adds the amortisation, the energy of a year
    of peak days, at a nominal efficiency, and the standing charges. The annuity is A = {annuity}, at
    {interest_pct:g} over {life_years}.
adduction.method_tariff:
  fr: Le prix de l’énergie est la moyenne du tarif sur les heures de marche ; les redevances mensuelles s’y ajoutent.
  en: The price of energy is the tariff’s mean over the running hours; the monthly charges are added.
adduction.method_gravity:
  fr: En gravitaire, la perte de charge doit tenir dans la charge disponible depuis le plus bas niveau amont,
    et la ligne piézométrique rester au-dessus du terrain. Une vanne papillon dissipe le reste ; son angle se
    compte depuis la pleine ouverture.
  en: By gravity, the loss must fit the head available from the lowest upstream level, and the grade line must
    stay above the ground. A butterfly valve takes the rest; its angle is counted from fully open.
adduction.method_choice:
  fr: Sauf diamètre imposé, on retient le moins coûteux de ceux dont la vitesse est {limits} et dont la classe tient
    la pression, à l’arrêt comme en marche ; à défaut, celui qui s’écarte le moins de ces limites. Les pressions se
    comptent depuis l’axe de la conduite posée.
  en: Unless a size is imposed, the one retained is the cheapest whose velocity is {limits} and whose class holds
    the pressure, at rest and running; failing that, the one nearest those limits. Pressures are counted from the
    axis of the pipe as laid.
adduction.worked_pumped: {fr: 'Calcul détaillé en refoulement : {id}', en: 'Worked calculation of a pumped main: {id}'}
adduction.worked_gravity:
  fr: 'Calcul détaillé en gravitaire : {id}'
  en: 'Worked calculation of a gravity main: {id}'
adduction.worked_velocity:
  fr: 'Vitesse : {=velocity}, d’où Re = {reynolds}. Avec ε = {roughness_mm:g}, Colebrook donne f =
    {chosen.friction_factor:s}.'
  en: 'Velocity: {=velocity}, so Re = {reynolds}. With ε = {roughness_mm:g}, Colebrook gives f =
    {chosen.friction_factor:s}.'
adduction.worked_loss: {fr: 'Perte de charge : {=darcy_loss}.', en: 'Head loss: {=darcy_loss}.'}
adduction.worked_head:
  fr: Hg = {lift_m} et hs = {suction_loss_m}, d’où H = {chosen.total_head_m}.
  en: Hg = {lift_m} and hs = {suction_loss_m}, so H = {chosen.total_head_m}.
adduction.worked_shared:
  fr: H comprend aussi les pertes en aval de la jonction.
  en: H also includes the losses past the junction.
adduction.worked_power:
  fr: 'Puissance : {=power}. Énergie : {=yearly_energy}.'
  en: 'Power: {=power}. Energy: {=yearly_energy}.'
adduction.worked_cost: {fr: 'Coût annuel : {=annual_cost}.', en: 'Annual cost: {=annual_cost}.'}
adduction.worked_capital:
  fr: 'Amortissement : {=amortisation} par an.'
  en: 'Amortisation: {=amortisation} a year.'
adduction.worked_landmarks:
  fr: À titre de repère, Bonnin donne {bonnin_mm} et Bresse {bresse_mm}.
  en: For comparison, Bonnin gives {bonnin_mm} and Bresse {bresse_mm}.
adduction.worked_residual: {fr: 'Charge résiduelle : {=residual_head}.', en: 'Residual head: {=residual_head}.'}
adduction.worked_valve: {fr: 'Coefficient de la vanne : {=valve}.', en: 'Valve coefficient: {=valve}.'}
adduction.sheets:
  fr: L’annexe {sheets} compare les diamètres de chaque conduite, et l’annexe {sections} en donne le profil en
    long.
  en: Annex {sheets} compares the sizes of each main, and annex {sections} gives its long-section.
adduction.firmness:
  fr: Le second choix est le moins coûteux des autres diamètres aussi acceptables.
  en: The runner-up is the cheapest of the other sizes that are as acceptable.
adduction.firmness_price:
  fr: Le diamètre retenu reste le meilleur entre les prix de l’énergie indiqués ; un tiret signifie qu’aucun prix
    ne le remet en cause.
  en: The size retained stays the best between the prices of energy shown; a dash means that no price overturns
    it.
adduction.variants: {fr: Comparaison des variantes, en: The variants compared}
adduction.variants_method:
  fr: 'Chaque variante est dimensionnée et chiffrée en entier : conduites, pompes, protections, réservoirs,
    traitement et réseaux. Son coût annuel amortit son estimation hors taxes et ajoute une année moyenne
    d’exploitation. Une variante qui manque une vérification n’est jamais préférée à une variante qui la satisfait.'
  en: 'Each variant is designed and priced in full: mains, pumps, protection, tanks, treatment and networks. Its
    annual cost amortises its estimate before tax, and adds an average year of operation. A variant that fails a
    check is never preferred to one that passes it.'
adduction.infeasible: {fr: 'Variante {id} irréalisable · {subject}.', en: 'Variant {id} is infeasible · {subject}.'}
adduction.retained:
  fr: 'La variante {retained} est retenue : son coût annuel complet est le plus bas de celles qui sont réalisables.'
  en: 'Variant {retained} is retained: its full annual cost is the lowest of those that are feasible.'
adduction.none_retained:
  fr: Aucune variante n’est réalisable en l’état, et aucune n’est retenue ; la variante {detailed}, la plus proche
    de l’être, est détaillée.
  en: No variant is feasible as it stands, and none is retained; variant {detailed}, the nearest to it, is detailed.
adduction.cost:
  fr: Le coût annuel qui sert à comparer ses diamètres, limité aux conduites et au pompage, est de {annual_cost}.
  en: The annual cost on which its sizes are compared, for pipes and pumping alone, is {annual_cost}.
adduction.close:
  fr: 'Pour {subjects:le-main}, un autre diamètre coûte moins de 3 % de plus : les prix du marché peuvent renverser
    le choix.'
  en: 'For {subjects:le-main}, another size costs less than 3 % more: market prices may reverse the choice.'
adduction.laid_price:
  fr: Quand un catalogue ne donne que la fourniture, le prix au mètre y ajoute la pose et les terrassements, aux
    prix de l’estimation.
  en: Where a catalogue prices the supply alone, the price a metre adds laying and earthworks, at the estimate’s
    prices.
adduction.imposed:
  fr: 'Le diamètre {subjects:de-main} est imposé par l’étude : il est vérifié, et non choisi.'
  en: 'The size of {subjects:le-main} is imposed by the study: it is checked, not chosen.'
adduction.worked_lift: {fr: 'Hauteur manométrique : {=total_head}.', en: 'Total head: {=total_head}.'}
adduction.worked_total_head:
  fr: Avec les pertes en aval de la jonction, que paient les conduites suivantes, les pompes donnent
    {chosen.total_head_m}.
  en: With the losses past the junction, which the next mains pay for, the pumps give {chosen.total_head_m}.
adduction.worked_energy:
  fr: 'Coût de l’énergie : {=energy_cost} par an.'
  en: 'Cost of energy: {=energy_cost} a year.'
adduction.worked_laid:
  fr: 'Fourniture, plus pose et terrassements : {=laid_cost}.'
  en: 'Supply, plus laying and earthworks: {=laid_cost}.'
adduction.valves:
  fr: 'Le coefficient et l’angle de chaque vanne papillon sont ceux du débit de projet, au plus bas niveau amont.
    L’indice de cavitation est pris sous sa plus forte perte : niveau amont au plus haut, tuyau neuf.'
  en: 'Each butterfly valve’s coefficient and angle are those of the design flow, from the lowest upstream level.
    The cavitation index is taken at its greatest loss: upstream level highest, pipe new.'
adduction.method_other_law:
  fr: Les pertes de charge suivent la formule de {head_loss:@choice}, sur le diamètre intérieur ; le coup de bélier
    prend le coefficient de Darcy qui donne la même perte. Les pertes singulières ajoutent s =
    {singular_loss_pct:g}.
  en: Head losses follow the {head_loss:@choice} formula, on the bore; the surge takes the Darcy factor that gives
    the same loss. Minor losses add s = {singular_loss_pct:g}.
adduction.worked_hazen_williams:
  fr: 'Pour {flow_lps}, à {chosen.velocity_ms} : {=hazen_williams}.'
  en: 'For {flow_lps}, at {chosen.velocity_ms}: {=hazen_williams}.'
adduction.worked_strickler:
  fr: 'Pour {flow_lps}, à {chosen.velocity_ms} : {=strickler}.'
  en: 'For {flow_lps}, at {chosen.velocity_ms}: {=strickler}.'
adduction.worked_gradient: {fr: 'Perte de charge : {=gradient_loss}.', en: 'Head loss: {=gradient_loss}.'}
adduction.method_stages:
  fr: 'Le projet est phasé : les phases finissent en {last_year}. Les conduites sont posées en {first_year}, pour le
    dernier horizon ; les pompes de chaque phase sont achetées à son début, pour le jour de pointe de sa dernière
    année. Chaque année relève son jour moyen à la hauteur de sa phase, et paie son énergie à terme échu. C’est le
    coût actualisé à {interest_pct:g} qui choisit le diamètre :'
  en: 'The project is built in stages, which end in {last_year}. Pipes are laid in {first_year}, for the last
    horizon; each stage’s pumps are bought at its start, for the peak day of its last year. Each year lifts its
    average day through its stage’s head, and pays for its energy at its end. It is the present cost at
    {interest_pct:g} that chooses the size:'
adduction.worked_present:
  fr: 'Coût actualisé de la conduite, des pompes et de l’énergie : {=present_cost}.'
  en: 'Present cost of the pipe, the pumps and the energy: {=present_cost}.'
adduction.system:
  fr: Les coordonnées sont en mètres, dans le système {system}.
  en: Coordinates are in metres, in the system {system}.
adduction.local_system:
  fr: Les coordonnées sont locales, sans système de référence.
  en: The coordinates are local, with no reference system.
adduction.from_terrain:
  fr: Le profil {subjects:de-main} est lu dans un modèle de terrain à mailles de {resolution_m}.
  en: The profile of {subjects:le-main} is read from a terrain model with cells of {resolution_m}.
adduction.from_survey:
  fr: Celui {subjects:de-main} vient d’un levé, qui prévaut sur ce modèle.
  en: That of {subjects:le-main} comes from a survey, which prevails over that model.
adduction.sites_from_terrain:
  fr: Le modèle de terrain, à mailles de {resolution_m}, donne le sol des sites {levelled_sites}.
  en: The terrain model, with cells of {resolution_m}, gives the ground of the sites {levelled_sites}.
adduction.class_use:
  fr: Hors coup de bélier, la pression ne prend que {class_use_pct:g} de la classe.
  en: Without any surge, the pressure may take only {class_use_pct:g} of the class.
adduction.method_sections:
  fr: La classe suit la pression, en laissant au moins {surge_reserve_pct:g} au coup de bélier, sur au plus
    {max_sections:tronçon|tronçons} d’au moins {min_section_m:g}. Chaque diamètre comparé est celui du plus long
    tronçon de sa meilleure solution.
  en: The class follows the pressure, and leaves at least {surge_reserve_pct:g} to the surge, in at most
    {max_sections:section|sections} of at least {min_section_m:g}. Each size compared is that of the longest section
    of its best layout.
adduction.worked_sections:
  fr: Les tronçons, détaillés plus bas, perdent ΔH = {terms} = {chosen.head_loss_m}.
  en: The sections, which are detailed below, lose ΔH = {terms} = {chosen.head_loss_m}.
adduction.worked_reach: {fr: 'Premier bief : {=reach_head}.', en: 'First reach: {=reach_head}.'}
adduction.break_tanks:
  fr: Un brise-charge ramène la charge et le niveau statique à son terrain, où se tient son trop-plein. Chacun
    retient {break_tank_min:g} de débit, arrondies au mètre cube supérieur, et coûte {break_tank_cost} ; chaque bief
    finit sur sa propre vanne.
  en: A break-pressure tank sets the head, and the static level, to its ground, where it overflows. Each holds
    {break_tank_min:g} of the flow, rounded up to a whole cubic metre, and costs {break_tank_cost}; each reach ends
    at its own valve.
adduction.solar_flows:
  fr: Le débit d’un pompage solaire suit une demi-sinusoïde ; son débit de projet est celui de midi.
  en: A solar pump’s flow follows half a sine wave; its design flow is that of noon.
adduction.method_junctions:
  fr: Une conduite issue d’une jonction ne compte que l’énergie de sa propre perte de charge.
  en: A main that leaves a junction counts only the energy of its own head loss.
adduction.no_equipment:
  fr: Le prix des pompes n’entre pas dans cette comparaison.
  en: The price of the pumps is left out of this comparison.
adduction.worked_levels:
  fr: 'Hauteur géométrique, du plus bas niveau amont à l’arrivée : {=lift}.'
  en: 'Static lift, from the lowest upstream level to the inlet: {=lift}.'
adduction.worked_sun:
  fr: La journée solaire équivaut à {transfer.hours_per_day:n2} h au débit de projet.
  en: The solar day amounts to {transfer.hours_per_day:n2} h at the design flow.
symbols.adduction:
  fr: 'Adduction : Q débit ; V vitesse ; D diamètre intérieur ; L longueur ; ε rugosité ; Re nombre de Reynolds ; f
    coefficient de frottement ; s part des pertes singulières ; ΔH perte de charge ; Hg hauteur géométrique ; hs
    perte à l’aspiration ; H hauteur manométrique ; η rendement ; W puissance ; t heures par jour ; e prix de
    l’énergie ; c prix au mètre ; ce prix de l’équipement ; R redevances ; A annuité ; C coût annuel ; Ha charge
    disponible ; Hr charge résiduelle ; K coefficient de la vanne ; H₂ pression absolue en aval ; σc indice de
    cavitation.'
  en: 'Mains: Q flow; V velocity; D bore; L length; ε roughness; Re Reynolds number; f friction factor; s share of
    minor losses; ΔH head loss; Hg lift; hs suction loss; H total head; η efficiency; W power; t hours a day; e
    price of energy; c price a metre; ce price of equipment; R standing charges; A annuity; C annual cost; Ha
    available head; Hr residual head; K valve coefficient; H₂ absolute pressure downstream; σc cavitation index.'
sources.adduction:
  fr: Colebrook, C. F., Turbulent flow in pipes, Journal of the Institution of Civil Engineers, 1939. | Coefficients
    de Weisbach pour les vannes papillon, tels que les reprennent les manuels d’hydraulique.
  en: Colebrook, C. F., Turbulent flow in pipes, Journal of the Institution of Civil Engineers, 1939. | Weisbach’s
    coefficients for butterfly valves, as hydraulics textbooks give them.
check.supply: {fr: Alimentation, en: Supply}
check.supply.short.finding:
  fr: Ses apports ne peuvent fournir que {value}, pour {limit} de sorties.
  en: Its feeders can bring only {value}, for an outflow of {limit}.
check.supply.short.cure:
  fr: 'Apporter {missing_m3d} de plus : un débit plus fort, une marche plus longue ou une autre ressource.'
  en: 'Bring {missing_m3d} more: a greater flow, longer hours or another source.'
check.yield: {fr: Débit exploitable, en: Yield}
check.yield.short.finding:
  fr: La ressource donne {value}, et le projet en tire {limit}.
  en: The source yields {value}, and the design draws {limit}.
check.yield.short.cure:
  fr: Réduire le débit prélevé de {missing_lps}, en allongeant la marche ou par une autre ressource.
  en: Draw {missing_lps} less, by longer hours or from another source.
check.yield.at_times.finding:
  fr: La ressource donne {value}, et les pompes en tirent jusqu’à {limit}.
  en: The source yields {value}, and the pumps draw up to {limit}.
check.yield.at_times.cure:
  fr: Limiter le débit par un régulateur de débit, compté au devis, ou par un variateur asservi.
  en: Hold the flow with a flow-control valve, included in the estimate, or with a flow-controlled drive.
check.continuity: {fr: Continuité, en: Continuity}
check.continuity.unbalanced.finding:
  fr: La jonction reçoit {value}, et il en part {limit}.
  en: The junction receives {value}, and {limit} leave it.
check.continuity.unbalanced.cure:
  fr: Accorder les débits imposés et les heures de marche de ses conduites.
  en: Make the imposed flows and the running hours of its mains agree.
check.velocity: {fr: Vitesse, en: Velocity}
check.velocity.too_fast.finding:
  fr: La vitesse atteint {value}, pour une limite de {limit}.
  en: The velocity reaches {value}, for a limit of {limit}.
check.velocity.too_fast.cure:
  fr: Prendre un plus grand diamètre, ou un tuyau de plus en parallèle.
  en: Use a larger size, or one more pipe in parallel.
check.velocity.too_slow.finding:
  fr: La vitesse n’est que de {value}, pour un minimum de {limit}.
  en: The velocity is only {value}, for a least value of {limit}.
check.velocity.too_slow.cure:
  fr: Prévoir des purges, ou concentrer le débit sur moins d’heures.
  en: Plan for flushing, or carry the flow in fewer hours.
check.velocity.idle.finding:
  fr: 'La conduite n’a rien à transporter : les autres apports suffisent, ou rien n’est tiré en aval.'
  en: 'The main has nothing to carry: other inflows are enough, or nothing is drawn downstream.'
check.velocity.idle.cure:
  fr: Supprimer la conduite, ou lui imposer un débit.
  en: Remove the main, or impose a flow on it.
check.velocity.at_times.finding:
  fr: La vitesse monte à {value} quand les pompes débitent le plus, pour une limite de {limit}.
  en: The velocity rises to {value} when the pumps deliver most, for a limit of {limit}.
check.velocity.at_times.cure:
  fr: Admettre ce dépassement passager, ou réguler le débit.
  en: Accept this passing excess, or regulate the flow.
check.head: {fr: Charge, en: Head}
check.head.no_head.finding:
  fr: En DN {dn}, il manque {missing_m} de charge pour passer le débit.
  en: In DN {dn}, {missing_m} of head are missing to carry the flow.
check.head.no_head.cure:
  fr: Prendre un plus grand diamètre ou plus de tuyaux, relever le départ, ou pomper.
  en: Use a larger size or more pipes, raise the start, or pump.
check.head.summit.finding:
  fr: La ligne piézométrique passe {missing_m} sous la conduite, à {chainage_m} du départ.
  en: The grade line passes {missing_m} under the pipe, at {chainage_m} from the start.
check.head.summit.cure:
  fr: Contourner ce point haut, y placer un réservoir, ou relever la charge d’autant.
  en: Go round this summit, put a tank on it, or raise the head by as much.
check.head.grazes.finding:
  fr: La ligne piézométrique passe {missing_m} sous le terrain, à {chainage_m} du départ.
  en: The grade line passes {missing_m} under the ground, at {chainage_m} from the start.
check.head.grazes.cure:
  fr: À cet endroit, enterrer la conduite sous la ligne piézométrique.
  en: At that place, bury the pipe under the grade line.
check.head.no_pump.finding:
  fr: 'La dénivelée suffit à passer le débit : aucune pompe n’est prévue.'
  en: 'The fall alone carries the flow: no pump is provided.'
check.head.no_pump.cure: {fr: Déclarer cette conduite gravitaire., en: Declare this a gravity main.}
check.pressure_class: {fr: Classe de pression, en: Pressure class}
check.pressure_class.over_class.finding:
  fr: La pression atteint {value} hors coup de bélier, pour une classe de {limit}.
  en: The pressure reaches {value} without any surge, for a class of {limit}.
check.pressure_class.over_class.cure:
  fr: Prendre une classe d’au moins {needed_bar}, plus la marge du coup de bélier, ou couper la conduite par un
    ouvrage intermédiaire.
  en: Use a class of at least {needed_bar}, plus a margin for surge, or split the main with an intermediate tank.
check.pressure_class.break_tank.finding:
  fr: La pression statique atteint {value}, pour une classe de {limit}.
  en: The static pressure reaches {value}, for a class of {limit}.
check.pressure_class.break_tank.cure:
  fr: Ajouter {tanks:brise-charge|brise-charge}, le premier à {chainage_m} du départ et à la cote {level_m}, ou
    prendre une classe d’au moins {needed_bar}.
  en: Add {tanks:break-pressure tank|break-pressure tanks}, the first at {chainage_m} from the start and at level
    {level_m}, or use a class of at least {needed_bar}.
check.cavitation: {fr: Cavitation de la vanne, en: Valve cavitation}
check.cavitation.risk.finding:
  fr: En dissipant {loss_m}, la vanne a un indice de {value}, sous le seuil générique de {limit}.
  en: Taking {loss_m}, the valve has an index of {value}, under the generic threshold of {limit}.
check.cavitation.risk.cure:
  fr: Poser le dispositif anticavitation compté au devis, ou des diaphragmes en série.
  en: Fit the anti-cavitation trim included in the estimate, or orifices in series.
check.stage_flow: {fr: Débit des années antérieures, en: Flow in earlier years}
check.stage_flow.short.finding:
  fr: La conduite est dimensionnée pour {value}, et doit porter {limit} d’ici {year}.
  en: The main is sized for {value}, and must carry {limit} by {year}.
check.stage_flow.short.cure:
  fr: Imposer à la conduite un débit de {limit}.
  en: Impose a flow of {limit} on the main.
check.laying: {fr: Pose, en: Laying}
check.laying.shallow.finding:
  fr: La couverture descend à {least_cover_m}, dès {shallow_at_m} du départ.
  en: The cover falls to {least_cover_m}, from {shallow_at_m} along the main.
check.laying.shallow.cure: {fr: 'Abaisser la conduite, ou la protéger.', en: 'Lower the pipe, or protect it.'}
check.laying.deep.finding:
  fr: La couverture atteint {greatest_cover_m}, dès {deep_at_m} du départ.
  en: The cover reaches {greatest_cover_m}, from {deep_at_m} along the main.
check.laying.deep.cure: {fr: 'Dévier le tracé, ou blinder la fouille.', en: 'Move the route, or shore the trench.'}
check.laying.flat.finding:
  fr: La pente est trop faible pour chasser l’air, dès {flat_at_m} du départ.
  en: The slope is too slight to clear the air, from {flat_at_m} along the main.
check.laying.flat.cure: {fr: Poser en dents de scie., en: Lay it in a sawtooth.}
note.drawn_in_order:
  fr: '{subjects:À-site}, les ressources sont appelées l’une après l’autre : selon la priorité indiquée, puis les
    ouvrages existants, puis le gravitaire avant le refoulement.'
  en: 'At {subjects:le-site}, the sources are drawn on in turn: by their stated priority, then existing works, then
    gravity before pumping.'
note.shared_by_yield:
  fr: Les conduites de même rang qui alimentent {subjects:le-site} se partagent le besoin au prorata de ce que leurs
    ressources donnent pendant leurs heures de marche.
  en: The mains of equal rank that feed {subjects:le-site} share the need in proportion to what their sources give in
    their running hours.
note.shared_within_yields:
  fr: '{subjects:À-site}, le partage entre les ressources est ajusté pour qu’aucune, commune à plusieurs ouvrages, ne
    soit surexploitée.'
  en: At {subjects:le-site}, the shares of the sources are adjusted so that none that feeds several sites is overdrawn.
note.flow_of_earlier_years:
  fr: Le débit {subjects:de-main} est celui qu’il faut avant l’horizon du projet, tant qu’une ressource future manque ou
    que le besoin est plus fort. Il est conservé à cet horizon, où les autres ressources le soulagent. Son énergie
    reste comptée sur toutes ses heures, donc à son maximum.
  en: The flow of {subjects:le-main} is that needed before the design year, while a later source is lacking or the
    demand is greater. It is kept in the design year, when the other sources relieve it. Its energy is still counted
    over all its hours, and so is a maximum.
note.controlling_pass:
  fr: Sur {subjects:le-main}, un point haut commande le refoulement. En marche, la vanne d’arrivée, laminée, tient la
    conduite pleine au-delà ; à l’arrêt, le tronçon descendant se vide dans le réservoir par la ventouse du point haut,
    et chaque démarrage doit le remplir lentement.
  en: On {subjects:le-main}, a pass controls the lift. While the pumps run, the throttled inlet valve keeps the main full
    beyond it; when they stop, the falling leg drains into the tank as the air valve on the pass lets air in, and each
    start must refill it slowly.
adduction.summit:
  fr: '{id:Le-main} doit franchir un point haut à la cote {summit.level_m}, à {summit.chainage_m} du départ. Cela demande
    {summit.held_m} de plus que pour atteindre son arrivée ; cette charge compte dans la hauteur géométrique, et une
    vanne la dissipe en aval.'
  en: '{id:Le-main} must clear a pass at a level of {summit.level_m}, {summit.chainage_m} from its start. That takes
    {summit.held_m} more than reaching its end would; this head counts in the static lift, and a valve downstream takes
    it.'
adduction.method_later:
  fr: Un diamètre est ensuite écarté si ses pompes, sa paroi ou son coup de bélier ne passent pas leurs vérifications,
    alors qu’un autre les passe. La classe tient aussi les pompes à vanne fermée, si le catalogue le permet.
  en: A size is then refused if its pumps, its wall or its surge fail their checks while another passes them. The class
    also holds the pumps’ shut-off, where the catalogue allows.
verdict.fails_wall: {fr: paroi insuffisante, en: wall overstressed}
verdict.fails_surge: {fr: bélier non maîtrisé, en: surge not contained}
verdict.dearer_line: {fr: ligne plus chère, en: dearer line}
verdict.fails_pumps: {fr: pompes inadaptées, en: pumps unfit}
column.priority: {fr: Priorité, en: Priority}
check.surge.fails_first.finding:
  fr: 'Le coup de bélier n’est pas calculé, et aucune protection n’est prévue : la conduite est déjà non conforme.'
  en: 'The surge is not computed, and no protection is provided: the main already fails without it.'
check.surge.fails_first.cure:
  fr: Corriger d’abord la conduite, ou accepter son écart par une dérogation.
  en: Mend the main first, or accept its deviation with a waiver.
note.shared_with_unlimited:
  fr: '{subjects:À-site}, les ressources limitées donnent d’abord tout leur débit, et la ressource illimitée
    complète.'
  en: At {subjects:le-site}, the limited sources give their whole yield first, and the unlimited one makes up the
    rest.
note.straight_profile:
  fr: Faute de profil, le terrain est supposé rectiligne pour {subjects:le-main}. Un levé peut changer les
    pressions, les protections et les appareils.
  en: With no profile, the ground is taken as a straight line for {subjects:le-main}. A survey may change pressures,
    protections and fittings.
note.no_energy_price:
  fr: Faute de prix de l’énergie, le diamètre {subjects:de-main} est le moins cher à poser, et non le diamètre
    économique.
  en: With no price of energy, the size of {subjects:le-main} is the cheapest to lay, not the economic one.
note.no_pressure_class:
  fr: La classe de pression {subjects:de-main} n’est pas donnée, et n’est donc pas vérifiée.
  en: The pressure class of {subjects:le-main} is not given, and so is not checked.
note.not_turbulent:
  fr: 'L’écoulement n’est pas franchement turbulent dans {subjects:le-main} : la perte de charge y est approchée.'
  en: 'The flow in {subjects:le-main} is not fully turbulent: its loss is approximate.'
note.outside_butterfly_table:
  fr: 'Le coefficient de la vanne {subjects:de-main} sort de la table des vannes papillon : aucun angle n’est
    donné.'
  en: 'The valve coefficient of {subjects:le-main} is outside the table of butterfly valves: no angle is given.'
note.no_energy_cost:
  fr: Faute de prix, l’énergie {subjects:de-station} n’est pas chiffrée.
  en: With no price, the energy of {subjects:le-station} is not costed.
note.laying_unpriced:
  fr: 'Des prix de pose ou de terrassement manquent pour {subjects:le-pipes} : les diamètres sont comparés sans
    eux.'
  en: 'Some prices of laying or earthworks are missing for {subjects:le-pipes}: sizes are compared without them.'
note.no_riser_loss:
  fr: Aucune perte de charge n’est comptée dans la colonne de refoulement {subjects:de-main}, entre la pompe et la
    tête de forage ; elle s’ajouterait à la hauteur des pompes.
  en: No loss is counted in the riser of {subjects:le-main}, between the pump and the well head; it would add to the
    pumps’ head.
note.inherited_hours:
  fr: Faute d’horaire propre, l’écoulement gravitaire {subjects:de-main} suit les heures de marche de l’adduction.
    Ouverte 24 h, la conduite porterait un débit moindre, peut-être dans un diamètre inférieur.
  en: With no hours of its own, the gravity flow of {subjects:le-main} follows the running hours of the other mains.
    Open for 24 h, it would carry less, perhaps in a smaller size.
note.plant_at_arrival:
  fr: 'Une usine se place à l’arrivée {subjects:de-main} : la charge qu’elle prend et l’eau qu’elle consomme sont
    comprises dans la hauteur et le débit calculés.'
  en: 'A plant stands at the end of {subjects:le-main}: the head that it takes and the water that it uses are
    included in the head and in a derived flow.'
note.solar_price:
  fr: Pour comparer les diamètres et les pompes {subjects:de-main}, le kWh solaire vaut l’amortissement du champ qui
    le produit ; l’exploitation ne le paie pas.
  en: To compare the sizes and the pumps of {subjects:le-main}, a solar kWh costs the amortisation of the array that
    yields it; operation pays nothing for it.
note.profile_off_site:
  fr: 'À une extrémité {subjects:de-main}, le profil s’écarte de plus de 1 m du terrain donné pour l’ouvrage : les
    deux cotes sont à accorder par un levé.'
  en: 'At one end of {subjects:le-main}, the profile is more than 1 m from the ground given for the site: a survey
    must reconcile the two levels.'
distribution.from_terrain:
  fr: Ses cotes sont lues dans un modèle de terrain à mailles de {resolution_m}.
  en: Its levels are read from a terrain model with cells of {resolution_m}.
summary.terrain:
  fr: 'Des cotes viennent d’un modèle de terrain à mailles de {resolution_m}, qui lisse les points hauts et bas : un
    levé doit les confirmer avant l’exécution.'
  en: 'Some levels come from a terrain model with cells of {resolution_m}, which smooths summits and dips: a survey
    must confirm them before building.'
verdict.tight: {fr: sans marge de bélier, en: no margin for surge}
transients.worked_reaches:
  fr: Les {count} biefs sont simulés chacun pour soi ; la figure donne la réponse de celui qui ferme le plus
    lentement.
  en: The {count} reaches are each simulated on their own; the figure gives the response of the one that closes
    slowest.
protection.by_reach:
  fr: fermeture lente de {count} biefs, jusqu’à {device.closure_s:g}
  en: slow closure of {count} reaches, up to {device.closure_s:g}
works.grades:
  fr: Une conduite dont le profil est connu est posée en pentes droites, d’au moins {rising_slope_pct:g} en montée
    et {falling_slope_pct:g} en descente, sous {max_cover_m:g} de couverture au plus, pour le moindre terrassement.
  en: A main whose profile is known is laid in straight grades, of at least {rising_slope_pct:g} where it rises and
    {falling_slope_pct:g} where it falls, under at most {max_cover_m:g} of cover, for the least excavation.
works.sheets: {fr: Les planches d’exécution forment un dossier à part., en: The working sheets are a separate set.}
item.break_tank: {fr: Brise-charge, en: Break-pressure tank}
case.as_laid: {fr: conduite posée, en: as laid}
band.fittings: {fr: Appareils, en: Fittings}
band.partial_m: {fr: Distance partielle (m), en: Partial distance (m)}
band.invert_m: {fr: Fil d’eau (m), en: Invert (m)}
band.depth_m: {fr: Profondeur du fil d’eau (m), en: Depth of the invert (m)}
band.section:
  fr: '{times}{size.material:@material} DN {size.dn}, PN {size.pn_bar:ng}, sur {length_m}'
  en: '{times}{size.material:@material} DN {size.dn}, PN {size.pn_bar:ng}, over {length_m}'
band.section_short: {fr: '{size.dn}/{size.pn_bar:ng}', en: '{size.dn}/{size.pn_bar:ng}'}
band.grade: {fr: '{slope_pct:2} sur {length_m}', en: '{slope_pct:2} over {length_m}'}
mark.break_tank: {fr: BC, en: BPT}
sheet.title: {fr: 'Profil en long de la conduite {id}', en: 'Long-section of main {id}'}
sheet.ends: {fr: '{start} – {end}', en: '{start} – {end}'}
sheet.stretch: {fr: 'De {from_m} à {to_m}', en: 'From {from_m} to {to_m}'}
sheet.rank: {fr: 'Planche {rank} / {count}', en: 'Sheet {rank} / {count}'}
sheet.revision: {fr: 'Indice {revision}', en: 'Revision {revision}'}
note.at_capacity:
  fr: Le débit {subjects:de-main} est limité à ce que permettent la charge, la vitesse et la classe, dans les diamètres
    possibles ; les autres ressources apportent le complément.
  en: The flow of {subjects:le-main} is limited to what head, velocity and class allow in the sizes open to it; the other
    sources bring the rest.
