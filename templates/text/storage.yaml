storage.title: {fr: Réservoirs, en: Tanks}
storage.method:
  fr: Heure par heure, au jour de pointe, les sorties suivent le régime des zones et la marche des conduites aval
    ; les apports suivent la marche des conduites amont, pour le même volume. L’écart entre les extrêmes du cumul
    est le volume de régulation.
  en: Hour by hour on the peak day, outflow follows the zones’ regimes and the hours of the outgoing mains; inflow
    follows the feeders’ hours, for the same volume. The range of the running sum is the balancing volume.
storage.method_shape:
  fr: Le volume qui manque est arrondi à une capacité normalisée, puis partagé en cuves cylindriques, avec
    {freeboard_m:g} de revanche. L’entonnoir du trop-plein évacue tous les apports sous une lame de
    {overflow_head_m:g}, et mesure au moins une fois et demie son tuyau.
  en: The volume that is missing is rounded up to a standard size, then split into cylindrical cells, with
    {freeboard_m:g} of freeboard. The overflow’s bell mouth passes the whole inflow under a head of
    {overflow_head_m:g}, and is at least one and a half times as wide as its pipe.
storage.worked_balancing:
  fr: 'Régulation, entre les extrêmes du cumul : {=balancing}, pour {outflow_m3d} de sorties.'
  en: 'Balancing, between the extremes of the running sum: {=balancing}, for an outflow of {outflow_m3d}.'
storage.worked_autonomy: {fr: 'L’autonomie demande {=autonomy}.', en: 'Autonomy requires {=autonomy}.'}
storage.worked_retention:
  fr: Un séjour de {retention_min:g} demande {=retention}.
  en: A retention of {retention_min:g} requires {=retention}.
storage.worked_required:
  fr: 'Le plus grand de ces volumes, plus la réserve d’incendie : {=required_volume}.'
  en: 'The greatest of these volumes, plus the fire reserve: {=required_volume}.'
storage.worked_build:
  fr: Avec {existing_m3} existants, la capacité normalisée à construire est de {to_build_m3}.
  en: With {existing_m3} existing, the standard size to build is {to_build_m3}.
storage.worked_enough: {fr: 'Les {existing_m3} existants suffisent.', en: 'The existing {existing_m3} are enough.'}
storage.worked_shape:
  fr: 'Diamètre, pour {cells:cuve|cuves|une} : {=cell}.'
  en: 'Diameter, for {cells:cell|cells|one}: {=cell}.'
storage.hours:
  fr: L’annexe {annex} donne le bilan horaire de chaque réservoir qui régule.
  en: Annex {annex} gives the hourly balance of each tank that balances.
storage.brief: {fr: '{to_build_m3} {id:à-tank}', en: '{to_build_m3} at {id:le-tank}'}
storage.nothing_to_build: {fr: Aucun stockage n’est à construire., en: No storage needs building.}
storage.sumps:
  fr: '{subjects:Le-tank} ne {subjects:~dessert|desservent} aucune zone, et ne {subjects:~sert|servent} qu’au
    transit.'
  en: '{subjects:Le-tank} {subjects:~serves|serve} no zone, and only {subjects:~passes|pass} water on.'
storage.set_by_balancing:
  fr: La régulation fixe le volume {subjects:de-tank}.
  en: Balancing sets the volume of {subjects:le-tank}.
storage.set_by_autonomy:
  fr: L’autonomie, comptée cuve pleine et au débit moyen, fixe le volume {subjects:de-tank}.
  en: Autonomy, counted from a full tank at the mean flow, sets the volume of {subjects:le-tank}.
storage.set_by_retention:
  fr: Le temps de séjour fixe le volume {subjects:de-tank}.
  en: Retention sets the volume of {subjects:le-tank}.
storage.method_rules:
  fr: Le volume mort et la réserve s’y ajoutent.
  en: The dead volume and the reserve are added.
storage.worked_share:
  fr: 'La part du jour la remplace : {=day_share}.'
  en: 'The share of the day stands for it: {=day_share}.'
storage.worked_working:
  fr: 'Avec le volume mort et la réserve : {=working_volume}.'
  en: 'With the dead volume and the reserve: {=working_volume}.'
storage.worked_imposed:
  fr: L’étude impose de construire {to_build_m3}, pour {existing_m3} existants.
  en: The study imposes {to_build_m3} to build, with {existing_m3} existing.
storage.set_by_day_share:
  fr: Une part du jour de pointe fixe le volume {subjects:de-tank}.
  en: A share of the peak day sets the volume of {subjects:le-tank}.
storage.undetermined:
  fr: Le volume {subjects:de-tank} reste à fixer.
  en: The volume of {subjects:le-tank} remains to be set.
storage.worked_new:
  fr: La capacité normalisée à construire est de {to_build_m3}.
  en: The standard size to build is {to_build_m3}.
storage.standing:
  fr: Le volume au plus bas est ce qui reste du volume requis une fois la régulation consommée ; l’arrondi à la
    capacité normalisée n’y est pas compté.
  en: The volume at its lowest is what is left of the required volume once the balancing is drawn; the rounding up
    to a standard size is not counted.
symbols.storage:
  fr: 'Réservoirs : Sk cumul des apports moins les sorties à l’heure k ; Vb volume de régulation ; ta autonomie
    ; ts temps de séjour ; Qs plus fort débit sortant ; Vf réserve d’incendie ; Vc volume d’une cuve ; h hauteur
    d’eau ; R rayon du trop-plein ; ho lame déversante.'
  en: 'Tanks: Sk running sum of inflow less outflow at hour k; Vb balancing volume; ta autonomy; ts retention;
    Qs greatest outflow; Vf fire reserve; Vc volume of a cell; h water depth; R radius of the overflow; ho head
    over it.'
check.volume: {fr: Volume, en: Volume}
check.volume.no_volume.finding:
  fr: 'Rien ne fixe le volume de ce réservoir : ses apports égalent ses sorties à toute heure.'
  en: 'Nothing sets this tank’s volume: its inflow equals its outflow at every hour.'
check.volume.no_volume.cure:
  fr: Donner au réservoir un temps de séjour, une autonomie ou un volume existant.
  en: Give the tank a retention time, an autonomy or an existing volume.
check.volume.short.finding:
  fr: Le réservoir contient {value}, pour un besoin de {limit}.
  en: The tank holds {value}, for a need of {limit}.
check.volume.short.cure: {fr: 'Ajouter {missing_m3} au réservoir.', en: 'Add {missing_m3} to the tank.'}
check.volume.no_outflow.finding:
  fr: 'Ce réservoir n’alimente ni zone ni conduite : sans sortie, ni autonomie ni temps de séjour ne fixent son
    volume.'
  en: 'This tank feeds no zone and no main: with no outflow, neither an autonomy nor a retention sets its volume.'
check.volume.no_outflow.cure:
  fr: Donner au réservoir une zone à desservir, ou imposer son volume.
  en: Give the tank a zone to serve, or impose its volume.
check.balancing: {fr: Volume de régulation, en: Balancing volume}
check.balancing.short.finding:
  fr: Hors incendie et volume mort, le réservoir offre {value}, et le bilan horaire en demande {limit}.
  en: Apart from fire and dead volume, the tank offers {value}, and the hourly balance requires {limit}.
check.balancing.short.cure:
  fr: Augmenter la part du jour, ou rapprocher les heures d’apport de celles de la demande.
  en: Raise the share of the day, or bring the hours of inflow closer to those of the demand.
note.no_depth:
  fr: 'La hauteur d’eau {subjects:de-tank} n’est pas donnée : la cote d’arrivée tient lieu de trop-plein, et ni
    diamètre ni marnage ne sont calculés.'
  en: 'The water depth of {subjects:le-tank} is not given: the inlet level stands for the top water level, and no
    diameter or control band is worked out.'
note.drowned_inlet:
  fr: 'L’arrivée {subjects:de-tank} est noyée : les conduites sont calculées jusqu’au trop-plein.'
  en: 'The inlet of {subjects:le-tank} is drowned: mains are sized up to the top water level.'
note.no_feeder:
  fr: 'Aucun apport n’est décrit pour {subjects:le-tank} : il est supposé régulier pendant les heures d’adduction.'
  en: 'No inflow is described for {subjects:le-tank}: it is taken as steady over the hours of the mains.'
note.inflow_scaled:
  fr: 'Les conduites peuvent apporter {subjects:à-tank} plus qu’il n’en sort : l’apport est ramené aux sorties.'
  en: 'The feeders of {subjects:le-tank} can bring more than leaves: the inflow is scaled down to the outflow.'
note.existing_same_levels:
  fr: Les cuves existantes et neuves {subjects:de-tank} sont supposées aux mêmes cotes.
  en: The existing and new cells of {subjects:le-tank} are taken to stand at the same levels.
storage.worked_earlier:
  fr: En {earlier_year}, avant la mise en service d’une ressource, le même bilan horaire demande {earlier_m3}.
  en: In {earlier_year}, before a later source comes into service, the same hourly balance asks for {earlier_m3}.
storage.set_by_earlier:
  fr: Le volume {subjects:de-tank} est fixé par une année antérieure à la mise en service d’une ressource.
  en: A year before a later source comes into service sets the volume of {subjects:le-tank}.
column.earlier_m3: {fr: Avant une ressource future, en: Before a later source}
column.earlier_year: {fr: Année, en: Year}
case.before_source:
  fr: jour de pointe de {subjects}, avant une ressource future
  en: peak day of {subjects}, before a later source
storage.worked_controls:
  fr: Avec la marge nécessaire aux commandes, il faut {with_controls_m3}.
  en: With the room that its controls need, it takes {with_controls_m3}.
column.with_controls_m3: {fr: Avec les commandes, en: With controls}
note.room_for_controls:
  fr: Pour {subjects:le-tank}, la capacité normalisée suivante est retenue, car la première ne laisserait pas de marge aux
    flotteurs et aux arrêts de pompes.
  en: For {subjects:le-tank}, the next standard size is taken, since the first would leave no room for floats and pump
    stops.
