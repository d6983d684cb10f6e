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
  fr: Génie civil, étanchéité, équipements et essais.
  en: Civil works, waterproofing, equipment and tests.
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
spec.backfill:
  fr: Remblai par couches compactées, mesuré en place.
  en: Backfill in compacted layers, measured in place.
spec.spoil:
  fr: Chargement, transport et mise en dépôt, mesurés en place.
  en: Loaded, carted and tipped, measured in place.
spec.thrust_block:
  fr: Béton coulé en pleine fouille, coffrage compris.
  en: Concrete cast against the trench, with its formwork.
spec.anchor_block:
  fr: Béton coulé en pleine fouille, coffrage compris.
  en: Concrete cast against the trench, with its formwork.
spec.connection:
  fr: Prise en charge, tuyau, robinet d’arrêt, compteur et terrassements.
  en: Tapping, pipe, stop tap, meter and earthworks.
spec.station:
  fr: Bâtiment, armoire de commande, câblage, tuyauterie et essais.
  en: Building, control panel, cabling, pipework and tests.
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
