treatment.title: {fr: Qualité de l’eau et traitement, en: Water quality and treatment}
treatment.analyses: {fr: Analyses, en: Analyses}
treatment.limits.who-older:
  fr: Les limites sont celles de l’ancienne table de l’OMS, complétées par ses valeurs guides sanitaires (2022).
  en: The limits are those of the older WHO table, completed by its health-based guideline values (2022).
treatment.limits.who-current:
  fr: Les limites admissibles sont les valeurs guides sanitaires de l’OMS (2022) ; les limites acceptables sont
    des seuils de goût et d’aspect, sans valeur sanitaire. La réglementation nationale prévaut.
  en: The admissible limits are the WHO’s health-based guideline values (2022); the acceptable ones are thresholds
    of taste and appearance, with no bearing on health. National regulations prevail.
treatment.limits.own:
  fr: Les limites sont celles que donne l’étude ; les valeurs guides sanitaires de l’OMS (2022) s’appliquent là où
    elle n’en donne pas, ou en donne de plus larges.
  en: The limits are those that the study gives; the WHO’s health-based guideline values (2022) apply wherever it
    gives none, or a laxer one.
treatment.grades:
  fr: Dépasser une limite acceptable appelle l’attention ; dépasser une limite admissible est une non-conformité,
    ramenée à un point d’attention si la filière prévue la corrige. Les normes que cite un bulletin d’analyse ne sont
    pas reprises, ni les valeurs guides de l’OMS pour les pesticides, les solvants et les sous-produits de désinfection.
  en: Exceeding an acceptable limit is a warning; exceeding an admissible one is a failure, or a warning where the
    planned treatment removes it. Any norms that a laboratory’s report quotes are not used, nor are the WHO’s values
    for pesticides, solvents and disinfection by-products.
treatment.bounds:
  fr: Un résultat non chiffré est reproduit tel que le laboratoire le donne. Il n’est conforme que si toutes les
    valeurs qu’il permet le sont. Une teneur inférieure au seuil de quantification compte pour zéro dans la balance
    ionique.
  en: A result that is not a figure is printed as the laboratory gave it. It passes only if every value that it allows
    does. A content under the limit of quantification counts as nil in the ion balance.
treatment.implied:
  fr: 'Teneurs déduites de la dureté ou de l’alcalinité : {implied:@parameter}.'
  en: 'Worked out from the hardness or the alkalinity: {implied:@parameter}.'
treatment.supplementary:
  fr: 'Limites complémentaires, d’après la directive 98/83/CE et l’OMS, aucun germe pathogène n’étant admis :
    {supplementary:@parameter}.'
  en: 'Supplementary limits, after Directive 98/83/EC and the WHO, with no pathogen admitted:
    {supplementary:@parameter}.'
treatment.undecided:
  fr: 'L’analyse ne permet pas de conclure sur les paramètres suivants : {undecided:@parameter}.'
  en: 'The analysis is inconclusive for {undecided:@parameter}.'
treatment.unjudged:
  fr: 'Paramètres sans limite, donnés pour information : {unjudged:@parameter}.'
  en: 'Parameters with no limit, given for information: {unjudged:@parameter}.'
column.reported: {fr: Résultat du laboratoire, en: As reported}
status.undecided: {fr: Non concluant, en: Inconclusive}
status.no_limit: {fr: Sans limite, en: No limit}
status.not_measured: {fr: Non mesuré, en: Not measured}
treatment.not_analysed:
  fr: 'Paramètres soumis à une limite, mais non analysés : {not_analysed:@parameter}.'
  en: 'Parameters that have a limit but were not analysed: {not_analysed:@parameter}.'
treatment.method_ions:
  fr: La dureté, en degrés français, et la balance ionique se calculent en méq/L. Une balance proche de zéro atteste
    une analyse cohérente.
  en: Hardness, in French degrees, and the ion balance are worked out in meq/L. A balance near zero shows a consistent
    analysis.
treatment.method_sizes:
  fr: Une eau souterraine propre est seulement chlorée ; le fer, le manganèse ou la turbidité y ajoutent une aération
    ou une filtration ; une eau de surface reçoit une clarification complète. Une usine qui filtre consomme {own_use_pct:g}
    d’eau en plus. Les dimensions découlent des vitesses, des temps de séjour et des doses ; des essais devront
    les confirmer.
  en: Clean groundwater is only chlorinated; iron, manganese or turbidity add aeration or filtration; surface
    water gets full clarification. A plant that filters uses {own_use_pct:g} more water. Sizes follow from rates,
    detention times and doses; trials must confirm them.
treatment.worked_balance: {fr: 'Balance ionique : {=ion_balance}.', en: 'Ion balance: {=ion_balance}.'}
treatment.worked_flow: {fr: 'Eau brute : {=raw_water}.', en: 'Raw water: {=raw_water}.'}
treatment.worked_area:
  fr: 'Surface de {process:@process} : {=basin_area}.'
  en: 'Area for {process:@process}: {=basin_area}.'
treatment.worked_contact: {fr: 'Volume de contact : {=contact_volume}.', en: 'Contact volume: {=contact_volume}.'}
treatment.intakes:
  fr: Les pompes d’une prise relèvent l’eau brute du plus bas niveau jusqu’à l’entrée de l’usine, pertes de la
    conduite comprises. Elles ne sont définies que par leur point de fonctionnement, au rendement forfaitaire.
  en: An intake’s pumps lift the raw water from the lowest level to the plant’s inlet, the main’s losses included.
    They are known by their duty alone, at the nominal efficiency.
treatment.train:
  fr: La filière qui convient à l’eau {id:de-source} comprend {processes:@process}.
  en: The water of {id:le-source} calls for {processes:@process}.
treatment.remaining:
  fr: 'Cette filière ne corrige pas les dépassements suivants : {remaining:@parameter}.'
  en: 'This train does not remove these exceedances: {remaining:@parameter}.'
treatment.sufficient:
  fr: Il ne subsiste alors aucun dépassement constaté.
  en: No measured exceedance then remains.
treatment.no_flow:
  fr: Son débit n’étant pas connu, la filière n’est pas dimensionnée.
  en: Its flow is not known, so the train is not sized.
treatment.contact:
  fr: Lorsque la chloration est le seul traitement, le chlore est injecté dans la conduite, sans bâche de contact.
    Il agit jusqu’à la sortie du premier réservoir de distribution. Ce temps additionne le parcours des conduites, à
    leur plus fort débit, et {baffling_factor:g} fois le séjour dans les réservoirs, à leur plus bas niveau et sous
    leur débit de pointe. Il doit atteindre {contact_min}.
  en: Where chlorination is the only treatment, chlorine is dosed into the main, with no contact tank. It acts until
    the water leaves the first service tank. That time adds the travel through the mains, at their greatest flow, to
    {baffling_factor:g} times the retention in the tanks, at their lowest level and their peak outflow. It must
    reach {contact_min}.
treatment.plants:
  fr: L’usine est placée juste en amont du premier réservoir, qu’elle remplit par gravité. L’eau brute doit donc
    atteindre la cote d’arrivée de ce réservoir, majorée de la perte de charge de la filière.
  en: The plant stands just upstream of the first tank, which it fills by gravity. The raw water must therefore
    reach that tank’s inlet level, plus the head lost in the plant.
treatment.trains:
  fr: Le traitement de l’eau {subjects:de-source} comprend {processes:@process}.
  en: The water of {subjects:le-source} is treated by {processes:@process}.
treatment.method_chlorine:
  fr: Une eau souterraine propre est seulement chlorée. Le fer, le manganèse ou la turbidité imposeraient une
    aération ou une filtration. La dose reste à confirmer par des essais.
  en: Clean groundwater is only chlorinated. Iron, manganese or turbidity would call for aeration or filtration.
    Tests must confirm the dose.
treatment.chlorinated:
  fr: L’eau {subjects:de-source} est seulement désinfectée au chlore.
  en: The water of {subjects:le-source} is only chlorinated.
treatment.shared_plants:
  fr: 'Des eaux mêlées dans une conduite partagent une seule usine : les dimensions données pour chacune
    s’additionnent.'
  en: 'Waters that mix in a main share one plant: the sizes given for each add up.'
treatment.worked_reagent: {fr: 'Chlore de désinfection : {=reagent}.', en: 'Chlorine for disinfection: {=reagent}.'}
process.prechlorination: {fr: préchloration, en: pre-chlorination}
process.aeration: {fr: déferrisation par aération, en: aeration}
process.coagulation: {fr: coagulation-floculation, en: coagulation with flocculation}
process.settling: {fr: décantation, en: settling}
process.filtration: {fr: filtration rapide, en: rapid filtration}
process.disinfection: {fr: désinfection au chlore, en: chlorination}
parameter.calcium: {fr: calcium, en: calcium}
parameter.magnesium: {fr: magnésium, en: magnesium}
parameter.sodium: {fr: sodium, en: sodium}
parameter.potassium: {fr: potassium, en: potassium}
parameter.ammonium: {fr: ammonium, en: ammonium}
parameter.iron: {fr: fer, en: iron}
parameter.manganese: {fr: manganèse, en: manganese}
parameter.chloride: {fr: chlorures, en: chloride}
parameter.sulfate: {fr: sulfates, en: sulfate}
parameter.bicarbonate: {fr: bicarbonates, en: bicarbonate}
parameter.carbonate: {fr: carbonates, en: carbonate}
parameter.nitrate: {fr: nitrates, en: nitrate}
parameter.nitrite: {fr: nitrites, en: nitrite}
parameter.fluoride: {fr: fluorures, en: fluoride}
parameter.antimony: {fr: antimoine, en: antimony}
parameter.arsenic: {fr: arsenic, en: arsenic}
parameter.barium: {fr: baryum, en: barium}
parameter.boron: {fr: bore, en: boron}
parameter.cadmium: {fr: cadmium, en: cadmium}
parameter.chromium: {fr: chrome, en: chromium}
parameter.copper: {fr: cuivre, en: copper}
parameter.lead: {fr: plomb, en: lead}
parameter.mercury: {fr: mercure, en: mercury}
parameter.nickel: {fr: nickel, en: nickel}
parameter.selenium: {fr: sélénium, en: selenium}
parameter.uranium: {fr: uranium, en: uranium}
parameter.tds: {fr: résidu sec, en: dissolved solids}
parameter.suspended_solids: {fr: matières en suspension, en: suspended solids}
parameter.organic_matter: {fr: matières organiques, en: organic matter}
parameter.turbidity: {fr: turbidité, en: turbidity}
parameter.conductivity: {fr: conductivité, en: conductivity}
parameter.e_coli: {fr: E. coli, en: E. coli}
parameter.ph: {fr: pH, en: pH}
parameter.aluminium: {fr: aluminium, en: aluminium}
parameter.zinc: {fr: zinc, en: zinc}
parameter.chromium_vi: {fr: chrome VI, en: chromium VI}
parameter.cyanide: {fr: cyanures, en: cyanide}
parameter.cobalt: {fr: cobalt, en: cobalt}
parameter.molybdenum: {fr: molybdène, en: molybdenum}
parameter.silver: {fr: argent, en: silver}
parameter.oxidisability: {fr: oxydabilité (en O2), en: oxidisability (as O2)}
parameter.hardness: {fr: dureté totale (TH), en: total hardness}
parameter.calcium_hardness: {fr: dureté calcique, en: calcium hardness}
parameter.magnesium_hardness: {fr: dureté magnésienne, en: magnesium hardness}
parameter.alkalinity: {fr: TAC, en: total alkalinity}
parameter.phenolphthalein_alkalinity: {fr: TA, en: phenolphthalein alkalinity}
parameter.thermotolerant_coliforms: {fr: coliformes thermotolérants, en: thermotolerant coliforms}
parameter.total_coliforms: {fr: coliformes totaux, en: total coliforms}
parameter.enterococci: {fr: entérocoques, en: enterococci}
parameter.spores: {fr: spores sulfito-réductrices, en: sulfite-reducing spores}
parameter.clostridium_perfringens: {fr: Clostridium perfringens, en: Clostridium perfringens}
parameter.salmonella: {fr: salmonelles, en: Salmonella}
parameter.vibrio_cholerae: {fr: vibrion cholérique, en: Vibrio cholerae}
parameter.colony_count: {fr: germes revivifiables, en: colony count}
parameter.pseudomonas: {fr: Pseudomonas, en: Pseudomonas}
parameter.temperature: {fr: température, en: temperature}
parameter.colour: {fr: couleur, en: colour}
parameter.odour: {fr: odeur, en: odour}
parameter.taste: {fr: saveur, en: taste}
parameter.appearance: {fr: aspect, en: appearance}
parameter.free_chlorine: {fr: chlore libre, en: free chlorine}
parameter.oxygen: {fr: oxygène dissous, en: dissolved oxygen}
parameter.carbon_dioxide: {fr: dioxyde de carbone, en: carbon dioxide}
parameter.organic_carbon: {fr: carbone organique, en: organic carbon}
parameter.phosphate: {fr: phosphates, en: phosphate}
parameter.silica: {fr: silice, en: silica}
parameter.nitrate_nitrite: {fr: nitrates / 50 + nitrites / 3, en: nitrate / 50 + nitrite / 3}
symbols.treatment:
  fr: 'Traitement : TH dureté ; BI balance ionique ; C cations ; A anions ; S surface ; v vitesse de passage ;
    t temps de séjour ; c dose ; M masse journalière.'
  en: 'Treatment: TH hardness; BI ion balance; C cations; A anions; S area; v loading rate; t detention time;
    c dose; M daily mass.'
sources.treatment:
  fr: 'Organisation mondiale de la santé : Normes internationales pour l’eau de boisson (ancienne table) ; Directives
    de qualité pour l’eau de boisson, 4e édition avec ses deux additifs, 2022. Directive 98/83/CE du Conseil, annexe I.'
  en: 'World Health Organization: International Standards for Drinking-water (older table); Guidelines for Drinking-water
    Quality, 4th edition with its two addenda, 2022. Council Directive 98/83/EC, Annex I.'
check.water_quality: {fr: Qualité de l’eau, en: Water quality}
check.water_quality.remains.finding:
  fr: 'L’eau dépasse des limites que la filière ne corrige pas : {parameters:@parameter}.'
  en: 'The water exceeds limits that the train does not remove: {parameters:@parameter}.'
check.water_quality.remains.cure:
  fr: Mélanger cette eau à une autre, ou ajouter un traitement spécifique.
  en: Blend this water with another, or add a specific treatment.
check.water_quality.treated.finding:
  fr: 'L’eau brute dépasse des limites : {parameters:@parameter}.'
  en: 'The raw water exceeds the limits for {parameters:@parameter}.'
check.water_quality.treated.cure:
  fr: La filière prévue corrige les dépassements de l’eau brute ; ne pas distribuer d’eau non traitée.
  en: The planned treatment removes what the raw water has in excess; do not supply untreated water.
check.water_quality.also_treated.finding:
  fr: 'L’eau brute dépasse aussi des limites que la filière corrige : {also_treated:@parameter}.'
  en: 'The raw water also exceeds limits that the train removes: {also_treated:@parameter}.'
check.water_quality.also_treated.cure:
  fr: Ne pas distribuer d’eau non traitée.
  en: Do not supply untreated water.
check.water_quality.unknown.finding:
  fr: 'Des substances ont été trouvées, mais ne sont comparées à aucune limite : {unknown:@parameter}.'
  en: 'Substances were found, but are held against no limit: {unknown:@parameter}.'
check.water_quality.unknown.cure:
  fr: Comparer ces résultats à la réglementation, et en porter les limites dans l’étude.
  en: Compare these results with the regulations, and give their limits in the study.
check.water_quality.undecided.finding:
  fr: 'Les résultats suivants ne prouvent pas la conformité : {undecided:@parameter}.'
  en: 'These results do not prove that the water conforms: {undecided:@parameter}.'
check.water_quality.undecided.cure:
  fr: Demander au laboratoire un résultat chiffré, ou un seuil de quantification inférieur à la limite.
  en: Ask the laboratory for a figure, or for a limit of quantification under the limit.
check.water_quality.no_limit.finding:
  fr: Aucun paramètre analysé n’a de limite dans la table choisie.
  en: No analysed parameter has a limit in the chosen table.
check.water_quality.no_limit.cure:
  fr: Compléter l’analyse, ou changer de table.
  en: Complete the analysis, or change the table.
check.ion_balance: {fr: Balance ionique, en: Ion balance}
check.ion_balance.unbalanced.finding:
  fr: Cations et anions diffèrent de {value}, pour une tolérance de {limit}.
  en: Cations and anions differ by {value}, for a tolerance of {limit}.
check.ion_balance.unbalanced.cure:
  fr: Vérifier les unités, ou refaire l’analyse.
  en: Check the units, or repeat the analysis.
check.ion_balance.incomplete.finding:
  fr: Cations et anions diffèrent de {value}, mais il manque un ion majeur.
  en: Cations and anions differ by {value}, but a major ion is missing.
check.ion_balance.incomplete.cure: {fr: Compléter l’analyse., en: Complete the analysis.}
check.raw_water: {fr: Eau brute, en: Raw water}
check.raw_water.short.finding:
  fr: La ressource donne {value} ; avec les besoins de l’usine, il faut {limit}.
  en: The source yields {value}; with the plant’s own use, {limit} are needed.
check.raw_water.short.cure:
  fr: Recycler les eaux de lavage, ou augmenter le prélèvement.
  en: Recycle the wash water, or draw more.
check.contact_time: {fr: Temps de contact, en: Contact time}
check.contact_time.short.finding:
  fr: Le chlore n’agit que {value} avant la sortie {tank:de-tank}, pour un minimum de {limit}.
  en: Chlorine acts for only {value} before the water leaves {tank:le-tank}, for a least time of {limit}.
check.contact_time.short.cure:
  fr: Garder un volume permanent dans ce réservoir, le chicaner, ou ajouter une capacité de contact fermée.
  en: Keep a standing volume in that tank, baffle it, or add a closed contact vessel.
note.no_analysis:
  fr: 'Aucune analyse n’est fournie pour {subjects:le-source} : la filière, au moins une chloration, ne découle que
    de la nature de la ressource, et la potabilité reste à établir.'
  en: 'No analysis is given for {subjects:le-source}: the treatment, chlorination at the least, follows from the
    kind of source alone, and the water has yet to be proved fit to drink.'
note.level_as_lowest:
  fr: Le niveau donné pour {subjects:le-source} est pris pour le plus bas niveau.
  en: The level given for {subjects:le-source} is taken as its lowest.
note.unknown_parameters:
  fr: 'L’analyse {subjects:de-source} contient des paramètres non reconnus : ils sont reproduits, mais ne sont
    comparés à aucune limite.'
  en: 'The analysis of {subjects:le-source} holds parameters that are not recognised: they are printed, but held
    against no limit.'
note.straight_raw_main:
  fr: La conduite d’eau brute {subjects:de-source} est comptée en ligne droite, sans profil ni calcul de coup de
    bélier.
  en: The raw-water main of {subjects:le-source} is taken as a straight line, with no profile and no surge
    calculation.
note.no_raw_main_length:
  fr: Faute de coordonnées, la conduite d’eau brute {subjects:de-source} n’est pas métrée, et ses pertes ne sont pas
    comptées.
  en: With no coordinates, the raw-water main of {subjects:le-source} is not measured, and its losses are not
    counted.
note.existing_lift:
  fr: 'Les ouvrages {subjects:de-source} ne sont pas dimensionnés ici : ils devront amener l’eau jusqu’à la cote
    d’entrée de l’usine.'
  en: 'The works of {subjects:le-source} are not sized here: they must bring the water up to the plant’s inlet
    level.'
note.not_drawn:
  fr: 'Aucun ouvrage ne puise {subjects:à-source} : le traitement est donné pour mémoire, hors estimation.'
  en: 'No work draws from {subjects:le-source}: the treatment is given for the record, and left out of the
    estimate.'
leg.main: {fr: conduite, en: main}
leg.tank: {fr: réservoir, en: tank}
