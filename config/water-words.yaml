# What laboratories print, without accents, case or punctuation.

# In place of a number.
results:
  absent: [absence, absent, absents, absente, absentes, abs, neant, nil, none, nul, nulle, aucun, aucune, negatif, negative,
           neg, zero]
  undetected: [non detecte, non detectee, non detectes, non detectees, non decele, non deceles, non detectable, indetectable,
               not detected, none detected, undetected, non detect, bdl, bql, bloq, below detection limit, non quantifiable]
  traces: [traces, trace, tr]
  present: [presence, present, presents, presente, presentes, positif, positive, pos, detecte, detected]
  countless: [indenombrable, indenombrables, incomptable, incomptables, innombrable, innombrables, tntc, tnc,
              too numerous to count, nappe, tapis, confluent, envahi]
  # "Non détecté" or "non déterminé"; an overgrown or unreadable plate.
  unclear: [nd, n d, illisible, ininterpretable]
  not_measured: [non mesure, non mesuree, non analyse, non analysee, non determine, non determinee, non dose, non effectue,
                 non realise, non recherche, en cours, nm, n m, na, n a, nr, nt, not measured, not analysed, not analyzed,
                 not tested, not determined, pending]

# After "<", in place of the figure.
thresholds: [lq, l q, ld, l d, loq, lod, ldq, ldd, dl, mdl, rl, lr, seuil, seuil de detection, limite de detection,
             limite de quantification, detection limit]

# The first words of the columns that hold no result.
other_columns: [methode, methodes, method, methods, test method, technique, norme, normes, norm, standard, standards, limite,
                limites, limit, limits, valeur limite, valeurs limites, valeur guide, valeurs guides, valeur maximale,
                valeurs maximales, valeur parametrique, valeur indicative, valeurs indicatives, concentration maximale,
                guideline, guidelines, reference, references, ref, critere, criteres, specification, specifications, seuil,
                vma, cma, mcl, pcv, oms, who, incertitude, incertitudes, uncertainty, ld, lod, mdl, detection limit,
                conformite, compliance, interpretation, appreciation, accreditation, cofrac, code, date, symbole, symbol,
                formule, "n", "no"]
