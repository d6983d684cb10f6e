common.and: {fr: et, en: and}
common.and_others: {fr: '{names} et {count} autres', en: '{names} and {count} others'}
common.yes: {fr: oui, en: 'yes'}
common.no: {fr: non, en: 'no'}
common.all: {fr: partout, en: throughout}
common.total: {fr: Total, en: Total}
common.figure: {fr: Figure, en: Figure}
common.table: {fr: Tableau, en: Table}
common.data: {fr: Données, en: Data}
common.method: {fr: Méthode, en: Method}
common.results: {fr: Résultats, en: Results}
common.conclusion: {fr: Conclusion, en: Conclusion}
common.worked: {fr: 'Calcul détaillé : {subject}', en: 'Worked calculation: {subject}'}
common.assumptions: {fr: Hypothèses et limites, en: Assumptions and limits}
common.all_pass:
  fr: Les {count} vérifications de ce chapitre sont satisfaites.
  en: All {count} checks of this chapter pass.
common.one_passes: {fr: La vérification de ce chapitre est satisfaite., en: The check of this chapter passes.}
common.more_checks:
  fr: L’annexe {annex} en donne {count:autre|autres}.
  en: Annex {annex} lists {count:more|more}.
common.cut:
  fr: Extrait ; le classeur joint donne ce tableau en entier.
  en: An extract; the attached workbook gives the whole table.
common.no_limit: {fr: sans limite, en: no limit}
common.follows: {fr: 'En découle : {checks}.', en: 'It also explains: {checks}.'}
common.follows_from: {fr: 'découle de : {check}, {subject}', en: 'follows from: {check}, {subject}'}
common.in_case: {fr: 'Cas déterminant : {case}.', en: 'Governing case: {case}.'}
common.explained_elsewhere:
  fr: '{count:vérification de ce chapitre découle|vérifications de ce chapitre découlent} d’un constat fait dans un
    autre (annexe {annex}).'
  en: '{count:check of this chapter follows|checks of this chapter follow} from a finding in another (annex
    {annex}).'
common.where: {fr: avec, en: where}
range.between: {fr: 'entre {low} et {high}', en: 'between {low} and {high}'}
range.above: {fr: 'd’au moins {low}', en: 'at least {low}'}
range.under: {fr: 'd’au plus {high}', en: 'at most {high}'}
range.free: {fr: sans limite imposée, en: left free}
front.kind: {fr: Mémoire technique, en: Design memo}
front.contents: {fr: Sommaire, en: Contents}
front.figures: {fr: Liste des figures, en: List of figures}
front.tables: {fr: Liste des tableaux, en: List of tables}
front.revisions: {fr: Révisions, en: Revisions}
front.revision: {fr: 'Révision {revision}', en: 'Revision {revision}'}
front.this_issue: {fr: Présente édition, en: This issue}
front.fingerprint: {fr: Empreinte des données, en: Fingerprint of the inputs}
front.fact: {fr: '{label} : {fact}', en: '{label}: {fact}'}
status.pass: {fr: Conforme, en: Pass}
status.warn: {fr: Attention, en: Warning}
status.fail: {fr: Non conforme, en: Fail}
status.accepted: {fr: Écart accepté, en: Accepted}
status.accepted_warn: {fr: 'Attention, écart accepté', en: 'Warning, accepted'}
status.accepted_fail: {fr: 'Non conforme, écart accepté', en: 'Fail, accepted'}
unit.m: {fr: m, en: m}
unit.mm: {fr: mm, en: mm}
unit.lps: {fr: L/s, en: L/s}
unit.m3: {fr: m³, en: m³}
unit.m3d: {fr: m³/j, en: m³/d}
unit.m3h: {fr: m³/h, en: m³/h}
unit.m2: {fr: m², en: m²}
unit.ms: {fr: m/s, en: m/s}
unit.mh: {fr: m/h, en: m/h}
unit.pct: {fr: '%', en: '%'}
unit.kw: {fr: kW, en: kW}
unit.kwh: {fr: kWh/an, en: kWh/yr}
unit.s: {fr: s, en: s}
unit.min: {fr: min, en: min}
unit.h: {fr: h, en: h}
unit.bar: {fr: bar, en: bar}
unit.mpa: {fr: MPa, en: MPa}
unit.gpa: {fr: GPa, en: GPa}
unit.kn: {fr: kN, en: kN}
unit.kg: {fr: kg, en: kg}
unit.kgd: {fr: kg/j, en: kg/d}
unit.kgm2: {fr: kg·m², en: kg·m²}
unit.knm3: {fr: kN/m³, en: kN/m³}
unit.mam2: {fr: mA/m², en: mA/m²}
unit.a: {fr: A, en: A}
unit.c: {fr: °C, en: °C}
unit.rpm: {fr: tr/min, en: rpm}
unit.deg: {fr: °, en: °}
unit.lpd: {fr: L/j, en: L/d}
unit.years: {fr: ans, en: years}
unit.days: {fr: jours, en: days}
unit.fr: {fr: °f, en: °f}
unit.ha: {fr: ha, en: ha}
unit.mgl: {fr: mg/L, en: mg/L}
unit.meq_l: {fr: méq/L, en: meq/L}
unit.ntu: {fr: NTU, en: NTU}
unit.lps_ha: {fr: L/s/ha, en: L/s/ha}
unit.mm_per_year: {fr: mm/an, en: mm/yr}
unit.per_day: {fr: j⁻¹, en: per day}
unit.per_kwh: {fr: ¤/kWh, en: ¤/kWh}
unit.per_m3: {fr: ¤/m³, en: ¤/m³}
unit.per_m: {fr: ¤/m, en: ¤/m}
unit.per_lps_m: {fr: ¤/(L/s·m), en: ¤/(L/s·m)}
unit.per_kw_month: {fr: ¤/kW, en: ¤/kW}
kind.pumped: {fr: refoulement, en: pumped}
kind.gravity: {fr: gravitaire, en: gravity}
kind.borehole: {fr: forage, en: borehole}
kind.well: {fr: puits, en: well}
kind.spring: {fr: source, en: spring}
kind.intake: {fr: prise d’eau, en: intake}
kind.tapping: {fr: piquage, en: tapping}
kind.surface: {fr: de surface, en: surface}
kind.submersible: {fr: immergée, en: submersible}
kind.junction: {fr: nœud, en: junction}
kind.reservoir: {fr: niveau fixe, en: fixed level}
kind.tank: {fr: réservoir, en: tank}
material.steel: {fr: acier, en: steel}
material.ductile_iron: {fr: fonte ductile, en: ductile iron}
material.cast_iron: {fr: fonte grise, en: cast iron}
material.hdpe: {fr: PEHD, en: HDPE}
material.pvc: {fr: PVC, en: PVC}
material.grp: {fr: PRV, en: GRP}
material.concrete: {fr: béton, en: concrete}
material.asbestos_cement: {fr: amiante-ciment, en: asbestos cement}
origin.imposed: {fr: imposé, en: imposed}
origin.derived: {fr: calculé, en: derived}
origin.given: {fr: étude, en: study}
origin.default: {fr: par défaut, en: default}
choice.cheapest: {fr: le moins coûteux, en: cheapest}
choice.hours: {fr: durée de marche, en: running hours}
choice.throttle: {fr: vannage, en: throttling}
choice.trim: {fr: rognage, en: trimming}
choice.speed: {fr: vitesse, en: speed}
choice.inertia: {fr: sur l’inertie, en: on inertia}
choice.instant: {fr: instantané, en: instant}
choice.who-older: {fr: ancienne table de l’OMS, en: older WHO table}
choice.who-current: {fr: 'directives de l’OMS, 2022', en: 'WHO guidelines, 2022'}
verdict.retained: {fr: retenu, en: retained}
verdict.dearer: {fr: plus cher, en: dearer}
verdict.not_imposed: {fr: autre taille imposée, en: another size imposed}
verdict.too_fast: {fr: trop rapide, en: too fast}
verdict.too_slow: {fr: trop lent, en: too slow}
verdict.no_head: {fr: charge insuffisante, en: lacks head}
verdict.below_ground: {fr: ligne sous le terrain, en: line under ground}
verdict.over_class: {fr: classe dépassée, en: over its class}
verdict.possible: {fr: possible, en: possible}
verdict.too_weak: {fr: pompe trop faible, en: pump too weak}
verdict.off_curve: {fr: hors de la courbe, en: off the curve}
verdict.over_yield: {fr: dépasse la ressource, en: exceeds the yield}
verdict.shared_main: {fr: conduite commune, en: shared main}
verdict.submersible: {fr: pompe immergée, en: submersible}
verdict.too_deep: {fr: rognage excessif, en: trim too deep}
section.water: {fr: Eau, en: Water}
section.economics: {fr: Économie, en: Economics}
section.demand: {fr: Besoins, en: Demand}
section.zones: {fr: Zones, en: Zones}
section.facilities: {fr: Équipements, en: Facilities}
section.sources: {fr: Ressources, en: Sources}
section.junctions: {fr: Jonctions, en: Junctions}
section.adduction: {fr: Adduction, en: Transmission}
section.mains: {fr: Conduites, en: Mains}
section.profile: {fr: profil, en: profile}
section.storage: {fr: Stockage, en: Storage}
section.tanks: {fr: Réservoirs, en: Tanks}
section.pumps: {fr: Pompes, en: Pumps}
section.stations: {fr: Stations, en: Stations}
section.transients: {fr: Coup de bélier, en: Surge}
section.protections: {fr: Protections, en: Protections}
section.distribution: {fr: Distribution, en: Distribution}
section.networks: {fr: Réseaux, en: Networks}
section.nodes: {fr: nœuds, en: nodes}
section.pipes: {fr: tronçons, en: pipes}
section.irrigation: {fr: Irrigation, en: Irrigation}
section.works: {fr: Ouvrages, en: Works}
section.estimate: {fr: Estimation, en: Estimate}
section.prices: {fr: Prix, en: Prices}
section.catalogues: {fr: Catalogues, en: Catalogues}
section.variants: {fr: Variantes, en: Variants}
section.files: {fr: Fichiers, en: Files}
changes.title: {fr: Modifications depuis l’édition précédente, en: Changes since the previous issue}
changes.since:
  fr: Cette édition est comparée à la révision {previous}.
  en: This issue is compared with revision {previous}.
changes.since_unnamed:
  fr: Cette édition est comparée à la précédente.
  en: This issue is compared with the previous one.
changes.tally:
  fr: 'Données modifiées : {inputs}. Résultats principaux modifiés : {results}.'
  en: 'Inputs changed: {inputs}. Main results changed: {results}.'
changes.presence: {fr: Présent dans l’étude, en: Part of the study}
changes.present: {fr: présent, en: present}
changes.rows: {fr: '{count:ligne|lignes}', en: '{count:row|rows}'}
annex.sheets: {fr: Fiches des conduites, en: Data sheets of the mains}
annex.sections: {fr: Profils en long, en: Long-sections}
annex.hours: {fr: Bilans horaires des réservoirs, en: Hourly balances of the tanks}
annex.networks: {fr: Tableaux des réseaux, en: Tables of the networks}
annex.assumptions: {fr: Hypothèses, en: Assumptions}
annex.checks: {fr: Vérifications, en: Checks}
annex.references: {fr: Références et versions, en: References and versions}
annex.symbols: {fr: Notations, en: Symbols}
annex.sources: {fr: Références, en: References}
annex.imprint: {fr: Empreinte et versions, en: Fingerprint and versions}
annex.sheet:
  fr: Conduite {id}, {start:de-site} {end:à-site}
  en: Main {id}, from {start:le-site} to {end:le-site}
annex.tank: {fr: 'Réservoir {id}', en: 'Tank {id}'}
annex.sheet_text:
  fr: DN {size}, {main.length_m}, {main.flow_lps}.
  en: DN {size}, {main.length_m}, {main.flow_lps}.
annex.sheet_pumps: {fr: 'Pompes : {pumps}.', en: 'Pumps: {pumps}.'}
annex.sheet_protection: {fr: 'Protection : {protection}.', en: 'Protection: {protection}.'}
annex.straight:
  fr: 'Terrain supposé rectiligne : aucun profil n’a été fourni.'
  en: 'Ground assumed straight: no profile was given.'
annex.too_large:
  fr: 'Avec {nodes} nœuds et {pipes} tronçons, ce réseau est trop grand pour être imprimé ici : ses tableaux sont
    dans le classeur joint.'
  en: 'With {nodes} nodes and {pipes} pipes, this network is too large to print here: its tables are in the attached
    workbook.'
annex.assumptions_text:
  fr: Chaque valeur est donnée par l’étude, ou prise par défaut. Les valeurs par défaut sont génériques et restent à
    confirmer. Les données de chaque ouvrage figurent dans son chapitre ; g vaut 9,81 m/s².
  en: Each value is given by the study, or is a default. Defaults are generic and remain to be confirmed. The data
    of the works are in their chapters; g is 9.81 m/s².
annex.checks_text:
  fr: Chaque vérification de la solution détaillée est donnée dans son cas le plus défavorable. La valeur doit être
    au moins ou au plus égale à la limite, ou s’en écarter de moins que la tolérance ; sinon, la marge est négative.
    Le second tableau dit ce que compare chaque vérification.
  en: Each check of the detailed solution is given in its worst case. The value must be at least or at most the
    limit, or within the tolerance of it; otherwise the margin is negative. The second table says what each check
    compares.
annex.imprint_text:
  fr: L’empreinte SHA-256 ci-dessous porte sur toutes les données, valeurs par défaut comprises. Deux éditions
    de même empreinte ont les mêmes données.
  en: The SHA-256 fingerprint below covers every input, defaults included. Two issues with one fingerprint have
    the same inputs.
annex.versions: {fr: 'Calculé avec :', en: 'Computed with:'}
annex.sheet_pipe:
  fr: '{main.length_m} en {materials:@material} DN {size} PN {classes}, pour {main.flow_lps}.'
  en: '{main.length_m} of {materials:@material} DN {size} PN {classes}, for {main.flow_lps}.'
annex.signs:
  fr: Un débit négatif va du second nœud au premier, et une demande négative est un apport.
  en: A negative flow runs from the second node to the first, and a negative demand is an inflow.
section.catalogue: {fr: Courbes, en: Curves}
section.analysis: {fr: Analyses, en: Analyses}
section.crossings: {fr: Traversées, en: Crossings}
section.rock: {fr: Rocher, en: Rock}
section.limits: {fr: Limites, en: Limits}
section.periods: {fr: Tarif, en: Tariff}
section.feeds: {fr: Alimentations, en: Feeds}
section.boosters: {fr: Surpresseurs, en: Boosters}
section.revisions: {fr: Révisions, en: Revisions}
note.indicative_pipe_price:
  fr: 'Les prix des tuyaux {subjects:de-pipes} sont indicatifs : des ordres de grandeur en euros, non convertis, à
    remplacer par ceux du marché.'
  en: 'The pipe prices of {subjects:le-pipes} are indicative: orders of magnitude in euros, not converted, to be
    replaced by market prices.'
note.generic_roughness:
  fr: La rugosité {subjects:de-pipes} est la valeur générique du matériau.
  en: The roughness of {subjects:le-pipes} is the generic value of the material.
note.drawn_map:
  fr: Faute de coordonnées, le plan {subjects:de-pipes} est un schéma, sans échelle ni orientation.
  en: With no coordinates, the map of {subjects:le-pipes} is a diagram, with no scale or bearing.
case.source_low: {fr: niveau amont au plus bas, en: upstream level lowest}
case.source_high: {fr: niveau amont au plus haut, en: upstream level highest}
case.tank_full: {fr: réservoir aval plein, en: downstream tank full}
case.tank_empty: {fr: réservoir aval vide, en: downstream tank empty}
case.pipe_new: {fr: tuyau neuf, en: pipe new}
case.pipe_aged: {fr: tuyau vieilli, en: pipe aged}
case.design_flow: {fr: débit de projet, en: design flow}
case.at_rest: {fr: à l’arrêt, en: at rest}
case.running: {fr: en marche, en: running}
case.together: {fr: toutes stations en marche, en: all stations running}
case.alone: {fr: '{subjects:le-station} seule en marche', en: '{subjects:le-station} running alone'}
case.others_shut: {fr: autres branches fermées, en: other branches shut}
case.trip: {fr: 'panne {subjects:de-station}', en: 'trip of {subjects:le-station}'}
case.closure: {fr: 'fermeture {subjects:de-main}', en: 'closure of {subjects:le-main}'}
case.start: {fr: 'démarrage {subjects:de-station}', en: 'start of {subjects:le-station}'}
case.less_inertia: {fr: inertie réduite, en: less inertia}
case.less_air: {fr: air réduit, en: less air}
case.shut_off: {fr: pompes contre vanne fermée, en: pumps against a shut valve}
case.surge: {fr: coup de bélier, en: surge}
case.surge_allowance: {fr: forfait de coup de bélier, en: allowance for surge}
case.peak_day: {fr: jour de pointe, en: peak day}
case.peak_hour: {fr: heure de pointe, en: peak hour}
case.least_hour: {fr: heure creuse, en: least hour}
case.every_hour: {fr: toute la durée simulée, en: the whole run}
case.fire: {fr: incendie à l’heure de pointe, en: fire in the peak hour}
case.all_day: {fr: ressources exploitées 24 h, en: sources run for 24 h}
case.running_hours: {fr: 'heures de marche, besoins de l’usine déduits', en: 'running hours, less the plant’s use'}
case.raw_water: {fr: eau brute, en: raw water}
case.lowest_volume: {fr: réservoirs au plus bas, en: tanks at their lowest}
case.half_flow: {fr: moitié du débit soutirée, en: half the flow drawn off}
case.random_outlets: {fr: tirages de bornes ouvertes, en: random sets of open outlets}
case.as_given: {fr: valeur de l’étude, en: as the study gives it}
case.every_check: {fr: toutes ses vérifications, en: all its checks}
protection.needless: {fr: non nécessaire, en: not needed}
protection.by_others:
  fr: assurée par les appareils {subjects:de-main}
  en: given by the devices of {subjects:le-main}
catalogue.hdpe-pn10: {fr: PEHD PN 10, en: HDPE PN 10}
catalogue.hdpe-pn16: {fr: PEHD PN 16, en: HDPE PN 16}
catalogue.pvc-pn10: {fr: PVC PN 10, en: PVC PN 10}
catalogue.pvc-pn16: {fr: PVC PN 16, en: PVC PN 16}
catalogue.ductile-iron: {fr: fonte ductile, en: ductile iron}
catalogue.steel: {fr: acier, en: steel}
summary.all_hold:
  fr: Le projet a fait l’objet de {count:vérification|vérifications} (annexe {annex}), sans non-conformité.
  en: The design was put through {count:check|checks} (annex {annex}), and fails none.
summary.some_fail:
  fr: Sur {count:vérification|vérifications} (annexe {annex}), {failed:est non conforme|sont non conformes}.
  en: Of {count:check|checks} (annex {annex}), {failed:fails|fail}.
summary.warnings:
  fr: 'Points d’attention, que leurs chapitres détaillent : {list}.'
  en: 'Warnings, which their chapters detail: {list}.'
summary.warning: {fr: '{check} ({subjects})', en: '{check} ({subjects})'}
summary.partly_analysed:
  fr: 'L’analyse {subjects:de-source} est partielle : les paramètres non mesurés peuvent changer la filière.'
  en: 'The analysis of {subjects:le-source} is partial: the parameters that were not measured may change the
    treatment.'
works.conclusion_no_air:
  fr: La pose demande {volume_m3:0} de déblais et {drains:vidange|vidanges|une}, sans ventouse ; la plus forte
    épreuve se fait à {test_pressure_bar}.
  en: Laying takes {volume_m3:0} of excavation and {drains:drain|drains|one}, with no air valve; the highest test is
    at {test_pressure_bar}.
operation.holds_no_reserve:
  fr: 'Simulé dans EPANET pendant {days} jours de pointe, l’ensemble fonctionne : aucun réservoir ne se vide.'
  en: 'Run in EPANET for {days} peak days, the scheme works: no tank empties.'
operation.no_later_sources:
  fr: Les ressources à venir n’y sont pas comptées.
  en: The sources yet to come are left out.
operation.already_dry:
  fr: Une zone qui manque déjà d’eau n’est pas reprise.
  en: A zone that is short of water anyway is left out.
operation.gravity_agrees:
  fr: Sa vanne tenant le débit d’une conduite gravitaire, l’accord y montre seulement que la charge suffit.
  en: Since its valve holds the flow of a gravity main, agreement there shows only that the head is enough.
estimate.with_tax: {fr: Ce montant comprend les taxes., en: That sum includes tax.}
estimate.no_network:
  fr: L’estimation ne comprend aucun réseau de distribution pour {subjects:le-zone}.
  en: The estimate includes no distribution network for {subjects:le-zone}.
estimate.rock_included: {fr: Le rocher y est compris sans plus-value., en: Rock is included at no extra price.}
estimate.fire_boosters:
  fr: La puissance d’un surpresseur est celle qu’il appelle pendant un incendie.
  en: A booster’s power is what it draws during a fire.
estimate.left_out:
  fr: Sauf poste propre à l’étude, l’installation de chantier, le foncier, les raccordements au réseau électrique et
    aux ouvrages existants, et l’évacuation des boues ne sont pas comptés.
  en: Unless the study has its own lines for them, site set-up, land, connections to the grid and to existing works,
    and sludge disposal are not counted.
advice.terrain:
  fr: Confirmer par un levé les cotes lues dans le modèle de terrain.
  en: Confirm by a survey the levels read from the terrain model.
advice.partial_analysis:
  fr: 'Compléter l’analyse {subjects:de-source} : des paramètres soumis à une limite n’ont pas été mesurés.'
  en: 'Complete the analysis of {subjects:le-source}: some parameters that have a limit were not measured.'
advice.profile_off_site:
  fr: Accorder le profil {subjects:de-main} et le terrain de ses ouvrages.
  en: Reconcile the profile of {subjects:le-main} with the ground of its sites.
advice.straight_raw_main:
  fr: Lever le tracé de la conduite d’eau brute {subjects:de-source}, et en calculer le coup de bélier.
  en: Survey the raw-water main of {subjects:le-source}, and study its water hammer.
advice.solar_day:
  fr: Fixer avec le maître d’ouvrage l’autonomie voulue par temps couvert, car le réservoir ne régule qu’une journée
    de soleil.
  en: Agree with the client on the autonomy wanted in overcast weather, since the tank balances only a sunny day.
advice.pumping_test:
  fr: Confirmer par un essai de pompage, s’il n’est pas fait, le débit et le niveau dynamique {subjects:de-source}.
  en: Confirm the yield and dynamic level of {subjects:le-source} by a pumping test, if none has been made.
advice.outage:
  fr: Comparer au délai d’une réparation l’autonomie {zone:de-zone}, de {after_h:1} au pire, et lui prévoir au
    besoin une réserve.
  en: Compare the autonomy of {zone:le-zone}, {after_h:1} at worst, with the time that a repair takes, and give it a
    reserve if need be.
noun.irrigation:
  fr: le réseau d’irrigation|les réseaux d’irrigation
  en: the irrigation network|the irrigation networks
noun.tower: {fr: le château|les châteaux, en: the tower|the towers}
noun.sump: {fr: la bâche|les bâches, en: the sump|the sumps}
noun.rising: {fr: le refoulement|les refoulements, en: the delivery|the deliveries}
noun.catchment: {fr: le captage|les captages, en: the catchment|the catchments}
spec.duty.classes:
  fr: À chiffrer en PN {pn_bar:ng}, la plus forte classe des conduites équipées.
  en: To be priced in PN {pn_bar:ng}, the highest class of the pipes that it serves.
spec.duty.rock:
  fr: La tranchée de cette conduite compte {rock_m3:0} de rocher.
  en: The trench of this main has {rock_m3:0} of rock.
common.means: {fr: "\u00a0:\u00a0{meaning}", en: ":\u00a0{meaning}"}
common.annex: {fr: 'Annexe {letter}', en: 'Annex {letter}'}
common.within: {fr: '± {allowed}', en: '± {allowed}'}
introduction.serves: {fr: '{id:Le-tank} dessert {serves:le-zone}.', en: '{id:Le-tank} serves {serves:le-zone}.'}
introduction.networks:
  fr: L’étude de la distribution porte sur {subjects:le-network}.
  en: The study of the distribution covers {subjects:le-network}.
introduction.irrigation:
  fr: Un réseau d’irrigation à la demande dessert {area_ha}.
  en: An on-demand irrigation network serves {area_ha}.
conclusion.irrigation:
  fr: Le réseau d’irrigation dessert {area_ha} avec {flow_lps}.
  en: The irrigation network serves {area_ha} with {flow_lps}.
meter.of.intake: {fr: '{subject:de-source}', en: 'of {subject:le-source}'}
meter.of.booster: {fr: 'du surpresseur {subject}', en: 'of booster {subject}'}
meter.of.irrigation: {fr: de l’irrigation, en: of the irrigation}
money.fraction: {fr: 'et {count}/100', en: 'and {count}/100'}
treatment.greatest_flow:
  fr: 'La filière est dimensionnée pour le plus fort débit de la ressource : celui de ses pompes, ou celui qu’elle
    donne avant l’arrivée d’une autre.'
  en: 'The treatment is sized for the source’s greatest flow: that of its pumps, or what it gives before another
    source arrives.'
pumps.method_aged:
  fr: Ces cas comprennent le tuyau neuf et le tuyau vieilli.
  en: These cases include new pipe and aged pipe.
storage.method_share:
  fr: Une part donnée du jour de pointe peut le remplacer.
  en: A stated share of the peak day may stand for it.
