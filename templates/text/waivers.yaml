section.waivers: {fr: Dérogations, en: Waivers}
table.waivers: {fr: Écarts acceptés par dérogation, en: Deviations accepted by waiver}
column.check_code: {fr: Code, en: Code}
column.rejected_variant: {fr: Variante écartée, en: Rejected variant}
column.unwaived: {fr: Sans dérogation, en: Without the waiver}
column.bounds: {fr: Accepté, en: Accepted}
column.accepts: {fr: Valeur acceptée, en: Value accepted}
column.faults: {fr: Défauts acceptés, en: Faults accepted}
column.names: {fr: Éléments concernés, en: Items concerned}
annex.waivers_text:
  fr: Un écart accepté n’est pas une vérification satisfaite. La dérogation ne vaut que pour sa vérification, dans
    les bornes indiquées ; ce qui en découle est jugé à part.
  en: An accepted deviation is not a pass. A waiver holds for its own check alone, within the bounds given; what
    follows from it is judged separately.
waiver.granted: {fr: 'Dérogation accordée. Motif : {reason}', en: 'A waiver accepts it. Reason: {reason}'}
waiver.granted_within:
  fr: 'Dérogation accordée {bounds}. Motif : {reason}'
  en: 'A waiver accepts it {bounds}. Reason: {reason}'
waiver.accepts: {fr: 'jusqu’à {accepts}', en: 'as far as {accepts}'}
waiver.limit: {fr: 'pour une limite de {limit}', en: 'against a limit of {limit}'}
waiver.names: {fr: 'pour {names}', en: 'for {names}'}
waiver.count: {fr: 'pour {count:élément|éléments} au plus', en: 'for {count:item|items} at most'}
waiver.status: {fr: comme simple point d’attention, en: as a warning only}
waiver.besides:
  fr: En outre, {count:écart est accepté|écarts sont acceptés|un} par dérogation.
  en: In addition, {count:deviation is|deviations are|one} accepted by waiver.
waiver.network_holds:
  fr: Hormis {count:écart accepté|écarts acceptés|un} par dérogation, le réseau {network.id} ne présente aucune
    non-conformité.
  en: Apart from {count:deviation|deviations|one} accepted by waiver, network {network.id} fails no check.
summary.all_hold_or_accepted:
  fr: Le projet a fait l’objet de {count:vérification|vérifications} (annexe {annex}). Hormis {accepted:écart
    accepté|écarts acceptés|un} par dérogation, il ne présente aucune non-conformité.
  en: The design was put through {count:check|checks} (annex {annex}). Apart from {accepted:deviation|deviations|one}
    accepted by waiver, it fails none.
introduction.waived: {fr: 'Elle bénéficie de dérogations : {list}.', en: 'It relies on waivers: {list}.'}
conclusion.holds_with_waivers:
  fr: Avec {count:écart accepté|écarts acceptés|un} par dérogation, et sous les réserves qui suivent, le projet peut
    passer aux études d’exécution.
  en: With {count:deviation|deviations|one} accepted by waiver, and subject to what follows, the project may go on to
    detailed design.
conclusion.accepted: {fr: Écarts acceptés par dérogation, en: Deviations accepted by waiver}
conclusion.waiver: {fr: '{name} ({check.subject}). {check.waiver}', en: '{name} ({check.subject}). {check.waiver}'}
check.waiver: {fr: Dérogation, en: Waiver}
criterion.waiver:
  fr: Écart constaté, et ce que sa dérogation accepte. N’est listée que si elle ne couvre pas cet écart.
  en: The deviation found, against what its waiver accepts. Listed only where the waiver does not cover it.
check.waiver.worse.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : la valeur atteint {value}, pour {limit} acceptés.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: the value reaches {value}, where it accepts {limit}.'
check.waiver.worse.cure: &renew
  fr: Corriger l’écart, ou renouveler la dérogation.
  en: Cure the deviation, or renew the waiver.
check.waiver.limit_moved.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : accordée pour une limite de {limit}, elle ne vaut pas
    pour {value}.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: it was granted against a limit of {limit}, which is now
    {value}.'
check.waiver.limit_moved.cure: *renew
check.waiver.graver.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : le point d’attention est devenu une non-conformité.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: the warning that it accepts has become a failure.'
check.waiver.graver.cure: *renew
check.waiver.other_names.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : elle ne couvre pas, en l’état, {names:@parameter}.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: it does not cover {names:@parameter} as now found.'
check.waiver.other_names.cure: *renew
check.waiver.more.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : {value} éléments sont en défaut, et elle en accepte
    {limit}.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: {value} items are at fault, where it accepts {limit}.'
check.waiver.more.cure: *renew
check.waiver.no_value.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : elle borne une valeur que le calcul ne donne pas.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: it bounds a value that the calculation does not give.'
check.waiver.no_value.cure: *renew
check.waiver.other_fault.finding:
  fr: 'La dérogation « {check:@check} » ({of}) ne s’applique pas : la vérification présente un défaut qu’elle ne
    couvre pas.'
  en: 'The waiver of “{check:@check}” ({of}) does not hold: the check is missed in a way that it does not cover.'
check.waiver.other_fault.cure:
  fr: Corriger ce défaut, ou y étendre la dérogation.
  en: Cure that fault, or extend the waiver to it.
check.waiver.unbounded.finding:
  fr: 'La dérogation « {check:@check} » ({of}) ne s’applique pas : elle ne dit pas jusqu’à quelle valeur l’écart est
    accepté.'
  en: 'The waiver of “{check:@check}” ({of}) does not hold: it does not say how far the value may go.'
check.waiver.unbounded.cure:
  fr: Y inscrire la pire valeur acceptée (accepts) ; la valeur actuelle est de {value}.
  en: Give it the worst value accepted (accepts); the value is now {value}.
check.waiver.other_case_worse.finding:
  fr: 'La dérogation « {check:@check} » ({of}) couvre la non-conformité, mais non un autre cas de fonctionnement, où
    la valeur atteint {value} pour {limit} acceptés.'
  en: 'The waiver of “{check:@check}” ({of}) covers the failure, but not another operating case, in which the value
    reaches {value} where it accepts {limit}.'
check.waiver.other_case_worse.cure: &extend
  fr: Examiner ce cas, et y étendre au besoin la dérogation.
  en: Look into that case, and extend the waiver to it if need be.
check.waiver.other_case.finding:
  fr: La dérogation « {check:@check} » ({of}) couvre la non-conformité, mais non le point d’attention que la même
    vérification donne dans un autre cas.
  en: The waiver of “{check:@check}” ({of}) covers the failure, but not the warning that the same check gives in
    another case.
check.waiver.other_case.cure: *extend
check.waiver.passes.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : la vérification est satisfaite.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: the check passes.'
check.waiver.passes.cure: {fr: Retirer la dérogation., en: Remove the waiver.}
check.waiver.gone.finding:
  fr: 'La dérogation « {check:@check} » ({of}) est caduque : l’étude ne comporte pas cette vérification.'
  en: 'The waiver of “{check:@check}” ({of}) has lapsed: the study has no such check.'
check.waiver.gone.cure:
  fr: Retirer la dérogation, ou en corriger le code ou l’objet.
  en: Remove the waiver, or correct its code or its subject.
