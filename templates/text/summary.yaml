summary.title: {fr: Synthèse, en: Summary}
summary.empty: {fr: L’étude ne contient encore aucune donnée à calculer., en: The study holds nothing to compute yet.}
summary.need: {fr: Le besoin, en: The need}
summary.works: {fr: Les ouvrages retenus, en: The works retained}
summary.cost: {fr: Le coût, en: The cost}
summary.checks: {fr: Les vérifications, en: The checks}
summary.reserves: {fr: Ce qui reste à confirmer, en: What remains to be confirmed}
summary.people:
  fr: En {year}, {population} habitants demanderont {average_m3d} en moyenne et {max_day_m3d} au jour de pointe,
    soit {max_day_lps}.
  en: In {year}, {population} people will need {average_m3d} on average and {max_day_m3d} on the peak day, or
    {max_day_lps}.
summary.no_people:
  fr: En {year}, le besoin sera de {average_m3d} en moyenne et de {max_day_m3d} au jour de pointe, soit {max_day_lps}.
  en: In {year}, demand will be {average_m3d} on average and {max_day_m3d} on the peak day, or {max_day_lps}.
summary.covered:
  fr: Les ressources, {yield_lps}, laissent une marge de {balance_lps}.
  en: The resources, {yield_lps}, leave a margin of {balance_lps}.
summary.short:
  fr: Les ressources, {yield_lps}, sont inférieures de {missing_lps} à ce besoin.
  en: The resources, {yield_lps}, fall short of it by {missing_lps}.
summary.mains:
  fr: L’adduction compte {count:conduite|conduites|une} sur {length_m}.
  en: The scheme has {count:main|mains|one} over {length_m}.
summary.stations:
  fr: Le pompage compte {count:station|stations|une} et appelle {drawn_kw}.
  en: The scheme has {count:pumping station|pumping stations|one}, drawing {drawn_kw}.
summary.tanks:
  fr: 'Il faut construire {to_build_m3} de stockage : {list}.'
  en: 'The storage to build comes to {to_build_m3}: {list}.'
summary.network:
  fr: Le réseau {network.id} distribue {network.delivered_lps} en pointe par {pipes:tronçon|tronçons}, sur
    {network.length_m}.
  en: Network {network.id} delivers {network.delivered_lps} at the peak through {pipes:pipe|pipes}, over
    {network.length_m}.
summary.network_pressure:
  fr: La pression y reste entre {least.min_pressure_m:1} et {highest.max_pressure_m:1}.
  en: Its pressure stays between {least.min_pressure_m:1} and {highest.max_pressure_m:1}.
summary.boosters:
  fr: Il comporte {count:surpresseur|surpresseurs} de {head_m}.
  en: It has {count:booster|boosters} of {head_m}.
summary.alternative:
  fr: C’est une solution de comparaison, hors estimation.
  en: It is an alternative, left out of the estimate.
summary.tally:
  fr: Sur {count:vérification|vérifications} (annexe {annex}), on compte {failed:non-conformité|non-conformités}
    et {warned:point d’attention|points d’attention}.
  en: Of {count:check|checks} (annex {annex}), {failed:fails|fail} and {warned:gives a warning|give a warning}.
summary.tank: {fr: 'Il faut construire {list}.', en: 'The storage to build is {list}.'}
summary.other_stations: {fr: 'Ce total comprend le pompage {others}.', en: 'That includes the pumping {others}.'}
summary.consequences:
  fr: '{count:autre non-conformité n’en est|autres non-conformités n’en sont|Une} que la conséquence.'
  en: '{count:other failure only follows|other failures only follow|One} from those.'
