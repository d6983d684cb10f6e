demand.title: {fr: Besoins et ressources, en: Demand and resources}
demand.data:
  fr: Les besoins sont établis pour {year} ; les ouvrages sont dimensionnés pour {design_year}. Les pertes ajoutent
    {losses_pct:g} à la consommation.
  en: Demand is worked out for {year}; the works are sized for {design_year}. Losses add {losses_pct:g} to what
    is consumed.
demand.method:
  fr: 'La population croît à taux constant depuis le recensement. Le jour moyen additionne les habitants et les
    équipements, puis les pertes :'
  en: 'The population grows at a constant rate from the census. The average day adds people and facilities, then
    the losses:'
demand.method_peaks:
  fr: 'Le jour de pointe vaut {k_max_day:g} fois le jour moyen, et le jour creux {k_min_day:g} fois. Sauf valeur
    imposée, le coefficient de pointe horaire est le produit de α = {alpha_max:g} par β, interpolé sur la population
    de la zone :'
  en: 'The peak day is {k_max_day:g} times the average day, and the minimum day {k_min_day:g} times. Unless it is
    imposed, the hourly peak factor is α = {alpha_max:g} times β, interpolated on the zone’s population:'
demand.worked: {fr: 'Calcul détaillé : {zone} en {year}', en: 'Worked calculation: {zone} in {year}'}
demand.worked_people:
  fr: '{population} habitants en {census_year}, croissant de {growth_pct:g} + {migration_pct:g} par an, deviennent
    {need.population}. Ils consomment {need.population:n} × {dotation_lpd:ng} / 1000 = {need.domestic_m3d}.'
  en: '{population} people in {census_year}, growing by {growth_pct:g} + {migration_pct:g} a year, become
    {need.population}. They use {need.population:n} × {dotation_lpd:ng} / 1000 = {need.domestic_m3d}.'
demand.worked_day:
  fr: 'Jour moyen : ({need.domestic_m3d:n} + {need.facilities_m3d:n}) × (1 + {losses_pct:g}) = {need.average_m3d}.'
  en: 'Average day: ({need.domestic_m3d:n} + {need.facilities_m3d:n}) × (1 + {losses_pct:g}) = {need.average_m3d}.'
demand.worked_peak_day: {fr: 'Jour de pointe : {=peak_day}.', en: 'Peak day: {=peak_day}.'}
demand.worked_factor: {fr: '{=hour_factor}.', en: '{=hour_factor}.'}
demand.worked_given_factor:
  fr: L’étude fixe {$K_h} = {need.k_max_hour:g}.
  en: The study sets {$K_h} = {need.k_max_hour:g}.
demand.worked_peak_hour: {fr: 'Heure de pointe : {=peak_hour}.', en: 'Peak hour: {=peak_hour}.'}
demand.regimes:
  fr: Les réservoirs sont calculés avec le régime horaire de chaque zone, et les réseaux avec son coefficient
    {$K_h}.
  en: Tanks are sized on each zone’s hourly regime, and networks on its factor {$K_h}.
demand.conclusion:
  fr: Les ouvrages doivent fournir {max_day_m3d} en {year}, et les réseaux {peak_lps} à l’heure de pointe.
  en: The works must supply {max_day_m3d} in {year}, and the networks {peak_lps} in the peak hour.
demand.no_balance:
  fr: Aucun bilan n’est établi, car le débit d’une ressource n’est pas limité.
  en: No balance is drawn, because the yield of a source is unlimited.
demand.no_sources:
  fr: Aucun bilan n’est établi, car l’étude ne décrit aucune ressource.
  en: No balance is drawn, because the study lists no source.
demand.early_shortage:
  fr: Les ressources manquent dès {shortage_year}, avant la mise en service des suivantes.
  en: The resources fall short as early as {shortage_year}, before the later ones come into service.
demand.runs_out:
  fr: En bilan brut, le besoin de pointe dépasse l’ensemble des ressources à partir de {lasting_shortage_year}.
  en: On the gross balance, with every source in service, the peak day exceeds them from {lasting_shortage_year}.
demand.lasts:
  fr: En bilan brut, toutes ressources en service, elles suffisent au moins jusqu’en {searched_until}.
  en: On the gross balance, with every source in service, they last until {searched_until} at least.
demand.sustainable:
  fr: En {year}, et toujours en bilan brut, elles permettraient une dotation de {sustainable_dotation_lpd} par
    habitant.
  en: In {year}, still on the gross balance, they could sustain an allowance of {sustainable_dotation_lpd} a person.
demand.net:
  fr: 'Le bilan brut suppose chaque ressource exploitée 24 h sur 24. Le bilan net ne la compte que pendant la marche
    de ses ouvrages, et en retire l’eau que consomme son usine : c’est lui qui dit si le besoin est couvert.'
  en: 'The gross balance takes each source as run for 24 hours. The net balance counts it only while its works run,
    less the water that its plant uses: it is the one that says whether the need is met.'
demand.net_conclusion:
  fr: Le bilan net de {year} est de {balance_lps}.
  en: The net balance of {year} is {balance_lps}.
demand.data_efficiency:
  fr: Les besoins sont établis pour {year} ; les ouvrages sont dimensionnés pour {design_year}. Le rendement du
    réseau est de {efficiency_pct:g}.
  en: Demand is worked out for {year}; the works are sized for {design_year}. The network’s efficiency is
    {efficiency_pct:g}.
demand.method_rate:
  fr: La population croît au taux donné depuis le dernier recensement.
  en: The population grows at the stated rate from the last census.
demand.method_censuses:
  fr: 'Plusieurs recensements se prolongent selon trois lois : arithmétique, par accroissements successifs, ou
    géométrique.'
  en: 'Several censuses are carried forward by three laws: arithmetic, incremental or geometric.'
demand.method_by_year:
  fr: Entre deux années données, les valeurs sont interpolées linéairement.
  en: Between two stated years, values are interpolated linearly.
demand.method_day:
  fr: 'Le jour moyen additionne les usages, puis les pertes :'
  en: 'The average day adds the uses, then the losses:'
demand.method_volume:
  fr: 'Le jour moyen est la consommation donnée, plus les pertes :'
  en: 'The average day is the stated consumption, plus the losses:'
demand.method_peaks_flow:
  fr: 'Le jour de pointe vaut {k_max_day:g} fois le jour moyen, et le jour creux {k_min_day:g} fois. Sauf valeur
    imposée, le coefficient de pointe horaire se déduit du débit moyen du jour de pointe, en m³/h :'
  en: 'The peak day is {k_max_day:g} times the average day, and the minimum day {k_min_day:g} times. Unless it is
    imposed, the hourly peak factor follows from the peak day’s mean flow, in m³/h:'
demand.worked_censuses:
  fr: Les recensements donnent r = {rate_pct:3} par an et, par intervalle de {interval_years:g}, x = {increase:n1}
    et y = {change:n1}. Après k = {intervals:n2} intervalles, la loi {law:@choice} donne {need.population}
    habitants.
  en: The censuses give r = {rate_pct:3} a year and, for each interval of {interval_years:g}, x = {increase:n1} and
    y = {change:n1}. After k = {intervals:n2} intervals, the {law:@choice} law gives {need.population} people.
demand.worked_use: {fr: 'Usage domestique : {=domestic}.', en: 'Domestic use: {=domestic}.'}
demand.worked_served: {fr: 'Usage domestique : {=domestic_served}.', en: 'Domestic use: {=domestic_served}.'}
demand.worked_other: {fr: 'Autres usages : {=other_uses}.', en: 'Other uses: {=other_uses}.'}
demand.worked_average.losses: {fr: 'Jour moyen : {=with_losses}.', en: 'Average day: {=with_losses}.'}
demand.worked_average.efficiency: {fr: 'Jour moyen : {=with_efficiency}.', en: 'Average day: {=with_efficiency}.'}
demand.worked_flow_factor: {fr: '{=hour_factor_by_flow}.', en: '{=hour_factor_by_flow}.'}
demand.net_runs_out:
  fr: Toutes ressources en service, il est négatif à partir de {shortage_year}.
  en: With every source in service, it is negative from {shortage_year}.
demand.net_lasts:
  fr: Toutes ressources en service, il reste positif au moins jusqu’en {searched_until}.
  en: With every source in service, it stays positive until at least {searched_until}.
demand.net_sustainable:
  fr: En {year}, le débit net permet au plus une dotation de {sustainable_dotation_lpd} par habitant.
  en: In {year}, the net yield allows at most {sustainable_dotation_lpd} for each person.
demand.gross_runs_out:
  fr: Le bilan brut, plus favorable, ne l’est qu’à partir de {lasting_shortage_year}.
  en: The gross balance, which is more favourable, is negative only from {lasting_shortage_year}.
demand.worked_law.geometric:
  fr: 'Population, depuis le recensement de {census_year} : {=geometric} habitants.'
  en: 'Population, from the census of {census_year}: {=geometric}.'
demand.worked_law.geometric_migration:
  fr: 'Population, depuis le recensement de {census_year} : {=geometric_migration} habitants.'
  en: 'Population, from the census of {census_year}: {=geometric_migration}.'
demand.worked_law.arithmetic:
  fr: 'Population, depuis le recensement de {census_year} : {=arithmetic} habitants.'
  en: 'Population, from the census of {census_year}: {=arithmetic}.'
demand.worked_law.arithmetic_migration:
  fr: 'Population, depuis le recensement de {census_year} : {=arithmetic_migration} habitants.'
  en: 'Population, from the census of {census_year}: {=arithmetic_migration}.'
demand.method_peaks_given:
  fr: 'Le jour de pointe vaut {k_max_day:g} fois le jour moyen, et le jour creux {k_min_day:g} fois. L’étude fixe le
    coefficient de pointe horaire :'
  en: 'The peak day is {k_max_day:g} times the average day, and the minimum day {k_min_day:g} times. The study sets
    the peak-hour factor:'
category.health: {fr: santé, en: health}
category.school: {fr: enseignement, en: schools}
category.community: {fr: culte et vie sociale, en: community}
category.administrative: {fr: administration, en: administration}
category.industrial: {fr: industrie, en: industry}
category.domestic: {fr: hébergement, en: accommodation}
category.catering: {fr: restauration, en: catering}
category.sport: {fr: sport, en: sport}
category.watering: {fr: arrosage, en: watering}
category.commercial: {fr: commerce, en: trade}
symbols.demand:
  fr: 'Besoins : P population ; r accroissement ; m migration ; n années depuis le recensement ; d dotation ;
    N effectif d’un équipement ; p pertes ; Qd jour moyen ; Qmax jour de pointe ; Qh débit de pointe ; Kd, Kh,
    α et β coefficients de pointe.'
  en: 'Demand: P population; r growth; m migration; n years since the census; d allowance; N size of a facility;
    p losses; Qd average day; Qmax peak day; Qh peak flow; Kd, Kh, α and β peak factors.'
check.resources: {fr: Ressources, en: Resources}
check.resources.short.finding:
  fr: Les ressources donnent {value} pour un jour de pointe de {limit}.
  en: The resources give {value} for a peak day of {limit}.
check.resources.short.cure:
  fr: Mobiliser {missing_lps} de plus, ou réduire la dotation ou les pertes.
  en: Find {missing_lps} more, or lower the allowance or the losses.
check.regime: {fr: Régime horaire, en: Hourly regime}
check.regime.differs.finding:
  fr: Le régime {regime} culmine à {value} fois la moyenne, alors que Kh vaut {limit}.
  en: The regime {regime} peaks at {value} times the mean, while Kh is {limit}.
check.regime.differs.cure:
  fr: Accorder les deux, ou accepter que réservoirs et réseaux ne reposent pas sur la même pointe.
  en: Make them agree, or accept that tanks and networks do not rest on the same peak.
check.net_resources: {fr: Ressources nettes, en: Net resources}
check.net_resources.short.finding:
  fr: Sur leurs heures de marche et besoins de l’usine déduits, les ressources donnent {value} pour un jour de
    pointe de {limit}.
  en: Over their running hours and less the plant’s own use, the resources give {value} for a peak day of {limit}.
check.net_resources.short.cure:
  fr: Allonger la marche, ou mobiliser {missing_lps} de plus.
  en: Run longer hours, or find {missing_lps} more.
check.net_resources.thin.finding:
  fr: Les ressources nettes, {value}, ne dépassent le jour de pointe que de {margin_lps}, soit moins de
    {thin_pct:g}.
  en: The net resources, {value}, exceed the peak day by only {margin_lps}, or less than {thin_pct:g}.
check.net_resources.thin.cure:
  fr: Confirmer les débits à l’étiage, et prévoir une ressource d’appoint.
  en: Confirm the yields in the dry season, and plan for a further source.
check.net_resources.unknown.finding:
  fr: Les débits connus donnent {value} pour un jour de pointe de {limit} ; le reste repose sur {sources}, dont le
    débit n’est pas donné.
  en: The known yields give {value} for a peak day of {limit}; the rest relies on {sources}, whose yield is not
    given.
check.net_resources.unknown.cure:
  fr: Confirmer, aux ressources de débit inconnu, au moins {missing_lps} nets en moyenne sur la journée.
  en: Confirm a net {missing_lps} at least, as a daily mean, at the sources of unknown yield.
check.peak_factor: {fr: Coefficient de pointe, en: Peak factor}
check.peak_factor.small.finding:
  fr: 'La zone dessert {value} habitants, et la table de β commence à {limit} : sa pointe réelle sera plus forte.'
  en: 'The zone serves {value} people, and the table of β starts at {limit}: its real peak will be higher.'
check.peak_factor.small.cure:
  fr: Imposer Kh, le déduire du débit, ou décrire ses robinets.
  en: Impose Kh, derive it from the flow, or describe its taps.
check.peak_factor.no_people.finding:
  fr: 'La zone n’a pas de population dont déduire β : la plus forte valeur de la table est prise.'
  en: 'The zone has no population from which to take β: the table’s highest value is used.'
check.peak_factor.no_people.cure:
  fr: Imposer Kh, ou le déduire du débit.
  en: Impose Kh, or derive it from the flow.
check.design_year: {fr: Année de dimensionnement, en: Design year}
check.design_year.short.finding:
  fr: Le jour de pointe atteint {limit} en {year}, et les ouvrages sont dimensionnés pour {value}.
  en: The peak day reaches {limit} in {year}, and the works are sized for {value}.
check.design_year.short.cure:
  fr: Prendre cette année pour dernier horizon, ou imposer à ses ouvrages les débits et les volumes de cette année.
  en: Make that year the last horizon, or impose on its works the flows and volumes of that year.
note.unlimited_source:
  fr: 'Débit supposé illimité, faute de valeur : {subjects}.'
  en: 'Yield taken as unlimited, since none is given: {subjects}.'
note.beta_held:
  fr: 'La population sort de la table de β, dont la valeur extrême est gardée : {subjects}.'
  en: 'The population is outside the table of β, whose end value is kept: {subjects}.'
note.source_reaches_no_zone:
  fr: 'Hors bilan, car leur eau n’atteint aucune zone : {subjects}.'
  en: 'Left out of the balance, since their water reaches no zone: {subjects}.'
note.source_without_works:
  fr: 'Comptées dans le bilan, bien que l’étude ne décrive aucun ouvrage pour les amener : {subjects}.'
  en: 'Counted in the balance, although the study describes no works to bring them: {subjects}.'
note.short_supply:
  fr: 'La distribution {subjects:de-zone} dure moins de 24 h : son régime est réduit à ses heures consécutives les
    plus chargées.'
  en: 'The supply of {subjects:le-zone} lasts under 24 h: its regime is cut to its busiest consecutive hours.'
note.values_held:
  fr: Hors des années données, les valeurs {subjects:de-zone} restent celles de l’année la plus proche.
  en: Outside the years given, the values of {subjects:le-zone} stay those of the nearest year.
summary.net_covered:
  fr: Sur les heures de marche prévues, les ressources pourraient fournir {net_lps} nets, soit {balance_lps} de
    plus. Cette marge est celle des ressources, et non des ouvrages.
  en: Over the planned running hours, the sources could give a net {net_lps}, or {balance_lps} more. That margin is
    the sources’, and not the works’.
summary.net_short:
  fr: 'Sur les heures de marche prévues, les ressources ne fournissent que {net_lps} nets : il manque
    {missing_lps}.'
  en: 'Over the planned running hours, the sources give only a net {net_lps}: {missing_lps} short.'
choice.geometric: {fr: géométrique, en: geometric}
choice.arithmetic: {fr: arithmétique, en: arithmetic}
choice.incremental: {fr: par accroissements successifs, en: incremental}
choice.alpha_beta: {fr: α β, en: α β}
choice.from_flow: {fr: d’après le débit, en: from the flow}
choice.grid: {fr: réseau électrique, en: grid}
choice.generator: {fr: groupe électrogène, en: generator}
choice.solar: {fr: solaire, en: solar}
section.by_year: {fr: Valeurs par année, en: Values by year}
section.extras: {fr: Postes propres à l’étude, en: The study’s own lines}
section.running: {fr: Exploitation, en: Running costs}
section.valves: {fr: Réducteurs de pression, en: Reducing valves}
