treatment.title: {fr: Qualité de l’eau et traitement, en: Water quality and treatment}
treatment.analyses: {fr: Analyses, en: Analyses}
treatment.limits.who-older:
  fr: Les limites sont celles de l’ancienne table de l’OMS, qui ne couvre pas les substances toxiques.
  en: The limits are those of the older WHO table, which does not cover toxic substances.
treatment.limits.who-current:
  fr: Les limites admissibles sont les valeurs guides sanitaires de l’OMS (2022) ; les limites acceptables sont
    des seuils de goût et d’aspect, sans valeur sanitaire. La réglementation nationale prévaut.
  en: The admissible limits are the WHO’s health-based guideline values (2022); the acceptable ones are thresholds
    of taste and appearance, with no bearing on health. National regulations prevail.
treatment.limits.own: {fr: Les limites sont celles que donne l’étude., en: The limits are those that the study gives.}
treatment.grades:
  fr: Dépasser une limite acceptable appelle l’attention ; dépasser une limite admissible est une non-conformité.
  en: Exceeding an acceptable limit is a warning; exceeding an admissible one is a failure.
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
treatment.worked_balance:
  fr: BI = ({cations_meq_l:n} − {anions_meq_l:n}) / ({cations_meq_l:n} + {anions_meq_l:n}) = {ion_balance_pct}.
  en: BI = ({cations_meq_l:n} − {anions_meq_l:n}) / ({cations_meq_l:n} + {anions_meq_l:n}) = {ion_balance_pct}.
treatment.worked_flow:
  fr: 'Eau brute : {delivered_lps:n} × (1 + {own_use_pct:g}) = {raw_lps}.'
  en: 'Raw water: {delivered_lps:n} × (1 + {own_use_pct:g}) = {raw_lps}.'
treatment.worked_area:
  fr: 'Surface de {process:@process} : 3,6 × {raw_lps:n} / {rate_mh:ng} = {area_m2}.'
  en: 'Area for {process:@process}: 3.6 × {raw_lps:n} / {rate_mh:ng} = {area_m2}.'
treatment.worked_contact:
  fr: 'Bâche de contact : {raw_lps} pendant {time_min}, soit {volume_m3}.'
  en: 'Contact tank: {raw_lps} for {time_min}, or {volume_m3}.'
treatment.intakes:
  fr: 'Les pompes d’une prise sont calées sur le plus bas niveau. Leur puissance ne compte que la hauteur géométrique
    : les pertes du circuit d’eau brute s’y ajoutent.'
  en: 'An intake’s pumps are set for the lowest water level. Their power counts the lift alone: the losses of
    the raw-water circuit come on top.'
treatment.train:
  fr: 'L’eau de {id} demande : {processes:@process}.'
  en: The water of {id} calls for {processes:@process}.
treatment.remaining:
  fr: 'Cette filière ne corrige pas les dépassements suivants : {remaining:@parameter}.'
  en: 'This train does not remove these exceedances: {remaining:@parameter}.'
treatment.sufficient:
  fr: Aucun des paramètres analysés ne reste alors au-delà de sa limite.
  en: No analysed parameter is then left over its limit.
treatment.no_flow:
  fr: Son débit n’étant pas connu, la filière n’est pas dimensionnée.
  en: Its flow is not known, so the train is not sized.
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
symbols.treatment:
  fr: 'Traitement : TH dureté ; BI balance ionique ; C cations ; A anions ; S surface ; v vitesse de passage ;
    t temps de séjour ; c dose ; M masse journalière.'
  en: 'Treatment: TH hardness; BI ion balance; C cations; A anions; S area; v loading rate; t detention time;
    c dose; M daily mass.'
sources.treatment:
  fr: 'Organisation mondiale de la santé : Normes internationales pour l’eau de boisson (ancienne table) ; Directives
    de qualité pour l’eau de boisson, 4e édition avec ses deux additifs, 2022.'
  en: 'World Health Organization: International Standards for Drinking-water (older table); Guidelines for Drinking-water
    Quality, 4th edition with its two addenda, 2022.'
check.water_quality: {fr: Qualité de l’eau, en: Water quality}
check.water_quality.remains.finding:
  fr: 'L’eau dépasse des limites que la filière ne corrige pas : {parameters:@parameter}.'
  en: 'The water exceeds limits that the train does not remove: {parameters:@parameter}.'
check.water_quality.remains.cure:
  fr: La mélanger à une autre eau, ou ajouter un traitement spécifique.
  en: Blend it with another water, or add a specific treatment.
check.water_quality.treated.finding:
  fr: 'L’eau brute dépasse des limites : {parameters:@parameter}.'
  en: 'The raw water exceeds the limits for {parameters:@parameter}.'
check.water_quality.treated.cure:
  fr: La filière prévue les corrige ; ne pas distribuer sans elle.
  en: The planned train removes them; do not supply without it.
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
note.no_analysis:
  fr: 'Aucune analyse n’est fournie pour {subjects} : la filière ne découle que de la nature de la ressource.'
  en: 'No analysis is given for {subjects}: the train follows from the kind of source alone.'
note.level_as_lowest:
  fr: Le niveau donné pour {subjects} est pris pour le plus bas niveau.
  en: The level given for {subjects} is taken as its lowest.
note.own_use_not_in_main:
  fr: La conduite issue de {subjects} est dimensionnée sans les besoins de l’usine ; si celle-ci est en aval,
    lui imposer le débit d’eau brute.
  en: The main from {subjects} is sized without the plant’s own use; if the plant is downstream, impose the raw-water
    flow on it.
note.not_assessed:
  fr: Faute d’analyse, aucun traitement n’est étudié ni chiffré pour {subjects}.
  en: With no analysis, no treatment is studied or costed for {subjects}.
