transients.title: {fr: Coup de bélier, en: Water hammer}
transients.not_simulated: {fr: non calculée, en: not computed}
transients.data:
  fr: En tout point, la pression doit rester sous la classe du tuyau et au-dessus de {min_pressure_m:g}, zéro
    étant la pression atmosphérique.
  en: At every point the pressure must stay under the pipe’s class and above {min_pressure_m:g}, zero being atmospheric
    pressure.
transients.method_wave:
  fr: La célérité dépend de la paroi. L’estimation de Joukowsky, pour un arrêt instantané, ne sert que d’ordre
    de grandeur.
  en: The wave speed depends on the wall. Joukowsky’s estimate, for a sudden stop, is only an order of magnitude.
transients.method:
  fr: Chaque conduite est simulée par la méthode des caractéristiques, sans protection puis protégée, jusqu’au
    passage des extrêmes. Le frottement est celui du régime permanent, et une cavité s’ouvre là où la pression
    tombe à la tension de vapeur. Les conduites réunies par une jonction sont simulées ensemble ; les réservoirs
    gardent leur niveau.
  en: Each main is simulated by the method of characteristics, bare and then protected, until the extremes have
    passed. Friction is that of the steady state, and a cavity opens wherever the pressure falls to vapour. Mains
    that a junction joins are simulated together; tanks keep their level.
transients.method_trip:
  fr: En refoulement, l’événement est la panne de courant, de toutes les stations d’une conduite puis de chacune,
    derrière un clapet parfait ; le démarrage vanne ouverte est vérifié ensuite.
  en: On a pumped main the event is a power failure, of all its stations and then of each, behind an ideal check
    valve; a start against an open valve is checked next.
transients.method_vessel:
  fr: Un réservoir d’air non imposé reçoit le plus petit volume d’air qui convienne, à 5 % près ; sa cuve garde
    {water_reserve_pct:g} d’eau au plus fort de la détente.
  en: An air vessel that is not imposed gets the least air volume that passes, to within 5 %; its shell keeps
    {water_reserve_pct:g} of water at the greatest expansion.
transients.method_closure:
  fr: En gravitaire, l’événement est la fermeture de la vanne aval, instantanée sans protection. La durée calculée
    est la plus courte qui convienne. Les pressions maximales sont majorées du marnage du réservoir amont.
  en: On a gravity main the event is the closure of the downstream valve, instant when bare. A sized time is the
    shortest that passes. The highest pressures are raised by the range of the upstream tank.
transients.worked_wave:
  fr: Avec D = {main.size.bore_mm:g}, ep = {main.size.wall_mm:g} et E = {surge.young_modulus_gpa:g}, a = {surge.wave_speed_ms}
    ; ΔHJ = {surge.wave_speed_ms:n} × {surge.velocity_ms:n3} / 9,81 = {surge.joukowsky_m:1}.
  en: With D = {main.size.bore_mm:g}, ep = {main.size.wall_mm:g} and E = {surge.young_modulus_gpa:g}, a = {surge.wave_speed_ms};
    ΔHJ = {surge.wave_speed_ms:n} × {surge.velocity_ms:n3} / 9.81 = {surge.joukowsky_m:1}.
transients.worked_bare:
  fr: Sans protection, la pression va de {bare.min_pressure_m:1} à {bare.max_pressure_m:1}.
  en: Bare, the pressure runs from {bare.min_pressure_m:1} to {bare.max_pressure_m:1}.
transients.worked_cavity:
  fr: La colonne se rompt, surtout à {cavity_at_m} du départ ; les pics qui suivent ne sont qu’approchés.
  en: The column parts, most of all at {cavity_at_m} from the start; the peaks that follow are only approximate.
transients.worked_vessel:
  fr: L’air passe de {device.air_m3:2} à {air_max_m3:2} ; avec {water_reserve_pct:g} de réserve, la cuve normalisée
    fait {vessel_m3:g}.
  en: The air expands from {device.air_m3:2} to {air_max_m3:2}; with a reserve of {water_reserve_pct:g}, the standard
    shell holds {vessel_m3:g}.
transients.worked_protected:
  fr: Protégée ({protection}), la conduite voit de {protected.min_pressure_m} à {protected.max_pressure_m}.
  en: Protected ({protection}), the main sees from {protected.min_pressure_m} to {protected.max_pressure_m}.
transients.sheets:
  fr: L’annexe {annex} trace les enveloppes de chaque conduite. Les pressions sont en mètres d’eau, et les positions
    comptées depuis le départ.
  en: Annex {annex} plots the envelopes of each main. Pressures are in metres of water, and positions are counted
    from the start.
transients.tally:
  fr: Sans protection, {count:conduite sort|conduites sortent} des limites, sur {all:simulée|simulées}.
  en: Bare, {count:main leaves|mains leave} the limits, of {all:simulated|simulated}.
transients.none: {fr: Aucune conduite n’a pu être simulée., en: No main could be simulated.}
transients.vessels:
  fr: Le projet comporte {count:réservoir d’air|réservoirs d’air}, de {vessel_m3:g} au plus.
  en: The design has {count:air vessel|air vessels}, of at most {vessel_m3:g}.
transients.closures:
  fr: La durée de fermeture doit être garantie sur {subjects}.
  en: The closure time must be guaranteed on {subjects}.
transients.unprotected:
  fr: Aucun appareil n’est nécessaire sur {subjects}.
  en: No device is needed on {subjects}.
transients.ramps:
  fr: Le démarrage doit être progressif sur {subjects}.
  en: The start must be ramped on {subjects}.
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
  fr: L’ouverture est comptée depuis celle du service, et c’est elle qui doit être respectée. La course est celle
    d’un opercule droit qui donnerait la même part de section en partant de la pleine ouverture.
  en: The opening is counted from that in service, and it is what must be kept to. The travel is that of a straight
    gate that would leave the same share of the bore, starting fully open.
symbols.transients:
  fr: 'Coup de bélier : a célérité ; Kw module de l’eau ; ρ masse volumique ; E module de la paroi ; ep épaisseur
    ; H* pression absolue de l’air ; U volume d’air ; n exposant polytropique ; τ ouverture relative.'
  en: 'Surge: a wave speed; Kw bulk modulus of water; ρ density; E modulus of the wall; ep its thickness; H* absolute
    head of the air; U air volume; n polytropic exponent; τ open fraction.'
sources.transients:
  fr: Wylie, E. B. et Streeter, V. L., Fluid Transients. Bergant, A. et Simpson, A. R., Pipeline column separation
    flow regimes, Journal of Hydraulic Engineering, 1999.
  en: Wylie, E. B. and Streeter, V. L., Fluid Transients. Bergant, A. and Simpson, A. R., Pipeline column separation
    flow regimes, Journal of Hydraulic Engineering, 1999.
check.surge_max: {fr: Surpression, en: Highest surge}
check.surge_max.no_class.finding:
  fr: La pression atteint {value}, mais la classe du tuyau n’est pas connue.
  en: The pressure reaches {value}, but the pipe’s class is not known.
check.surge_max.no_class.cure:
  fr: Donner la pression nominale dans le catalogue.
  en: Give the nominal pressure in the catalogue.
check.surge_max.steady.finding:
  fr: La pression atteint {value} à {chainage_m} du départ ; la classe, {limit}, est déjà dépassée sans coup de
    bélier.
  en: The pressure reaches {value} at {chainage_m} from the start; the class, {limit}, is exceeded even without
    a surge.
check.surge_max.steady.cure:
  fr: 'Aucune protection n’y peut rien : changer de classe, ou couper la charge.'
  en: 'No protection can help: change the class, or break the pressure.'
check.surge_max.imposed.finding:
  fr: Avec la protection imposée, la pression atteint {value} à {chainage_m} du départ, pour une classe de {limit}.
  en: With the imposed protection, the pressure reaches {value} at {chainage_m} from the start, for a class of
    {limit}.
check.surge_max.imposed.cure:
  fr: Renforcer la protection, ou la laisser dimensionner.
  en: Enlarge the protection, or leave it to be sized.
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
  fr: 'Aucune protection n’y peut rien : abaisser la conduite à cet endroit, ou relever la ligne piézométrique.'
  en: 'No protection can help: lower the pipe there, or raise the grade line.'
check.surge_min.imposed.finding:
  fr: Avec la protection imposée, la pression tombe à {value} à {chainage_m} du départ, pour une limite de {limit}.
  en: With the imposed protection, the pressure falls to {value} at {chainage_m} from the start, for a limit of
    {limit}.
check.surge_min.imposed.cure:
  fr: Renforcer la protection, ajouter une ventouse à cet endroit, ou laisser dimensionner l’ensemble.
  en: Enlarge the protection, add an air valve there, or leave the whole to be sized.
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
check.surge.no_wall.cure: {fr: Les donner dans le catalogue., en: Give them in the catalogue.}
check.surge.no_steady_flow.finding:
  fr: 'Le coup de bélier n’est pas calculé : la conduite n’a pas de régime permanent tel qu’elle est décrite.'
  en: 'The surge is not computed: the main has no steady flow as it is described.'
check.surge.no_steady_flow.cure:
  fr: Corriger d’abord son débit, sa charge ou sa pompe.
  en: Mend its flow, its head or its pump first.
check.start_up: {fr: Démarrage, en: Start-up}
check.start_up.unsafe.finding:
  fr: Avec une rampe de {ramp_s}, la pression va de {min_pressure_m} à {value} au démarrage, hors des limites.
  en: With a ramp of {ramp_s}, the pressure at start-up runs from {min_pressure_m} to {value}, outside the limits.
check.start_up.unsafe.cure:
  fr: Allonger la rampe, ou démarrer vanne fermée.
  en: Lengthen the ramp, or start against a closed valve.
note.inertia_estimated:
  fr: L’inertie des groupes de {subjects} est estimée d’après Thorley ; la vraie peut valoir de la moitié au double,
    et une inertie moindre aggrave la dépression.
  en: The inertia of the sets of {subjects} is estimated after Thorley; the real one may be from half to twice
    as much, and less inertia deepens the downsurge.
note.no_start_up:
  fr: 'Le démarrage de {subjects} n’est pas simulé, car la conduite ne reste pas pleine et immobile à l’arrêt
    : elle doit être remplie lentement.'
  en: 'The start-up of {subjects} is not simulated, because the main does not stand full and still once stopped:
    it must be filled slowly.'
note.ideal_air_valves:
  fr: Les ventouses de {subjects} sont supposées admettre l’air sans perte et le purger lentement ; elles doivent
    passer le débit d’air indiqué.
  en: The air valves of {subjects} are taken to admit air without loss and to vent it slowly; they must pass the
    air flow shown.
note.not_settled:
  fr: La simulation de {subjects} a atteint sa durée limite alors que l’enveloppe évoluait encore.
  en: The run of {subjects} reached its longest duration while the envelope was still growing.
note.wave_speed_adjusted:
  fr: La célérité de {subjects} est ajustée au maillage commun, de la part indiquée.
  en: The wave speed of {subjects} is adjusted to the common grid, by the share shown.
