pumps.title: {fr: Stations de pompage, en: Pumping stations}
pumps.data:
  fr: Les courbes des pompes sont celles de l’étude (annexe {annex}).
  en: The pump curves are the study’s own (annex {annex}).
pumps.no_catalogue:
  fr: 'L’étude ne donne aucune courbe : toutes les pompes sont génériques.'
  en: 'The study gives no curve: every pump is generic.'
pumps.method:
  fr: 'Les débits s’ajoutent en parallèle et les hauteurs en série ; les stations d’une même conduite sont résolues
    ensemble. Sauf modèle imposé, le groupe retenu est le moins coûteux de ceux qui travaillent entre {low_pct:g}
    et {high_pct:g} de leur débit optimal. Quatre réglages le ramènent au volume de projet : vannage, durée de
    marche, rognage d’au plus {max_trim_pct:g}, ou vitesse.'
  en: 'Flows add in parallel and heads in series; stations that share a main are solved together. Unless a model
    is imposed, the set retained is the cheapest of those that run between {low_pct:g} and {high_pct:g} of their
    best flow. Four adjustments bring it to the design volume: throttling, running hours, a trim of at most {max_trim_pct:g},
    or speed.'
pumps.method_npsh:
  fr: Chaque station est calculée aux niveaux extrêmes, seule et avec celles qui partagent sa conduite. Dans le pire
    de ces cas, le NPSH disponible doit dépasser le NPSH requis de {npsh_margin_m:g}, et le moteur garder
    {motor_margin_pct:g} de marge. L’énergie est celle d’une année de jours de pointe, pour des moteurs d’un
    rendement de {motor_efficiency_pct:g}.
  en: Each station is worked out at the extreme levels, alone and with those that share its main. In the worst of
    these cases, the NPSH available must exceed that required by {npsh_margin_m:g}, and the motor keep a margin of
    {motor_margin_pct:g}. The energy is that of a year of peak days, for motors of {motor_efficiency_pct:g}
    efficiency.
pumps.method_generic:
  fr: Une pompe générique est déduite du point de projet et de la vitesse spécifique ; son rendement est le plancher
    du règlement (UE) n° 547/2012.
  en: A generic pump is derived from the duty point and the specific speed; its efficiency is the floor of Regulation
    (EU) No 547/2012.
pumps.worked_free:
  fr: Sans réglage, {duty} × {model} donnent {free_flow_lps} sous {free_head_m}, pour un projet de {design_flow_lps}
    sous {design_head_m}.
  en: Unadjusted, {duty} × {model} give {free_flow_lps} at {free_head_m}, for a duty of {design_flow_lps} at {design_head_m}.
pumps.worked_generic:
  fr: 'Vitesse spécifique de la pompe générique, à {stages:étage|étages} : {=specific_speed}.'
  en: 'Specific speed of the generic pump, of {stages:stage|stages}: {=specific_speed}.'
pumps.worked_adjust:
  fr: Le débit de projet s’obtient en vannant {throttle_loss_m}, ou en tournant à {speed_pct} de la vitesse nominale.
  en: The design flow is reached by throttling {throttle_loss_m}, or by running at {speed_pct} of the rated speed.
pumps.worked_power:
  fr: 'Puissance à l’arbre d’une pompe : {=shaft_power}.'
  en: 'Shaft power of one pump: {=shaft_power}.'
pumps.worked_npsh: {fr: 'Aspiration : {=npsh}.', en: 'Suction: {=npsh}.'}
pumps.specification: {fr: Spécification d’achat, en: Purchase specification}
pumps.specification_text:
  fr: Le fournisseur garantira le débit, la hauteur et le rendement ci-dessous, sur une courbe stable, avec un NPSH
    requis inférieur d’au moins {npsh_margin_m:g} au NPSH disponible. La vitesse, les étages et le moteur sont
    indicatifs. Le calcul sera repris avec la courbe et l’inertie de la pompe choisie.
  en: The supplier shall guarantee the flow, head and efficiency below, on a stable curve, with an NPSH required at
    least {npsh_margin_m:g} under that available. The speed, stages and motor are indicative. The calculation is to
    be repeated with the curve and inertia of the pump chosen.
pumps.energy:
  fr: Au régime du jour de pointe, il consomme {energy_kwh}.
  en: At the rate of the peak day, pumping uses {energy_kwh}.
pumps.reconciliation:
  fr: Les diamètres ont été comparés à un rendement forfaitaire. L’énergie réelle s’en déduit par la hauteur et le
    rendement des pompes choisies, et par celui des moteurs et des variateurs. C’est elle que reprend l’estimation.
  en: Sizes were compared at a nominal efficiency. The real energy follows from it by the head and the efficiency of
    the pumps chosen, and by that of the motors and drives. It is the one that the estimate takes.
pumps.reconciliation_shared:
  fr: Ici, une station porte aussi l’énergie des conduites en aval de sa jonction.
  en: Here a station also carries the energy of the mains past its junction.
pumps.worked_energy:
  fr: 'Énergie de la station : {=station_energy}.'
  en: 'Energy of the station: {=station_energy}.'
pumps.conclusion:
  fr: Le pompage de l’adduction compte {count:station|stations|une} et appelle {drawn_kw}.
  en: The mains have {count:pumping station|pumping stations|one}, drawing {drawn_kw}.
pumps.others: {fr: 'L’estimation y ajoute le pompage {others}.', en: 'The estimate adds the pumping {others}.'}
pumps.power: {fr: Alimentation électrique, en: Power supply}
pumps.power_kva:
  fr: Un transformateur ou un groupe couvre la plus forte charge en marche, à un facteur de puissance de
    {power_factor:g} et avec {margin_pct:g} de marge. Il tient aussi le démarrage de la dernière pompe, pendant
    lequel un transformateur donne {transformer_overload:g} fois sa puissance, et un groupe {generator_overload:g}
    fois. Ces valeurs sont génériques, et les auxiliaires ne sont pas comptés.
  en: A transformer or a generator covers the greatest running load, at a power factor of {power_factor:g} and with
    a margin of {margin_pct:g}. It also holds the start of the last pump, during which a transformer gives
    {transformer_overload:g} times its rating, and a generator {generator_overload:g} times. These values are
    generic, and auxiliaries are not counted.
pumps.power_fuel: {fr: 'Un groupe consomme {fuel_l_kwh:g}.', en: 'A generator burns {fuel_l_kwh:g}.'}
pumps.power_solar:
  fr: Un champ solaire fournit l’énergie du jour de pointe sous l’irradiation du mois le moins ensoleillé,
    {irradiation_kwh_m2:g} par jour, avec un ratio de performance de {performance_ratio:g} ; il donne au moins la
    puissance des pompes à midi.
  en: A solar array supplies the peak day’s energy under the irradiation of the least sunny month,
    {irradiation_kwh_m2:g} a day, with a performance ratio of {performance_ratio:g}; it gives at least the pumps’
    power at noon.
pumps.sets:
  fr: '{duty:groupe|groupes} de {motor_kw:g} et {standby} de secours'
  en: '{duty:set|sets} of {motor_kw:g} and {standby} on standby'
pumps.sets_alone:
  fr: '{duty:groupe|groupes} de {motor_kw:g}, sans secours'
  en: '{duty:set|sets} of {motor_kw:g}, with no standby'
pumps.of_model: {fr: '{sets} ({model:@model})', en: '{sets} ({model:@model})'}
pumps.none_fits:
  fr: Aucune ne convient {subjects:à-station}, dont les pompes sont donc génériques.
  en: No curve suits {subjects:le-station}, whose pumps are therefore generic.
pumps.method_lone:
  fr: 'Une pompe qui reste seule en marche débite plus qu’en parallèle : on vérifie aussi qu’elle tient alors dans
    son moteur, sans marge, dans son NPSH et sur sa courbe.'
  en: 'A pump left running alone gives more than it does in parallel: it is also checked then against its motor,
    with no margin, its NPSH and its curve.'
pumps.worked_retained:
  fr: 'Réglage retenu : {option.method:@adjustment}, {setting}.'
  en: 'Adjustment retained: {option.method:@adjustment}, {setting}.'
model.generic: {fr: générique, en: generic}
arrangement.parallel: {fr: parallèle, en: parallel}
arrangement.series: {fr: série, en: series}
adjustment.hours: {fr: durée de marche, en: running hours}
adjustment.throttle: {fr: vannage, en: throttling}
adjustment.trim: {fr: rognage, en: trimming}
adjustment.speed: {fr: vitesse, en: speed}
adjustment.hours.setting: {fr: '{setting:1} h/j', en: '{setting:1} h/d'}
adjustment.throttle.setting: {fr: '{setting:2} m', en: '{setting:2} m'}
adjustment.trim.setting: {fr: '{setting:1} %', en: '{setting:1} %'}
adjustment.speed.setting: {fr: '{setting:1} %', en: '{setting:1} %'}
symbols.pumps:
  fr: 'Pompes : N vitesse de rotation ; D diamètre de la roue ; ns vitesse spécifique ; ha pression atmosphérique
    ; zs hauteur d’eau sur la pompe ; hv tension de vapeur ; NPSHa charge nette disponible à l’aspiration.'
  en: 'Pumps: N speed; D impeller diameter; ns specific speed; ha air pressure; zs water above the pump; hv vapour
    pressure; NPSHa net positive suction head available.'
sources.pumps:
  fr: Règlement (UE) n° 547/2012, rendement minimal des pompes à eau. | Thorley, A. R. D., Fluid Transients in
    Pipeline Systems, pour l’inertie des groupes.
  en: Regulation (EU) No 547/2012, least efficiency of water pumps. | Thorley, A. R. D., Fluid Transients in
    Pipeline Systems, for the inertia of pump sets.
check.duty: {fr: Point de fonctionnement, en: Duty point}
check.duty.too_weak.finding:
  fr: La pompe {model:@model} ne donne que {value}, pour un projet de {limit} sous {head_m}.
  en: The pump {model:@model} gives only {value}, for a duty of {limit} at {head_m}.
check.duty.too_weak.cure:
  fr: Choisir un modèle plus puissant, ou ajouter des pompes.
  en: Choose a stronger model, or add pumps.
check.duty.off_curve.finding:
  fr: La pompe {model:@model} travaillerait hors de sa courbe connue, à {best_flow_pct:0} de son débit optimal.
  en: The pump {model:@model} would run off its known curve, at {best_flow_pct:0} of its best flow.
check.duty.off_curve.cure:
  fr: Changer de modèle ou de nombre de pompes, ou compléter la courbe.
  en: Change the model or the number of pumps, or extend the curve.
check.duty.pushed_back.finding:
  fr: Les autres stations de la conduite ramènent son débit à {value}, pour un projet de {limit}.
  en: The other stations on the main push its flow back to {value}, for a duty of {limit}.
check.duty.pushed_back.cure:
  fr: Régler toutes ces stations par vannage ou par la vitesse.
  en: Adjust all these stations by throttling or by speed.
check.duty.poor_adjustment.finding:
  fr: Le réglage imposé est appliqué, mais le débit de {value} dépasse la ressource ou la vitesse admise, ou dépend
    des autres stations.
  en: The imposed adjustment is applied, but its flow of {value} exceeds the yield or the greatest velocity, or
    depends on the other stations.
check.duty.poor_adjustment.cure: {fr: Préférer le vannage ou la vitesse., en: Prefer throttling or speed.}
check.duty.other_adjustment.finding:
  fr: Le réglage demandé est impossible sur la pompe {model:@model} ; le moins coûteux des autres est appliqué.
  en: The adjustment asked for is impossible on the pump {model:@model}; the cheapest of the others is applied.
check.duty.other_adjustment.cure:
  fr: Confirmer ce réglage, ou changer de modèle.
  en: Confirm that adjustment, or change the model.
check.duty.off_best.finding:
  fr: La pompe {model:@model} travaille à {best_flow_pct:0} de son débit optimal, hors de la plage conseillée.
  en: The pump {model:@model} runs at {best_flow_pct:0} of its best flow, outside the preferred range.
check.duty.off_best.cure: {fr: Chercher un modèle mieux adapté., en: Look for a better-suited model.}
check.duty.runs_out.finding:
  fr: Le débit de la pompe {model:@model} monte à {value}, au-delà de sa courbe connue, qui s’arrête à {limit}.
  en: The flow of the pump {model:@model} rises to {value}, beyond its known curve, which ends at {limit}.
check.duty.runs_out.cure:
  fr: Réguler le débit, ou faire confirmer ce point par le fournisseur.
  en: Regulate the flow, or have the supplier confirm that point.
check.npsh: {fr: NPSH, en: NPSH}
check.npsh.short.finding:
  fr: Le NPSH disponible est de {value} ; il faut {limit}, marge comprise.
  en: The NPSH available is {value}; {limit} are needed, margin included.
check.npsh.short.cure:
  fr: Abaisser la pompe de {missing_m}, ou réduire la perte à l’aspiration.
  en: Lower the pump by {missing_m}, or reduce the suction loss.
check.npsh.unknown.finding:
  fr: La courbe de la pompe ne donne pas le NPSH requis ; le NPSH disponible est de {value}.
  en: The pump’s curve gives no required NPSH; that available is {value}.
check.npsh.unknown.cure: {fr: Demander le NPSH requis au fournisseur., en: Ask the supplier for the NPSH required.}
check.lone_pump: {fr: Pompe seule, en: One pump alone}
check.lone_pump.overload.finding:
  fr: Seule en marche, une pompe absorbe {value}, pour un moteur de {limit}.
  en: Running alone, a pump takes {value}, for a motor of {limit}.
check.lone_pump.overload.cure:
  fr: Prendre le moteur supérieur, ou limiter le débit d’une pompe seule.
  en: Take the next motor, or limit the flow of a pump that runs alone.
check.lone_pump.cavitates.finding:
  fr: Seule en marche, une pompe dispose d’un NPSH de {value}, et il lui faut {limit}, marge comprise.
  en: Running alone, a pump has an NPSH of {value}, and needs {limit}, margin included.
check.lone_pump.cavitates.cure:
  fr: Abaisser les pompes, ou limiter le débit d’une pompe seule.
  en: Lower the pumps, or limit the flow of a pump that runs alone.
check.lone_pump.runs_out.finding:
  fr: Seule en marche, une pompe débite {value}, au-delà de sa courbe, qui s’arrête à {limit}.
  en: Running alone, a pump gives {value}, past its curve, which ends at {limit}.
check.lone_pump.runs_out.cure:
  fr: Limiter le débit d’une pompe seule, ou faire confirmer ce point par le fournisseur.
  en: Limit the flow of a pump that runs alone, or have the supplier confirm that point.
note.generic_pump:
  fr: 'Les pompes {subjects:de-station} sont génériques : ce ne sont pas des modèles du commerce, et leurs courbes
    restent à confirmer par un fournisseur.'
  en: 'The pumps of {subjects:le-station} are generic: they are not a maker’s models, and a supplier must confirm
    their curves.'
note.generic_out_of_range:
  fr: Le rendement des pompes {subjects:de-station} est estimé hors du domaine de la formule (ns de 6 à 80, jusqu’à
    150 kW).
  en: The efficiency of the pumps of {subjects:le-station} is estimated outside the formula’s range (ns from 6 to
    80, up to 150 kW).
note.curve_extrapolated:
  fr: 'Le point libre {subjects:de-station} sort de la courbe fournie : il est extrapolé.'
  en: 'The free point of {subjects:le-station} lies beyond the curve given: it is extrapolated.'
note.earlier_pumps:
  fr: Ce chapitre et le coup de bélier portent sur les pompes de la dernière phase {subjects:de-station}. Celles des
    phases précédentes ne sont définies que par leur point de fonctionnement ; l’alimentation électrique couvre les
    plus fortes.
  en: This chapter and the surge are about the pumps of the last stage of {subjects:le-station}. Those of earlier
    stages are known by their duty alone; the power supply covers the largest.
note.solar_day:
  fr: 'Le débit {subjects:de-main} est supposé suivre le soleil, en demi-sinusoïde, à rendement constant et sans
    seuil de démarrage : le fournisseur doit garantir le volume journalier. Le réservoir ne régule que cette journée
    ; un jour couvert demande de l’autonomie en plus.'
  en: 'The flow of {subjects:le-main} is taken to follow the sun, as a half sine, at constant efficiency and with no
    starting threshold: the supplier must guarantee the daily volume. The tank balances that day alone; an overcast
    one calls for autonomy besides.'
note.no_suction_loss:
  fr: Aucune perte n’est comptée à l’aspiration {subjects:de-station} ; elle diminuerait d’autant le NPSH
    disponible.
  en: No suction loss is counted at {subjects:le-station}; it would lower the NPSH available by as much.
unit.kva: {fr: kVA, en: kVA}
unit.kwp: {fr: kWc, en: kWp}
unit.l_kwh: {fr: L/kWh, en: L/kWh}
unit.kwh_m2: {fr: kWh/m², en: kWh/m²}
unit.kwhd: {fr: kWh/j, en: kWh/d}
summary.power.solar:
  fr: La station {subject} est alimentée par un champ solaire de {supply.array_kwp}.
  en: Station {subject} is powered by a solar array of {supply.array_kwp}.
summary.power.generator:
  fr: La station {subject} est alimentée par un groupe électrogène de {supply.rating_kva:g}.
  en: Station {subject} is powered by a generator of {supply.rating_kva:g}.
summary.outlay:
  fr: Sur ce total, {amount} hors imprévus et taxes ne sont dépensés qu’en {year}.
  en: Of that, {amount} before contingency and tax is not spent until {year}.
summary.taps:
  fr: Il dessert {count:borne-fontaine|bornes-fontaines}, soit {taps:robinet|robinets}.
  en: It serves {count:standpipe|standpipes}, with {taps:tap|taps}.
case.one_pump: {fr: une seule pompe en marche, en: one pump running}
sketch.bypass: {fr: By-pass, en: Bypass}
sketch.no_surge: {fr: Coup de bélier non calculé, en: Water hammer not studied}
spec.duty.wall: {fr: 'Paroi de {wall_mm:g}.', en: 'Wall of {wall_mm:g}.'}
spec.sizes: {fr: 'Pour {sizes}.', en: 'For {sizes}.'}
spec.size.dosing: {fr: '{id} ({process:@process}, {feed:n0} g/h)', en: '{id} ({process:@process}, {feed:n0} g/h)'}
spec.size.rectifier: {fr: '{id} ({cathodic.current_a})', en: '{id} ({cathodic.current_a})'}
spec.size.station: {fr: '{subject} ({installed_kw} installés)', en: '{subject} ({installed_kw} installed)'}
note.cheaper_pumps_fail:
  fr: Pour {subjects:le-station}, un groupe moins coûteux du catalogue est écarté, car il ne passe pas ses vérifications
    dans tous les cas de marche ou sollicite trop la conduite à vanne fermée.
  en: For {subjects:le-station}, a cheaper set of the catalogue is refused, since it fails its checks in some operating
    case or overstresses the main against a shut valve.
