irrigation.title: {fr: Irrigation à la demande, en: Irrigation on demand}
irrigation.data:
  fr: Le réseau dessert {result.area_ha} par {result.outlets:borne|bornes}, depuis le nœud {result.source}. Le débit
    fictif continu est de {specific_flow_lps_ha:g}, le rendement d’utilisation de {use_ratio:g} et la qualité de
    fonctionnement de {quality_pct:g}. Chaque borne demande {min_pressure_m:g} de pression, et la vitesse doit être
    {velocities}.
  en: The network serves {result.area_ha} through {result.outlets:outlet|outlets}, from node {result.source}. The
    specific flow is {specific_flow_lps_ha:g}, the use ratio {use_ratio:g} and the quality of service
    {quality_pct:g}. Each outlet needs a pressure of {min_pressure_m:g}, and the velocity must be {velocities}.
irrigation.method_clement:
  fr: Les bornes s’ouvrent au hasard. Le débit de Clément d’un tronçon est arrondi à un multiple de la plus petite
    borne aval, entre la plus grande et leur somme.
  en: Outlets open at random. A pipe’s Clément flow is rounded up to a multiple of the smallest outlet beyond
    it, between the largest and their sum.
irrigation.method_labye:
  fr: Les diamètres de moindre coût, au sens de Labye, sont l’optimum d’un programme linéaire sur la longueur posée
    dans chaque diamètre ; un tronçon en reçoit au plus deux. Les pertes de charge suivent la formule de
    {head_loss:@choice}, majorées de {singular_loss_pct:g}.
  en: Labye’s least-cost sizes are the optimum of a linear programme over the length laid in each size; a pipe gets
    at most two. Losses follow the {head_loss:@choice} formula, plus {singular_loss_pct:g}.
irrigation.worked_outlet: {fr: 'Borne {node.id} : {=opening}.', en: 'Outlet {node.id}: {=opening}.'}
irrigation.worked_flow:
  fr: 'Pour {outlets:borne|bornes} : {=clement}, d’où un débit de projet de {flow_lps}.'
  en: 'For {outlets:outlet|outlets}: {=clement}, hence a design flow of {flow_lps}.'
irrigation.worked_size:
  fr: Le tronçon reçoit {laid}, et perd {head_loss_m}.
  en: The pipe takes {laid}, and loses {head_loss_m}.
irrigation.segment: {fr: 'DN {dn} sur {length_m:1}', en: 'DN {dn} over {length_m:1}'}
irrigation.curve:
  fr: Le coût baisse quand la cote piézométrique en tête augmente. En dessous de {least_head_m}, aucun diamètre ne
    dessert toutes les bornes.
  en: The cost falls as the source head rises. Under {least_head_m}, no size can serve every outlet.
irrigation.pumping:
  fr: Le pompage relève l’eau de {lift_m}, appelle {power_kw} et consomme {energy_kwh}.
  en: Pumping lifts the water by {lift_m}, draws {power_kw} and uses {energy_kwh}.
irrigation.best_head:
  fr: La cote de moindre coût annuel est de {best_head_m}.
  en: The head of least annual cost is {best_head_m}.
irrigation.draws:
  fr: Le réseau est éprouvé sur {draws} tirages de bornes ouvertes. Dans {satisfied_pct} d’entre eux, toutes les
    bornes ouvertes ont leur pression ; le tableau donne la part des ouvertures où chacune en manque.
  en: The design is tried on {draws} random sets of open outlets. In {satisfied_pct} of them every open outlet
    has its pressure; the table gives the share of its openings in which each one lacks it.
irrigation.conclusion:
  fr: Le réseau d’irrigation dessert {area_ha} avec {flow_lps} en tête, à la cote piézométrique {head_m} ; ses
    conduites valent {cost}.
  en: The irrigation network serves {area_ha} with {flow_lps} at its source, at a grade of {head_m}; its pipes cost
    {cost}.
symbols.irrigation:
  fr: 'Irrigation : qs débit fictif continu ; S surface ; r rendement d’utilisation ; d débit d’une borne ; p
    probabilité d’ouverture ; U quantile normal de la qualité ; x longueur posée dans un diamètre ; c son prix
    ; j sa perte de charge par mètre.'
  en: 'Irrigation: qs specific flow; S area; r use ratio; d flow of an outlet; p probability that it is open;
    U normal quantile of the quality; x length laid in one size; c its price; j its loss a metre.'
sources.irrigation:
  fr: Clément, R., Calcul des débits dans les réseaux d’irrigation fonctionnant à la demande, La Houille Blanche,
    1966. | Labye, Y., méthode d’optimisation des réseaux ramifiés, La Houille Blanche, 1966.
  en: Clément, R., Calcul des débits dans les réseaux d’irrigation fonctionnant à la demande, La Houille Blanche,
    1966. | Labye, Y., least-cost method for branched networks, La Houille Blanche, 1966.
check.irrigation_head: {fr: Cote piézométrique en tête, en: Grade at the irrigation source}
check.irrigation_head.missed.finding:
  fr: La cote piézométrique en tête est de {value}, et il faut au moins {limit} ; le réseau est dimensionné pour
    cette dernière.
  en: The source head is {value}, and at least {limit} are needed; the network is sized for the latter.
check.irrigation_head.missed.cure:
  fr: Relever cette cote d’au moins {missing_m}.
  en: Raise the head by at least {missing_m}.
check.irrigation_velocity: {fr: Vitesse d’irrigation, en: Irrigation velocity}
check.irrigation_velocity.missed.finding:
  fr: Même dans le plus grand diamètre, la vitesse atteint {value}, pour une limite de {limit}.
  en: Even in the largest size, the velocity reaches {value}, for a limit of {limit}.
check.irrigation_velocity.missed.cure:
  fr: Ajouter de plus grands diamètres au catalogue.
  en: Add larger sizes to the catalogue.
check.irrigation_service: {fr: Service des bornes, en: Service of the outlets}
check.irrigation_service.missed.finding:
  fr: La borne {node} manque de pression dans {value} de ses ouvertures, alors que la qualité visée en tolère
    {limit}.
  en: Outlet {node} lacks pressure in {value} of its openings, while the quality aimed at tolerates {limit}.
check.irrigation_service.missed.cure:
  fr: Garder une marge sur la cote en tête, ou viser une qualité plus élevée.
  en: Keep a margin on the source head, or aim at a higher quality.
check.irrigation_class: {fr: Classe d’irrigation, en: Irrigation class}
check.irrigation_class.missed.finding:
  fr: La pression statique atteint {value}, pour une classe de {limit}.
  en: The static pressure reaches {value}, for a class of {limit}.
check.irrigation_class.missed.cure:
  fr: Changer de classe, ou réduire la pression.
  en: Change the class, or reduce the pressure.
check.irrigation_source: {fr: Ressource d’irrigation, en: Irrigation source}
check.irrigation_source.short.finding:
  fr: La ressource laisse {value} à l’irrigation, qui appelle {limit} en pointe.
  en: The source leaves {value} for irrigation, which draws {limit} at its peak.
check.irrigation_source.short.cure:
  fr: Mobiliser {missing_lps} de plus, réduire la surface, ou interposer un bassin de régulation.
  en: Find {missing_lps} more, reduce the area, or put a balancing pond between them.
check.irrigation_source.unknown.finding:
  fr: L’irrigation appelle {limit} en pointe, et le débit de sa ressource n’est pas connu.
  en: Irrigation draws {limit} at its peak, and the yield of its source is not known.
check.irrigation_source.unknown.cure:
  fr: Établir ce débit, en plus de celui que prélève l’eau potable.
  en: Establish that yield, on top of what the drinking water takes.
