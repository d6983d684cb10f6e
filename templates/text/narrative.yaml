introduction.title: {fr: Introduction, en: Introduction}
introduction.purpose: {fr: Objet de l’étude, en: Purpose of the study}
introduction.subject:
  fr: Ce mémoire présente le dimensionnement du projet « {title} ».
  en: This memo sets out the design of the project “{title}”.
introduction.client: {fr: 'Maître d’ouvrage : {client}.', en: 'Client: {client}.'}
introduction.zones:
  fr: Il s’agit d’alimenter {zones:le-zone} jusqu’en {year}.
  en: It is to supply {zones:le-zone} until {year}.
introduction.growth:
  fr: De {first.year} à {last.year}, la population passe de {first.population} à {last.population} habitants, et le
    besoin du jour de pointe de {first.max_day_m3d} à {last.max_day_m3d}.
  en: From {first.year} to {last.year} the population goes from {first.population} to {last.population}, and the
    need of the peak day from {first.max_day_m3d} to {last.max_day_m3d}.
introduction.sources: {fr: 'L’eau provient {sources:de-source}.', en: 'The water comes from {sources:le-source}.'}
introduction.later:
  fr: '{id:Le-source} n’entre en service qu’en {from_year}.'
  en: '{id:Le-source} only comes into service in {from_year}.'
introduction.existing:
  fr: Le stockage existant, {existing_m3} {tanks:à-tank}, est conservé.
  en: The existing storage, {existing_m3} at {tanks:le-tank}, is kept.
introduction.scheme: {fr: Le schéma d’adduction, en: The scheme}
introduction.variants: {fr: Les variantes étudiées, en: The variants studied}
introduction.common:
  fr: Toutes les variantes ont en commun ce qui suit.
  en: All the variants have the following in common.
introduction.variant: {fr: 'Variante {id}', en: 'Variant {id}'}
introduction.pumped:
  fr: '{id:Le-main} relève l’eau {start:de-site} {end:à-site}, sur {length_m}.'
  en: '{id:Le-main} is pumped from {start:le-site} to {end:le-site}, over {length_m}.'
introduction.gravity:
  fr: '{id:Le-main} descend par gravité {start:de-site} {end:à-site}, sur {length_m}.'
  en: '{id:Le-main} falls by gravity from {start:le-site} to {end:le-site}, over {length_m}.'
introduction.more_mains:
  fr: Le chapitre de l’adduction décrit {count:autre conduite|autres conduites}.
  en: The chapter on the mains describes {count:other|others}.
introduction.own_tanks: {fr: 'Elle demande en propre {tanks:le-tank}.', en: 'It alone needs {tanks:le-tank}.'}
introduction.variant_cost:
  fr: Avec cette variante, le projet est estimé à {total}.
  en: With this variant, the project is estimated at {total}.
introduction.variant_partial:
  fr: Avec cette variante, le projet est estimé à {total}, hors {unpriced:poste|postes} sans prix.
  en: With this variant, the project is estimated at {total}, leaving out {unpriced:unpriced item|unpriced items}.
introduction.retained: {fr: Elle est retenue., en: It is retained.}
introduction.dearer:
  fr: Réalisable, elle est écartée sur son coût annuel.
  en: It is feasible, and set aside on its annual cost.
introduction.infeasible: {fr: Elle n’est pas réalisable en l’état., en: It is not feasible as it stands.}
introduction.plan: {fr: Plan du mémoire, en: Outline of the memo}
introduction.chapters:
  fr: Les chapitres suivants examinent {list}.
  en: The chapters that follow examine {list}.
introduction.annexes:
  fr: L’annexe {assumptions} donne toutes les hypothèses, et l’annexe {checks} toutes les vérifications.
  en: Annex {assumptions} gives every assumption, and annex {checks} every check.
topic.demand: {fr: les besoins, en: the demand}
topic.treatment: {fr: la qualité de l’eau, en: the quality of the water}
topic.adduction: {fr: les conduites, en: the mains}
topic.storage: {fr: les réservoirs, en: the tanks}
topic.pumps: {fr: les pompes, en: the pumps}
topic.transients: {fr: le coup de bélier, en: water hammer}
topic.distribution: {fr: la distribution, en: distribution}
topic.irrigation: {fr: l’irrigation, en: irrigation}
topic.works: {fr: la pose, en: the laying}
topic.operation: {fr: le fonctionnement d’ensemble, en: the scheme in operation}
topic.estimate: {fr: le coût, en: the cost}
conclusion.title: {fr: Conclusion générale, en: General conclusion}
conclusion.project: {fr: Le projet, en: The project}
conclusion.need:
  fr: Le projet est dimensionné pour {max_day_m3d} au jour de pointe de {year}.
  en: The project is designed for {max_day_m3d} on the peak day of {year}.
conclusion.holds:
  fr: Sous les réserves qui suivent, le projet peut passer aux études d’exécution.
  en: Subject to what follows, the project may go on to detailed design.
conclusion.fails:
  fr: 'Le projet ne peut pas être réalisé en l’état : {count:non-conformité est à lever|non-conformités sont à
    lever}.'
  en: 'The project cannot be built as it stands: {count:failure|failures} must be cured.'
conclusion.recommendations: {fr: Recommandations, en: Recommendations}
conclusion.to_cure: {fr: À corriger, en: To be cured}
conclusion.to_watch: {fr: À examiner, en: To be looked into}
conclusion.to_confirm: {fr: À confirmer avant la consultation des entreprises, en: To be confirmed before tender}
conclusion.to_run: {fr: Pour l’exploitation, en: In operation}
conclusion.cure: {fr: '{check} ({subjects}). {cure}', en: '{check} ({subjects}). {cure}'}
conclusion.more:
  fr: Les chapitres donnent {count:autre mesure|autres mesures}.
  en: The chapters give {count:other measure|other measures}.
advice.straight_profile:
  fr: Lever le profil en long {subjects:de-main}.
  en: Survey the profile of {subjects:le-main}.
advice.no_analysis:
  fr: Faire analyser l’eau {subjects:de-source}.
  en: Have the water of {subjects:le-source} analysed.
advice.generic_pump:
  fr: Obtenir d’un fournisseur les courbes des pompes {subjects:de-station}.
  en: Obtain from a supplier the pump curves of {subjects:le-station}.
advice.inertia_estimated:
  fr: Faire garantir l’inertie des groupes {subjects:de-station}.
  en: Have the inertia of the sets of {subjects:le-station} guaranteed.
advice.indicative_pipe_price:
  fr: Remplacer les prix indicatifs des tuyaux par ceux du marché.
  en: Replace the indicative prices of the pipes with those of the market.
advice.unpriced:
  fr: Chiffrer {unpriced:poste resté|postes restés} sans prix.
  en: Price {unpriced:item that has|items that have} no price.
advice.soil:
  fr: Reconnaître le sol au droit des ouvrages et le long des tracés.
  en: Investigate the soil at the works and along the routes.
advice.vessels:
  fr: Contrôler régulièrement le volume d’air de la protection antibélier {subjects:de-main}.
  en: Check regularly the volume of air in the surge protection of {subjects:le-main}.
advice.closures:
  fr: Afficher et respecter la durée de fermeture des vannes {subjects:de-main}.
  en: Display, and keep to, the closing time of the valves of {subjects:le-main}.
advice.ramps:
  fr: Démarrer progressivement les pompes {subjects:de-station}.
  en: Start the pumps of {subjects:le-station} gradually.
advice.boreholes:
  fr: Suivre le niveau dynamique {subjects:de-source}.
  en: Monitor the dynamic level of {subjects:le-source}.
