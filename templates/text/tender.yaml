spec.air_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.drain_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.isolation_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.check_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.regulating_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.network_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.washout:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.hydrant:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.reducing_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.flow_control_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.anti_cavitation:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.relief_valve:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.float_valve:
  fr: 'Robinet à flotteur à fermeture lente, et pressostat s’il commande une station : fourniture, pose et réglage.'
  en: 'Slow-closing float valve, with a pressure switch if it controls a station: supplied, fitted and set.'
spec.irrigation_outlet:
  fr: Fourniture et pose, à la classe de pression de la conduite, avec les pièces de raccordement et le regard ou la
    bouche à clé.
  en: Supplied and fitted, in the pressure class of the pipe, with its fittings and its chamber or surface box.
spec.road_crossing:
  fr: 'Plus-value à la pose, au mètre traversé : fourreau ou protection, autorisations et remise en état.'
  en: 'Extra over laying, by the metre crossed: sleeve or protection, permits and reinstatement.'
spec.rail_crossing:
  fr: 'Plus-value à la pose, au mètre traversé : fourreau ou protection, autorisations et remise en état.'
  en: 'Extra over laying, by the metre crossed: sleeve or protection, permits and reinstatement.'
spec.watercourse_crossing:
  fr: 'Plus-value à la pose, au mètre traversé : fourreau ou protection, autorisations et remise en état.'
  en: 'Extra over laying, by the metre crossed: sleeve or protection, permits and reinstatement.'
spec.other_crossing:
  fr: 'Plus-value à la pose, au mètre traversé : fourreau ou protection, autorisations et remise en état.'
  en: 'Extra over laying, by the metre crossed: sleeve or protection, permits and reinstatement.'
spec.aerator:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.flocculator:
  fr: Génie civil, étanchéité, agitation, préparation et dosage du coagulant, et essais.
  en: Civil works, waterproofing, mixing, make-up and dosing of the coagulant, and tests.
spec.settler:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.filter:
  fr: Génie civil, étanchéité, matériau filtrant, équipement de lavage et essais.
  en: Civil works, waterproofing, filter media, backwash equipment and tests.
spec.contact_tank:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.intake:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.surge_tower:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.break_tank:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.standpipe:
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
spec.surge_protection:
  fr: 'Ouvrage à étudier par l’entreprise : études, fourniture, pose et essais.'
  en: 'To be designed by the contractor: design, supply, fitting and tests.'
spec.intake_pumps:
  fr: 'Ouvrage à étudier par l’entreprise : études, fourniture, pose et essais.'
  en: 'To be designed by the contractor: design, supply, fitting and tests.'
spec.raw_water_link:
  fr: 'Ouvrage à étudier par l’entreprise : études, fourniture, pose et essais.'
  en: 'To be designed by the contractor: design, supply, fitting and tests.'
spec.unsized_stage:
  fr: 'Ouvrage à étudier par l’entreprise : études, fourniture, pose et essais.'
  en: 'To be designed by the contractor: design, supply, fitting and tests.'
spec.pump:
  fr: Fourniture, pose et essais, au kilowatt de moteur installé, secours compris.
  en: Supplied, fitted and tested, by the kilowatt of motor installed, standby included.
spec.booster:
  fr: Fourniture, pose et essais, au kilowatt de moteur installé, secours compris.
  en: Supplied, fitted and tested, by the kilowatt of motor installed, standby included.
spec.speed_drive:
  fr: Fourniture, pose et essais, au kilowatt de moteur installé, secours compris.
  en: Supplied, fitted and tested, by the kilowatt of motor installed, standby included.
spec.pipe:
  fr: Fourniture, tranchée, lit de pose, pose, pièces spéciales, remblai, épreuve et désinfection.
  en: Supply, trench, bedding, laying, specials, backfill, pressure test and disinfection.
spec.raw_water_main:
  fr: Matériau et classe à proposer par l’entreprise. Fourniture, tranchée, pose, remblai et épreuve.
  en: Material and class to be proposed by the contractor. Supply, trench, laying, backfill and pressure test.
spec.tank:
  fr: 'Au mètre cube de capacité : terrassements, béton armé, étanchéité, chambre des vannes, essai et
    désinfection.'
  en: 'By the cubic metre of capacity: earthworks, reinforced concrete, waterproofing, valve chamber, test and
    disinfection.'
spec.elevated_tank:
  fr: 'Au mètre cube de capacité : terrassements, béton armé, étanchéité, chambre des vannes, essai et
    désinfection.'
  en: 'By the cubic metre of capacity: earthworks, reinforced concrete, waterproofing, valve chamber, test and
    disinfection.'
spec.equipment: {fr: 'Fourniture, pose, raccordement et essais.', en: 'Supplied, fitted, connected and tested.'}
spec.pipe_supply:
  fr: Tuyaux, joints et pièces spéciales, rendus sur le chantier.
  en: Pipes, joints and specials, delivered to the site.
spec.pipe_laying:
  fr: Pose et assemblage des tuyaux fournis, épreuve et désinfection, hors terrassements.
  en: Laying and jointing of the pipes supplied, pressure test and disinfection, without earthworks.
spec.excavation:
  fr: Tranchée à parois verticales, mesurée en place, blindage et épuisement compris.
  en: Trench with vertical sides, measured in place, with shoring and dewatering.
spec.rock_excavation: {fr: 'Tranchée au rocher, mesurée en place.', en: 'Trench in rock, measured in place.'}
spec.bedding: {fr: 'Matériau fin fourni, réglé et compacté.', en: 'Fine material supplied, levelled and compacted.'}
spec.surround:
  fr: Matériau fin fourni, mis en place et compacté autour du tuyau, mesuré en place, tuyau déduit.
  en: Fine material supplied, placed and compacted round the pipe, measured in place, less the pipe.
spec.duty.surround:
  fr: Au rocher, du lit de pose jusqu’à {surround_m:g} au-dessus du tuyau.
  en: In rock, from the bed up to {surround_m:g} over the crown.
spec.duty.with_surround:
  fr: Le prix comprend {surround_m3:0} d’enrobage en matériau fin, jusqu’à {surround_m:g} au-dessus du tuyau, et
    l’évacuation des déblais qu’il remplace.
  en: The price includes {surround_m3:0} of fine surround, up to {surround_m:g} over the crown, and carting away what
    it replaces.
spec.duty.at_station:
  fr: À la station, en amont de toute vanne de ligne.
  en: At the station, upstream of every line valve.
spec.radio_link:
  fr: 'Sonde de niveau, émetteur et récepteur par radio ou réseau mobile, avec leur alimentation : fourniture, pose et
    essais. Les pompes s’arrêtent si la liaison est perdue.'
  en: 'Level sensor, transmitter and receiver by radio or mobile network, with their power supply: supplied, fitted
    and tested. The pumps stop if the link is lost.'
spec.size.link: {fr: '{main} ({tank}, à {distance_m:0})', en: '{main} ({tank}, {distance_m:0} away)'}
spec.backfill:
  fr: Remblai par couches compactées, mesuré en place.
  en: Backfill in compacted layers, measured in place.
spec.spoil:
  fr: Chargement, transport et mise en dépôt, mesurés en place.
  en: Loaded, carted and tipped, measured in place.
spec.thrust_block:
  fr: Béton coulé en pleine fouille, coffrage compris, avec les colliers d’ancrage des coudes convexes.
  en: Concrete cast against the trench, with its formwork, and the straps of the bends at crests.
spec.anchor_block:
  fr: Béton coulé en pleine fouille, coffrage compris.
  en: Concrete cast against the trench, with its formwork.
spec.connection:
  fr: Prise en charge, tuyau, robinet d’arrêt, compteur et terrassements.
  en: Tapping, pipe, stop tap, meter and earthworks.
spec.station:
  fr: Bâtiment, armoire de commande, câblage, tuyauterie avec le clapet et les vannes de chaque groupe, et essais.
  en: Building, control panel, cabling, pipework with each set’s check valve and valves, and tests.
spec.tank_pipework:
  fr: Arrivée, départ, trop-plein, vidange et by-pass, avec leurs vannes.
  en: Inlet, outlet, overflow, drain and bypass, with their valves.
spec.duty.pump: {fr: '{sets}, pour {flow_lps} sous {head_m:1}.', en: '{sets}, for {flow_lps} at {head_m:1}.'}
spec.duty.tank:
  fr: '{cells:cuve|cuves} de {cell_m3}, radier à la cote {floor_m}.'
  en: '{cells:cell|cells} of {cell_m3}, with the floor at {floor_m}.'
spec.duty.vessel:
  fr: Cuve de {vessel_m3:g}, à la classe de pression de la conduite.
  en: A vessel of {vessel_m3:g}, in the pressure class of the main.
spec.duty.class: {fr: 'PN {pn_bar:ng}.', en: 'PN {pn_bar:ng}.'}
spec.duty.steel:
  fr: Nuance et revêtements intérieur et extérieur à proposer, aptes à l’eau potable et à l’enfouissement.
  en: Grade, lining and coating to be proposed, fit for drinking water and for burial.
spec.duty.elevated_tank:
  fr: '{cells:cuve|cuves} de {cell_m3}, radier à {height_m} au-dessus du sol, support compris.'
  en: '{cells:cell|cells} of {cell_m3}, with the floor {height_m} above the ground, support included.'
spec.duty.surface: {fr: Pompes de surface., en: Surface pumps.}
spec.duty.submersible:
  fr: Pompes immergées ; un groupe de secours est livré en magasin.
  en: Submersible pumps; any standby set is delivered to store.
spec.duty.riser:
  fr: Pour {pump_flow_lps} par pompe et {greatest_m:0} de pression ; diamètre et matériau à proposer.
  en: For {pump_flow_lps} a pump and a pressure of {greatest_m:0}; size and material to be proposed.
spec.duty.break_tank:
  fr: Cuve de {break_tank_m3:g}, pour {flow_lps}.
  en: A tank of {break_tank_m3:g}, for {flow_lps}.
spec.duty.nozzle:
  fr: Tuyère de {device.nozzle_mm:0}, et appoint d’air.
  en: A nozzle of {device.nozzle_mm:0}, and air make-up.
spec.duty.relief:
  fr: Pour évacuer {flow_lps} sans dépasser {class_m:0}.
  en: To pass {flow_lps} without exceeding {class_m:0}.
spec.duty.flow: {fr: 'Pour {plant_lps}.', en: 'For {plant_lps}.'}
spec.duty.lowest: {fr: 'Plus basses eaux à la cote {lowest_level_m}.', en: 'Lowest water at {lowest_level_m}.'}
spec.duty.booster: {fr: 'Tronçon {pipe} : {flow_lps} sous {head_m:1}.', en: 'Pipe {pipe}: {flow_lps} at {head_m:1}.'}
spec.size.outlets: {fr: '{count:borne|bornes} de {flow_lps:g}', en: '{count:outlet|outlets} of {flow_lps:g}'}
spec.size.pipework:
  fr: '{id} (arrivée DN {inlet_dn}, départ DN {outlet_dn}, trop-plein DN {overflow_dn})'
  en: '{id} (inlet DN {inlet_dn}, outlet DN {outlet_dn}, overflow DN {overflow_dn})'
spec.size.inlet: {fr: '{id} (DN {dn}, à l’arrivée à {end})', en: '{id} (DN {dn}, at its arrival at {end})'}
spec.size.motor: {fr: '{main} (moteurs de {motor_kw:g})', en: '{main} (motors of {motor_kw:g})'}
spec.size.stroke:
  fr: '{id} (course complète en {stroke_s:g} au moins)'
  en: '{id} (full stroke in at least {stroke_s:g})'
spec.size.closure: {fr: '{id} (fermeture en {device.closure_s:g})', en: '{id} (closure in {device.closure_s:g})'}
spec.size.valve:
  fr: '{id} ({flow_lps}, jusqu’à {loss_m:1} à dissiper)'
  en: '{id} ({flow_lps}, up to {loss_m:1} to dissipate)'
spec.size.flow: {fr: '{id} (réglé à {flow_lps})', en: '{id} (set to {flow_lps})'}
spec.transformer:
  fr: 'Au kVA, à la tension du distributeur : fourniture, pose, protections et essais.'
  en: 'By the kVA, at the utility’s voltage: supplied, fitted, protected and tested.'
common.made_of: {fr: 'en {material:@material}', en: 'in {material:@material}'}
tender.schedule: {fr: Bordereau des prix unitaires, en: Price schedule}
tender.schedule.tab: {fr: Bordereau, en: Schedule}
tender.schedule.blank_tab: {fr: Bordereau à remplir, en: Schedule to fill in}
tender.bill: {fr: Détail quantitatif et estimatif, en: Bill of quantities}
tender.bill.tab: {fr: Détail estimatif, en: Bill}
tender.bill.blank_tab: {fr: Détail à remplir, en: Bill to fill in}
tender.indicative: {fr: Des prix de tuyaux sont indicatifs., en: Some prices of pipes are indicative.}
tender.column.number: {fr: N°, en: No.}
tender.column.designation: {fr: Désignation, en: Description}
tender.column.work: {fr: Ouvrage, en: Works}
tender.column.unit: {fr: Unité, en: Unit}
tender.column.quantity: {fr: Quantité, en: Quantity}
tender.column.unit_price: {fr: Prix unitaire hors taxes, en: Unit price before tax}
tender.column.in_words: {fr: Prix en toutes lettres, en: Price in words}
tender.column.amount: {fr: Montant, en: Amount}
tender.subtotal: {fr: 'Sous-total : {lot}', en: 'Subtotal: {lot}'}
tender.contingency: {fr: 'Imprévus, en %', en: 'Contingency, in %'}
tender.tax: {fr: 'Taxes, en %', en: 'Tax, in %'}
money.minus: {fr: moins, en: minus}
money.hundredths: {fr: 'et {spelled} {count:~centime|centimes}', en: 'and {spelled} {count:~cent|cents}'}
money.EUR: {fr: '{count:~euro|euros}', en: '{count:~euro|euros}'}
money.€: {fr: '{count:~euro|euros}', en: '{count:~euro|euros}'}
money.DA: {fr: '{count:~dinar|dinars}', en: '{count:~dinar|dinars}'}
money.DZD: {fr: '{count:~dinar|dinars}', en: '{count:~dinar|dinars}'}
money.FCFA: {fr: '{count:~franc CFA|francs CFA}', en: '{count:~CFA franc|CFA francs}'}
money.XOF: {fr: '{count:~franc CFA|francs CFA}', en: '{count:~CFA franc|CFA francs}'}
money.XAF: {fr: '{count:~franc CFA|francs CFA}', en: '{count:~CFA franc|CFA francs}'}
money.MAD: {fr: '{count:~dirham|dirhams}', en: '{count:~dirham|dirhams}'}
money.DH: {fr: '{count:~dirham|dirhams}', en: '{count:~dirham|dirhams}'}
money.USD: {fr: '{count:~dollar|dollars}', en: '{count:~dollar|dollars}'}
