transients.title: {fr: Coup de bélier, en: Water hammer}
transients.not_simulated: {fr: non calculée, en: not computed}
transients.data:
  fr: En tout point, la pression doit rester sous la classe du tuyau et au-dessus de {min_pressure_m:g}, le zéro
    étant la pression atmosphérique.
  en: At every point, the pressure must stay under the pipe’s class and above {min_pressure_m:g}, zero being
    atmospheric pressure.
transients.method_wave:
  fr: La célérité dépend de la paroi. L’estimation de Joukowsky, pour un arrêt instantané, ne sert que d’ordre
    de grandeur.
  en: The wave speed depends on the wall. Joukowsky’s estimate, for a sudden stop, is only an order of magnitude.
transients.method:
  fr: Chaque conduite est simulée par la méthode des caractéristiques, sans protection puis protégée, jusqu’au
    passage des extrêmes. Le frottement est celui du régime permanent, et une cavité s’ouvre là où la pression tombe
    à la tension de vapeur. Les réservoirs gardent leur niveau.
  en: Each main is simulated by the method of characteristics, unprotected and then protected, until its extremes
    have passed. Friction is that of steady flow, and a cavity opens where the pressure falls to vapour pressure.
    Tanks keep their level.
transients.method_trip:
  fr: En refoulement, on simule la panne de courant derrière un clapet parfait, dans chaque cas de marche des
    pompes, puis le démarrage vanne ouverte.
  en: On a pumped main, a power failure behind an ideal check valve is simulated in each operating case, and then a
    start against an open valve.
transients.method_vessel:
  fr: 'Sauf volume imposé, un réservoir d’air reçoit, à 5 % près, le plus petit volume d’air qui protège encore la
    conduite avec {air_margin_pct:g} d’air en moins : c’est le cas « air réduit ». Sa cuve dépasse de
    {water_reserve_pct:g} le plus grand volume d’air.'
  en: 'Unless its volume is imposed, an air vessel gets, to within 5 %, the least air that still protects the main
    with {air_margin_pct:g} less: that is the case of “less air”. Its shell is {water_reserve_pct:g} larger than the
    greatest volume of air.'
transients.method_closure:
  fr: En gravitaire, on simule la fermeture de la vanne papillon aval, instantanée dans le cas sans protection. La
    durée retenue est la plus courte qui convienne, sans descendre sous l’aller-retour de l’onde ni sous la durée
    d’une manœuvre réelle. Les pressions maximales sont majorées du marnage du réservoir amont.
  en: On a gravity main, the closure of the downstream butterfly valve is simulated; it is instant in the
    unprotected case. The time retained is the shortest that passes, but never less than the wave’s round trip or
    than a real valve takes. The highest pressures are raised by the range of the upstream tank.
transients.worked_wave:
  fr: Avec D = {main.size.bore_mm:g}, ep = {main.size.wall_mm:g} et E = {surge.young_modulus_gpa:g}, a =
    {surge.wave_speed_ms} ; {=joukowsky}.
  en: With D = {main.size.bore_mm:g}, ep = {main.size.wall_mm:g} and E = {surge.young_modulus_gpa:g}, a =
    {surge.wave_speed_ms}; {=joukowsky}.
transients.worked_bare:
  fr: Sans protection, la pression va de {bare.min_pressure_m:1} à {bare.max_pressure_m:1}.
  en: Without protection, the pressure runs from {bare.min_pressure_m:1} to {bare.max_pressure_m:1}.
transients.worked_cavity:
  fr: La colonne se rompt, surtout à {cavity_at_m} du départ ; les pics qui suivent ne sont qu’approchés.
  en: The column parts, most of all at {cavity_at_m} from the start; the peaks that follow are only approximate.
transients.worked_vessel:
  fr: L’air passe de {device.air_m3} à {air_greatest_m3:3} au plus ; {air_greatest_m3:n3} × (1 +
    {water_reserve_pct:g}) tiennent dans une cuve normalisée de {vessel_m3:g}.
  en: The air expands from {device.air_m3} to {air_greatest_m3:3} at most; {air_greatest_m3:n3} × (1 +
    {water_reserve_pct:g}) fit in a standard shell of {vessel_m3:g}.
transients.worked_protected:
  fr: Avec la protection ({protection}), la pression reste entre {protected.min_pressure_m} et
    {protected.max_pressure_m}.
  en: With the protection ({protection}), the pressure stays between {protected.min_pressure_m} and
    {protected.max_pressure_m}.
transients.sheets:
  fr: L’annexe {annex} trace les enveloppes de chaque conduite. Les pressions sont en mètres d’eau, et les positions
    comptées depuis le départ.
  en: Annex {annex} plots the envelopes of each main. Pressures are in metres of water, and positions are counted
    from the start.
transients.tally:
  fr: Sans protection, {count:conduite sort|conduites sortent} des limites, sur {all:simulée|simulées}.
  en: Without protection, {count:main exceeds|mains exceed} the limits, of {all:simulated|simulated}.
transients.none: {fr: Aucune conduite n’a pu être simulée., en: No main could be simulated.}
transients.vessels:
  fr: Le projet comporte {count:réservoir d’air|réservoirs d’air}, de {vessel_m3:g} au plus.
  en: The design has {count:air vessel|air vessels}, of at most {vessel_m3:g}.
transients.closures:
  fr: La durée de fermeture doit être garantie sur {subjects:le-main}.
  en: The closure time must be guaranteed on {subjects:le-main}.
transients.unprotected:
  fr: Aucun appareil n’est nécessaire sur {subjects:le-main}, dans aucun des cas essayés.
  en: No device is needed on {subjects:le-main}, in any of the cases tried.
transients.ramps:
  fr: Le démarrage doit être progressif sur {subjects:le-main}.
  en: The start must be ramped on {subjects:le-main}.
protection.none: {fr: aucune, en: none}
protection.air_vessel: {fr: 'réservoir d’air de {vessel_m3:g}', en: 'air vessel of {vessel_m3:g}'}
protection.closure: {fr: 'fermeture en {device.closure_s:g}', en: 'closure in {device.closure_s:g}'}
protection.relief_valve:
  fr: soupape de {device.relief_mm:g} tarée à {device.set_pressure_m:g}
  en: relief valve of {device.relief_mm:g} set at {device.set_pressure_m:g}
protection.surge_tower:
  fr: cheminée de {device.tower_diameter_m:g} de diamètre et {tower_height_m:1} de haut
  en: tower {device.tower_diameter_m:g} across and {tower_height_m:1} high
protection.flywheel:
  fr: volant de {device.flywheel_kgm2:g} par pompe
  en: flywheel of {device.flywheel_kgm2:g} on each pump
protection.bypass: {fr: by-pass des pompes, en: pump bypass}
protection.each_pipe: {fr: '{devices} par tuyau', en: '{devices} for each pipe'}
protection.air_valves: {fr: '{count:ventouse|ventouses}', en: '{count:air valve|air valves}'}
protection.stroke:
  fr: course complète de l’actionneur en {stroke_s:g} au moins
  en: actuator’s full stroke in at least {stroke_s:g}
device.none: {fr: aucune, en: none}
device.air_vessel: {fr: réservoir d’air, en: air vessel}
device.closure: {fr: fermeture lente, en: slow closure}
device.relief_valve: {fr: soupape, en: relief valve}
device.surge_tower: {fr: cheminée, en: surge tower}
device.flywheel: {fr: volant, en: flywheel}
device.bypass: {fr: by-pass, en: bypass}
device.air_valves: {fr: ventouses, en: air valves}
event.trip: {fr: panne de courant, en: power failure}
event.closure: {fr: fermeture, en: closure}
event.start: {fr: démarrage, en: start-up}
transients.gates:
  fr: Ces lois valent pour la vanne papillon aval, et aucune vanne de sectionnement ne doit fermer plus vite.
    L’ouverture est la part du débit de service qui passerait sous la même charge ; l’angle, compté depuis la pleine
    ouverture, vient de la table générique, hors de laquelle il n’est pas donné.
  en: These laws are for the downstream butterfly valve, and no isolation valve may close faster. The opening is the
    share of the service flow that would pass under the same head; the angle, counted from fully open, comes from
    the generic table, outside which it is not given.
transients.method_inertia:
  fr: Une inertie estimée est aussi essayée à {least_inertia_pct:g} de sa valeur.
  en: An estimated inertia is also tried at {least_inertia_pct:g} of its value.
transients.nozzles:
  fr: Une tuyère qui n’est pas donnée est choisie pour que le rapport de jet D² / (0,92 d)² vaille environ 17,5,
    valeur d’usage, ou 8 puis 3 si cela épargne un tiers de l’air.
  en: A nozzle that is not given is chosen for a jet ratio D² / (0.92 d)² of about 17.5, the customary value, or of
    8 then 3 where that saves a third of the air.
transients.gate_of_slowest:
  fr: Une conduite à plusieurs biefs y figure par celui qui ferme le plus lentement.
  en: A main of several reaches is shown by the one that closes most slowly.
transients.method_junctions:
  fr: Les conduites réunies par une jonction sont simulées ensemble.
  en: Mains that meet at a junction are simulated together.
transients.method_trips:
  fr: Quand plusieurs stations partagent une conduite, la panne les touche toutes, puis chacune pendant que les
    autres marchent, puis chacune marchant seule.
  en: Where several stations share a main, the failure strikes them all, then each while the others run, then each
    running alone.
transients.worked_speed: {fr: 'Célérité : {=wave_speed}.', en: 'Wave speed: {=wave_speed}.'}
transients.worked_mean_speed:
  fr: La célérité change d’un tronçon à l’autre ; l’estimation prend a = {surge.wave_speed_ms}.
  en: The wave speed differs between the sections; the estimate takes a = {surge.wave_speed_ms}.
transients.worked_joukowsky:
  fr: 'Estimation de Joukowsky : {=joukowsky}.'
  en: 'Joukowsky’s estimate: {=joukowsky}.'
transients.worked_shell:
  fr: L’air se détend de {device.air_m3} à {air_greatest_m3:3} au plus. Il faut {=vessel}, d’où une cuve normalisée
    de {vessel_m3:g}.
  en: The air expands from {device.air_m3} to {air_greatest_m3:3} at most. That takes {=vessel}, hence a standard
    shell of {vessel_m3:g}.
transients.stroke:
  fr: La vanne part de sa position de réglage. La course complète est la durée, pour 90°, d’un
    actionneur à vitesse constante qui ne ferme nulle part plus vite que cette loi.
  en: The valve starts from its regulating position. The full stroke is the time, over 90°, of
    a constant-speed actuator that is nowhere quicker than this law.
transients.exposed:
  fr: Sans protection, la pression sort des limites sur {subjects:le-main}.
  en: Without protection, the pressure leaves its limits in {subjects:le-main}.
transients.one_vessel:
  fr: Le projet comporte un réservoir d’air de {vessel_m3:g}.
  en: The design has one air vessel, of {vessel_m3:g}.
symbols.transients:
  fr: 'Coup de bélier : a célérité ; Kw module de l’eau ; ρ masse volumique ; E module de la paroi ; ep épaisseur
    ; H* pression absolue de l’air ; U volume d’air ; n exposant polytropique ; τ ouverture relative.'
  en: 'Surge: a wave speed; Kw bulk modulus of water; ρ density; E modulus of the wall; ep its thickness; H* absolute
    head of the air; U air volume; n polytropic exponent; τ open fraction.'
sources.transients:
  fr: Wylie, E. B. et Streeter, V. L., Fluid Transients. | Bergant, A. et Simpson, A. R., Pipeline column separation
    flow regimes, Journal of Hydraulic Engineering, 1999.
  en: Wylie, E. B. and Streeter, V. L., Fluid Transients. | Bergant, A. and Simpson, A. R., Pipeline column
    separation flow regimes, Journal of Hydraulic Engineering, 1999.
check.surge_max: {fr: Surpression, en: Highest surge}
check.surge_max.no_class.finding:
  fr: La pression atteint {value}, mais la classe du tuyau n’est pas connue.
  en: The pressure reaches {value}, but the pipe’s class is not known.
check.surge_max.no_class.cure:
  fr: Donner la pression nominale dans le catalogue.
  en: Give the nominal pressure in the catalogue.
check.surge_max.imposed.finding:
  fr: Avec la protection imposée, la pression atteint {value} à {chainage_m} du départ, pour une classe de {limit}.
  en: With the imposed protection, the pressure reaches {value} at {chainage_m} from the start, for a class of
    {limit}.
check.surge_max.imposed.cure: {fr: Renforcer la protection imposée., en: Enlarge the imposed protection.}
check.surge_max.over_class.finding:
  fr: Même avec la meilleure protection essayée, la pression atteint {value} à {chainage_m} du départ, pour une
    classe de {limit}.
  en: Even with the best protection tried, the pressure reaches {value} at {chainage_m} from the start, for a
    class of {limit}.
check.surge_max.over_class.cure: {fr: Prendre la classe supérieure., en: Use the next class up.}
check.surge_min: {fr: Dépression, en: Lowest surge}
check.surge_min.steady.finding:
  fr: La pression tombe à {value} ; à {chainage_m} du départ, la limite de {limit} n’est déjà pas tenue en régime
    permanent.
  en: The pressure falls to {value}; at {chainage_m} from the start, the limit of {limit} is missed even in the
    steady state.
check.surge_min.steady.cure:
  fr: 'Abaisser la conduite à cet endroit, ou relever la ligne piézométrique : aucun appareil ne corrige ce point.'
  en: 'Lower the pipe there, or raise the grade line: no device cures that point.'
check.surge_min.imposed.finding:
  fr: Avec la protection imposée, la pression tombe à {value} à {chainage_m} du départ, pour une limite de {limit}.
  en: With the imposed protection, the pressure falls to {value} at {chainage_m} from the start, for a limit of
    {limit}.
check.surge_min.imposed.cure:
  fr: Renforcer la protection imposée, ou ajouter une ventouse à cet endroit.
  en: Enlarge the imposed protection, or add an air valve there.
check.surge_min.no_closure.finding:
  fr: 'Aucune durée de fermeture ne convient : la pression tombe à {value} à {chainage_m} du départ, pour une
    limite de {limit}.'
  en: 'No closure time is safe: the pressure falls to {value} at {chainage_m} from the start, for a limit of {limit}.'
check.surge_min.no_closure.cure:
  fr: Abaisser la conduite à cet endroit, ou y placer une cheminée.
  en: Lower the pipe there, or put a tower on it.
check.surge_min.drains.finding:
  fr: 'À l’arrêt, la conduite se vide vers l’aval, ce qu’aucun réservoir d’air n’empêche : la pression tombe à
    {value} à {chainage_m} du départ, pour une limite de {limit}.'
  en: 'Once stopped, the main drains downstream, which no vessel can prevent: the pressure falls to {value} at
    {chainage_m} from the start, for a limit of {limit}.'
check.surge_min.drains.cure:
  fr: Placer un réservoir au point haut, maintenir la pression à l’arrivée, ou admettre cette dépression si le
    tuyau la supporte.
  en: Put a tank on the summit, sustain the pressure at the outlet, or accept this vacuum if the pipe can bear
    it.
check.surge_min.knee.finding:
  fr: 'Le profil forme un genou à {chainage_m} du départ : avec la meilleure protection essayée, la pression y
    tombe à {value}, pour une limite de {limit}.'
  en: 'The profile has a knee at {chainage_m} from the start: with the best protection tried, the pressure there
    falls to {value}, for a limit of {limit}.'
check.surge_min.knee.cure:
  fr: Abaisser la conduite à cet endroit, y placer une cheminée, ou admettre cette dépression si le tuyau la supporte.
  en: Lower the pipe there, put a tower on it, or accept this vacuum if the pipe can bear it.
check.surge.no_wall.finding:
  fr: 'Le coup de bélier n’est pas calculé : l’épaisseur ou le matériau d’un tuyau manque.'
  en: 'The surge is not computed: the wall or the material of a pipe is missing.'
check.surge.no_wall.cure:
  fr: Donner le matériau et l’épaisseur du tuyau dans le catalogue.
  en: Give the pipe’s material and wall in the catalogue.
check.surge.no_steady_flow.finding:
  fr: 'Le coup de bélier n’est pas calculé : la conduite n’a pas de régime permanent tel qu’elle est décrite.'
  en: 'The surge is not computed: the main has no steady flow as it is described.'
check.surge.no_steady_flow.cure:
  fr: Corriger d’abord son débit, sa charge ou sa pompe.
  en: Mend its flow, its head or its pump first.
check.surge.class_first.finding:
  fr: 'Le coup de bélier n’est pas calculé, et aucune protection n’est prévue : la classe est dépassée sans lui.'
  en: 'The surge is not computed, and no protection is provided: the class is exceeded without it.'
check.surge.class_first.cure: {fr: Corriger d’abord la classe., en: Mend the class first.}
check.start_up: {fr: Démarrage de la station, en: Start-up of the station}
check.start_up.unsafe.finding:
  fr: Avec une rampe de {ramp_s}, la pression va de {min_pressure_m} à {max_pressure_m} au démarrage, hors des
    limites.
  en: With a ramp of {ramp_s}, the pressure at start-up runs from {min_pressure_m} to {max_pressure_m}, outside the
    limits.
check.start_up.unsafe.cure:
  fr: Allonger la rampe, ou démarrer vanne fermée.
  en: Lengthen the ramp, or start against a closed valve.
check.closure: {fr: Durée de fermeture, en: Closure time}
check.closure.short.finding:
  fr: La fermeture imposée dure {value} ; la vitesse d’une vanne réelle et l’aller-retour de l’onde demandent au
    moins {limit}.
  en: The imposed closure takes {value}; the speed of a real valve and the round trip of the wave ask for at least
    {limit}.
check.closure.short.cure: {fr: Allonger la fermeture., en: Lengthen the closure.}
note.inertia_estimated:
  fr: 'L’inertie des groupes {subjects:de-station} est estimée d’après Thorley, et la vraie peut valoir de la moitié
    au double : le fournisseur devra garantir au moins la plus faible inertie essayée.'
  en: 'The inertia of the sets of {subjects:le-station} is estimated after Thorley, and the real one may be from
    half to twice as much: the supplier must guarantee no less than the lowest inertia simulated.'
note.no_start_up:
  fr: 'Le démarrage {subjects:de-main} n’est pas simulé, car la conduite ne reste pas pleine et immobile à l’arrêt :
    elle doit être remplie lentement.'
  en: 'The start-up of {subjects:le-main} is not simulated, because the main does not stand full and still once
    stopped: it must be filled slowly.'
note.ideal_air_valves:
  fr: Les ventouses {subjects:de-main} sont supposées admettre l’air sans perte et le purger lentement ; elles
    doivent passer le débit d’air indiqué.
  en: The air valves of {subjects:le-main} are taken to admit air without loss and to vent it slowly; they must pass
    the air flow shown.
note.not_settled:
  fr: La simulation {subjects:de-main} a atteint sa durée limite alors que l’enveloppe évoluait encore.
  en: The run of {subjects:le-main} reached its longest duration while the envelope was still growing.
note.wave_speed_adjusted:
  fr: Pour {subjects:le-main}, la célérité est ajustée, de la part indiquée, à un pas de calcul commun.
  en: For {subjects:le-main}, the wave speed is adjusted to a common time step, by the share shown.
note.state_not_simulated:
  fr: 'Dans certains cas de marche, la ligne piézométrique {subjects:de-main} tombe si bas que la colonne se rompt
    sans aucune manœuvre : ces cas ne sont pas simulés, et doivent être interdits en exploitation.'
  en: 'In some operating cases the grade line of {subjects:le-main} falls so low that the column parts with no event
    at all: those cases are not simulated, and must be barred in operation.'
case.not_simulated: {fr: non simulé, en: not simulated}
origin.losses_given: {fr: pertes données, en: losses given}
origin.jet_ratio: {fr: rapport de jet, en: jet ratio}
origin.estimated: {fr: estimée, en: estimated}
item.anti_cavitation: {fr: Dispositif anticavitation, en: Anti-cavitation trim}
item.flow_control_valve: {fr: Régulateur de débit, en: Flow-control valve}
item.surge_protection: {fr: 'Protection antibélier, à étudier', en: 'Surge protection, still to be designed'}
