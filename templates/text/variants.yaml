check.variant: {fr: Variante, en: Variant}
check.variant.none_feasible.finding:
  fr: Aucune variante n’est réalisable ; celle-ci est la plus proche de l’être.
  en: No variant is feasible; this one is the nearest to it.
check.variant.none_feasible.cure:
  fr: Lever les non-conformités de ses conduites.
  en: Cure the failed checks of its mains.
note.tank_not_costed:
  fr: 'Faute de coût, ces réservoirs comptent pour zéro dans la comparaison des variantes : {subjects}.'
  en: 'With no cost given, these tanks count for nothing in the comparison of variants: {subjects}.'
note.variants_without_energy:
  fr: Faute de prix de l’énergie, les variantes ne sont classées que sur leur investissement.
  en: With no price of energy, the variants are ranked on their capital alone.
