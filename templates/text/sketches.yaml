annex.sketches: {fr: Schémas des ouvrages, en: Sketches of the works}
sketch.floor: {fr: Radier, en: Floor}
sketch.top: {fr: Trop-plein, en: Top water level}
sketch.wall: {fr: Haut du voile, en: Top of the wall}
sketch.ground: {fr: Terrain, en: Ground}
sketch.fire: {fr: Réserve d’incendie, en: Fire reserve}
sketch.restart: {fr: Redémarrage, en: Pumps restart}
sketch.inlet: {fr: Arrivée, en: Inlet}
sketch.overflow: {fr: Trop-plein, en: Overflow}
sketch.outlet: {fr: Départ, en: Outlet}
sketch.fire_outlet: {fr: Prise d’incendie, en: Fire draw-off}
sketch.drain: {fr: Vidange, en: Drain}
sketch.cells: {fr: '{cells:cuve neuve|cuves neuves} de {cell_m3}', en: '{cells:new cell|new cells} of {cell_m3}'}
sketch.existing: {fr: '{existing_m3} existants', en: '{existing_m3} existing'}
sketch.depth: {fr: 'Hauteur d’eau de {water_depth_m}', en: 'Water depth of {water_depth_m}'}
sketch.pump: {fr: Pompe, en: Pump}
sketch.dynamic: {fr: Niveau dynamique, en: Dynamic level}
sketch.suction: {fr: Plus bas niveau, en: Lowest level}
sketch.dry_run: {fr: Manque d’eau, en: Dry-run stop}
sketch.valve: {fr: Vanne, en: Valve}
sketch.vessel: {fr: '{vessel_m3:g}, dont {device.air_m3} d’air', en: '{vessel_m3:g}, with {device.air_m3} of air'}
sketch.duty: {fr: '{flow_lps} sous {head_m}', en: '{flow_lps} at {head_m}'}
