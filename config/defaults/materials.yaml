# Generic values, for a catalogue that gives no roughness_mm.
roughness_mm:
  steel: 0.1
  ductile_iron: 0.1
  cast_iron: 0.5
  hdpe: 0.02
  pvc: 0.02
  grp: 0.03
  concrete: 0.5
  asbestos_cement: 0.1
  unknown: 0.1
# Generic values of a pipe in service, for a catalogue that gives no hazen_williams_c or strickler_k.
hazen_williams_c:
  {steel: 120, ductile_iron: 130, cast_iron: 100, hdpe: 140, pvc: 140, grp: 140, concrete: 120, asbestos_cement: 130,
   unknown: 120}
strickler_k:
  {steel: 90, ductile_iron: 100, cast_iron: 80, hdpe: 120, pvc: 120, grp: 110, concrete: 85, asbestos_cement: 100,
   unknown: 90}
