check.variant: {fr: Variante, en: Variant}
check.variant.none_feasible.finding:
  fr: Aucune variante n’est réalisable ; celle-ci est la plus proche de l’être.
  en: No variant is feasible; this one is the nearest to it.
check.variant.none_feasible.cure: {fr: Lever ses non-conformités., en: Cure its failed checks.}
check.variant.not_firm.finding:
  fr: 'Ces postes n’ont pas de prix, et diffèrent d’une variante à l’autre : {items:@item}.'
  en: 'These items have no price, and differ between the variants: {items:@item}.'
check.variant.not_firm.cure:
  fr: Chiffrer les postes sans prix avant d’arrêter le choix.
  en: Price the unpriced items before the choice is settled.
note.variants_without_energy:
  fr: Faute de prix de l’énergie, les variantes ne sont classées que sur leur investissement.
  en: With no price of energy, the variants are ranked on their capital alone.
adduction.not_firm:
  fr: Ce choix n’est pas ferme, car des postes sans prix diffèrent d’une variante à l’autre.
  en: The choice is not firm, because unpriced items differ between the variants.
item.energy: {fr: Énergie, en: Energy}
note.variants_with_waivers:
  fr: Une non-conformité acceptée par dérogation ne compte pas contre sa variante.
  en: A failure that a waiver accepts does not count against its variant.
