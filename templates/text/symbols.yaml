# What each symbol of a formula means: in one chapter, or in any.
symbol.g: {fr: 'pesanteur (9,81 m/s²)', en: 'gravity (9.81 m/s²)'}
symbol.Q: {fr: 'débit (m³/s)', en: 'flow (m³/s)'}
symbol.V: {fr: 'vitesse (m/s)', en: 'velocity (m/s)'}
symbol.D: {fr: 'diamètre intérieur (m)', en: 'bore (m)'}
symbol.L: {fr: 'longueur (m)', en: 'length (m)'}
symbol.f: {fr: 'coefficient de frottement', en: 'friction factor'}
symbol.ΔH: {fr: 'perte de charge (m)', en: 'head loss (m)'}
symbol.j: {fr: 'perte de charge unitaire (m/km)', en: 'hydraulic gradient (m/km)'}
symbol.C_h: {fr: 'coefficient de Hazen-Williams', en: 'Hazen–Williams coefficient'}
symbol.K_s: {fr: 'coefficient de Strickler', en: 'Strickler coefficient'}
symbol.h_s: {fr: 'perte à l’aspiration (m)', en: 'suction loss (m)'}
symbol.h_v: {fr: 'tension de vapeur (m)', en: 'vapour pressure (m)'}
symbol.H: {fr: 'hauteur manométrique (m)', en: 'total head (m)'}
symbol.W: {fr: 'puissance absorbée (kW)', en: 'power drawn (kW)'}
symbol.U: {fr: 'quantile normal de la qualité de service', en: 'normal quantile of the quality of service'}
symbol.e_p: {fr: épaisseur de la paroi (m), en: wall thickness (m)}
symbol.E: {fr: module de la paroi (Pa), en: modulus of the wall (Pa)}
symbol.Q_max: {fr: 'volume du jour de pointe (m³)', en: 'volume of the peak day (m³)'}
symbol.Q_h: {fr: 'débit de l’heure de pointe (L/s)', en: 'flow of the peak hour (L/s)'}
symbol.z: {fr: 'cote du terrain (m)', en: 'ground level (m)'}
symbol.adduction.s: {fr: part des pertes singulières, en: share of minor losses}
symbol.adduction.ε: {fr: 'rugosité (m)', en: 'roughness (m)'}
symbol.adduction.Re: {fr: 'nombre de Reynolds', en: 'Reynolds number'}
symbol.adduction.H_g: {fr: 'hauteur géométrique (m)', en: 'lift (m)'}
symbol.adduction.η: {fr: 'rendement', en: 'efficiency'}
symbol.adduction.E: {fr: 'énergie d’un an de jours de pointe (kWh)', en: 'energy of a year of peak days (kWh)'}
symbol.adduction.t: {fr: 'marche par jour (h)', en: 'running time a day (h)'}
symbol.adduction.C_e: {fr: 'coût annuel de l’énergie', en: 'annual cost of energy'}
symbol.adduction.e: {fr: 'prix du kWh', en: 'price of a kWh'}
symbol.adduction.R: {fr: 'redevances annuelles', en: 'annual standing charges'}
symbol.adduction.C: {fr: 'coût annuel', en: 'annual cost'}
symbol.adduction.A: {fr: 'annuité', en: 'annuity'}
symbol.adduction.I_c: {fr: 'prix de la conduite', en: 'price of the main'}
symbol.adduction.I_p: {fr: 'prix de l’équipement de pompage', en: 'price of the pumping equipment'}
symbol.adduction.C_0: {fr: 'coût actualisé', en: 'present cost'}
symbol.adduction.I_k: {fr: 'prix des pompes de la phase k', en: 'price of the pumps of stage k'}
symbol.adduction.i: {fr: 'taux d’actualisation', en: 'discount rate'}
symbol.adduction.n_k: {fr: 'années avant cette phase', en: 'years until that stage'}
symbol.adduction.E_n: {fr: 'énergie de l’année n (kWh)', en: 'energy of year n (kWh)'}
symbol.adduction.n: {fr: 'rang de l’année', en: 'rank of the year'}
symbol.adduction.H_r: {fr: 'charge résiduelle (m)', en: 'residual head (m)'}
symbol.adduction.H_a: {fr: 'charge disponible (m)', en: 'available head (m)'}
symbol.adduction.K: {fr: 'coefficient de la vanne', en: 'valve coefficient'}
symbol.adduction.σ_c: {fr: 'indice de cavitation', en: 'cavitation index'}
symbol.adduction.H_2: {fr: 'pression absolue en aval (m)', en: 'absolute pressure downstream (m)'}
symbol.demand.P: {fr: 'population', en: 'population'}
symbol.demand.P_0: {fr: 'population au dernier recensement', en: 'population at the last census'}
symbol.demand.k: {fr: 'intervalles de recensement écoulés', en: 'census intervals elapsed'}
symbol.demand.x: {fr: 'accroissement moyen par intervalle', en: 'mean increase in an interval'}
symbol.demand.y: {fr: 'variation moyenne de cet accroissement', en: 'mean change of that increase'}
symbol.demand.r: {fr: 'accroissement annuel', en: 'annual growth'}
symbol.demand.m: {fr: 'migration annuelle', en: 'annual migration'}
symbol.demand.n: {fr: 'années depuis le recensement', en: 'years since the census'}
symbol.demand.Q_d: {fr: 'volume du jour moyen (m³)', en: 'volume of the average day (m³)'}
symbol.demand.Q_c: {fr: 'volume consommé par jour (m³)', en: 'volume used a day (m³)'}
symbol.demand.d: {fr: dotation par habitant et par jour (m³), en: daily allowance for each person (m³)}
symbol.demand.s: {fr: 'part desservie', en: 'share served'}
symbol.demand.u: {fr: 'part des autres usages', en: 'share of other uses'}
symbol.demand.N_i: {fr: 'effectif d’un équipement', en: 'size of a facility'}
symbol.demand.d_i: {fr: 'sa dotation', en: 'its allowance'}
symbol.demand.p: {fr: 'part des pertes', en: 'share of losses'}
symbol.demand.η_r: {fr: 'rendement du réseau', en: 'efficiency of the network'}
symbol.demand.K_d: {fr: 'coefficient de pointe journalière', en: 'peak-day factor'}
symbol.demand.K_h: {fr: 'coefficient de pointe horaire', en: 'peak-hour factor'}
symbol.demand.t_d: {fr: 'durée de la distribution (h)', en: 'hours of supply (h)'}
symbol.demand.α: {fr: 'coefficient de confort', en: 'factor of comfort'}
symbol.demand.β: {fr: 'coefficient de population', en: 'factor of population'}
symbol.treatment.TH: {fr: 'dureté, calcium et magnésium étant en méq/L (°f)', en: 'hardness, with calcium and magnesium in meq/L (°f)'}
symbol.treatment.BI: {fr: 'balance ionique', en: 'ion balance'}
symbol.treatment.C: {fr: 'somme des cations', en: 'sum of the cations'}
symbol.treatment.A: {fr: 'somme des anions', en: 'sum of the anions'}
symbol.treatment.S: {fr: 'surface (m²)', en: 'area (m²)'}
symbol.treatment.Q: {fr: 'débit (m³/h)', en: 'flow (m³/h)'}
symbol.treatment.v: {fr: 'vitesse de passage (m/h)', en: 'loading rate (m/h)'}
symbol.treatment.V: {fr: 'volume (m³)', en: 'volume (m³)'}
symbol.treatment.t: {fr: 'temps de séjour (h)', en: 'detention time (h)'}
symbol.treatment.M: {fr: masse journalière de réactif (kg), en: daily mass of reagent (kg)}
symbol.treatment.c: {fr: dose (g/m³), en: dose (g/m³)}
symbol.storage.V_b: {fr: 'volume de régulation (m³)', en: 'balancing volume (m³)'}
symbol.storage.S_k: {fr: 'cumul des apports moins les sorties à l’heure k (m³)', en: 'running sum of inflow less outflow at hour k (m³)'}
symbol.storage.V: {fr: 'volume requis (m³)', en: 'volume required (m³)'}
symbol.storage.m_0: {fr: 'part du volume mort', en: 'share of dead volume'}
symbol.storage.t_r: {fr: 'réserve (h)', en: 'reserve (h)'}
symbol.storage.t_a: {fr: 'autonomie (h)', en: 'autonomy (h)'}
symbol.storage.t_s: {fr: temps de séjour (s), en: retention (s)}
symbol.storage.Q_s: {fr: plus fort débit sortant (m³/s), en: greatest outflow (m³/s)}
symbol.storage.V_f: {fr: 'réserve d’incendie (m³)', en: 'fire reserve (m³)'}
symbol.storage.D: {fr: 'diamètre d’une cuve (m)', en: 'diameter of a cell (m)'}
symbol.storage.V_c: {fr: 'son volume (m³)', en: 'its volume (m³)'}
symbol.storage.h: {fr: 'hauteur d’eau (m)', en: 'water depth (m)'}
symbol.storage.R: {fr: 'rayon du trop-plein (m)', en: 'radius of the overflow (m)'}
symbol.storage.h_o: {fr: 'lame déversante (m)', en: 'head over it (m)'}
symbol.pumps.N: {fr: 'vitesse de rotation (tr/min)', en: 'speed (rpm)'}
symbol.pumps.D: {fr: 'diamètre de la roue ; l’apostrophe marque la valeur réglée', en: 'impeller diameter; a prime marks the adjusted value'}
symbol.pumps.NPSH_a: {fr: 'charge nette disponible à l’aspiration (m)', en: 'net positive suction head available (m)'}
symbol.pumps.h_a: {fr: 'pression atmosphérique (m)', en: 'air pressure (m)'}
symbol.pumps.z_s: {fr: 'hauteur d’eau sur la pompe (m)', en: 'water above the pump (m)'}
symbol.pumps.n_s: {fr: 'vitesse spécifique d’un étage', en: 'specific speed of a stage'}
symbol.pumps.P_c: {fr: 'puissance crête (kW)', en: 'peak power (kW)'}
symbol.pumps.E_j: {fr: 'énergie journalière (kWh)', en: 'daily energy (kWh)'}
symbol.pumps.I_r: {fr: 'irradiation journalière (kWh/m²)', en: 'daily irradiation (kWh/m²)'}
symbol.pumps.ρ_p: {fr: 'ratio de performance', en: 'performance ratio'}
symbol.transients.a: {fr: 'célérité (m/s)', en: 'wave speed (m/s)'}
symbol.transients.K_w: {fr: module de l’eau (Pa), en: bulk modulus of water (Pa)}
symbol.transients.ρ: {fr: sa masse volumique (kg/m³), en: its density (kg/m³)}
symbol.transients.ΔH_J: {fr: 'surpression de Joukowsky (m)', en: 'Joukowsky’s surge (m)'}
symbol.transients.H: {fr: 'cote piézométrique (m)', en: 'hydraulic grade (m)'}
symbol.transients.t: {fr: 'temps (s)', en: 'time (s)'}
symbol.transients.x: {fr: 'distance le long de la conduite (m)', en: 'distance along the main (m)'}
symbol.transients.H*: {fr: 'pression absolue de l’air (m)', en: 'absolute head of the air (m)'}
symbol.transients.H_0*: {fr: pression de l’air en marche (m), en: head of the air in steady flow (m)}
symbol.transients.U: {fr: 'volume d’air (m³)', en: 'volume of air (m³)'}
symbol.transients.U_0: {fr: volume d’air en marche (m³), en: volume of air in steady flow (m³)}
symbol.transients.n: {fr: 'exposant polytropique', en: 'polytropic exponent'}
symbol.transients.τ: {fr: 'ouverture relative', en: 'open fraction'}
symbol.transients.Q_0: {fr: 'débit en marche (m³/s)', en: 'steady flow (m³/s)'}
symbol.transients.ΔH: {fr: 'perte dans la vanne (m)', en: 'loss at the valve (m)'}
symbol.transients.ΔH_0: {fr: 'cette perte en marche (m)', en: 'that loss in steady flow (m)'}
symbol.distribution.Q_ij: {fr: 'débit d’un tronçon vers le nœud i', en: 'flow of a pipe into node i'}
symbol.distribution.q_i: {fr: 'demande de ce nœud', en: 'demand at that node'}
symbol.distribution.p: {fr: 'pression (m)', en: 'pressure (m)'}
symbol.distribution.H: {fr: 'cote piézométrique (m)', en: 'hydraulic grade (m)'}
symbol.distribution.q_p,i: {fr: demande ponctuelle du nœud i (L/s), en: point demand at node i (L/s)}
symbol.distribution.q_p: {fr: 'demande ponctuelle d’un nœud quelconque', en: 'point demand of any node'}
symbol.distribution.w: {fr: 'longueur ou surface affectée à un nœud', en: 'length or area allotted to a node'}
symbol.distribution.w_i: {fr: 'celle du nœud i', en: 'that of node i'}
symbol.distribution.q_r: {fr: débit d’un robinet (m³/s), en: flow of a tap (m³/s)}
symbol.distribution.n: {fr: 'nombre de robinets en aval', en: 'number of taps downstream'}
symbol.distribution.p_o: {fr: 'probabilité d’ouverture', en: 'probability that one is open'}
symbol.distribution.S: {fr: 'section du diaphragme (m²)', en: 'area of the orifice (m²)'}
symbol.distribution.h: {fr: charge à dissiper (m), en: head to be dissipated (m)}
symbol.irrigation.p: {fr: 'probabilité d’ouverture d’une borne', en: 'probability that an outlet is open'}
symbol.irrigation.q_s: {fr: 'débit fictif continu (L/s/ha)', en: 'specific flow (L/s/ha)'}
symbol.irrigation.S: {fr: 'surface (ha)', en: 'area (ha)'}
symbol.irrigation.r: {fr: 'rendement d’utilisation', en: 'use ratio'}
symbol.irrigation.d: {fr: 'débit d’une borne (L/s)', en: 'flow of an outlet (L/s)'}
symbol.irrigation.Q: {fr: 'débit d’un tronçon', en: 'flow of a pipe'}
symbol.irrigation.c_k: {fr: 'prix au mètre du diamètre k', en: 'price a metre of size k'}
symbol.irrigation.x_ik: {fr: 'longueur du tronçon i posée dans ce diamètre (m)', en: 'length of pipe i laid in that size (m)'}
symbol.irrigation.L_i: {fr: 'longueur du tronçon (m)', en: 'length of the pipe (m)'}
symbol.irrigation.H_0: {fr: 'cote piézométrique en tête (m)', en: 'grade at the source (m)'}
symbol.irrigation.j_ik: {fr: 'perte de charge par mètre', en: 'head loss a metre'}
symbol.irrigation.p_min: {fr: 'pression minimale (m)', en: 'least pressure (m)'}
symbol.works.σ: {fr: 'contrainte (MPa)', en: 'hoop stress (MPa)'}
symbol.works.p: {fr: 'pression, en MPa pour σ et en kPa pour F', en: 'pressure, in MPa for σ and in kPa for F'}
symbol.works.D: {fr: diamètre intérieur (m), en: bore (m)}
symbol.works.F: {fr: 'poussée (kN)', en: 'thrust (kN)'}
symbol.works.S: {fr: 'section (m²)', en: 'cross-section (m²)'}
symbol.works.θ: {fr: 'angle du coude', en: 'angle of the bend'}
symbol.works.V: {fr: volume de la butée (m³), en: volume of the block (m³)}
symbol.works.k: {fr: coefficient de sécurité, en: safety factor}
symbol.works.F_v: {fr: poussée vers le haut (kN), en: upward thrust (kN)}
symbol.works.γ_c: {fr: poids volumique du béton (kN/m³), en: unit weight of concrete (kN/m³)}
symbol.works.h: {fr: 'hauteur de levage admissible (m)', en: 'safe lifting height (m)'}
symbol.works.σ_l: {fr: contrainte admise au levage (Pa), en: stress allowed in lifting (Pa)}
symbol.works.γ: {fr: poids volumique de l’acier (N/m³), en: unit weight of steel (N/m³)}
symbol.works.I: {fr: 'courant (A)', en: 'current (A)'}
symbol.works.j: {fr: densité de courant (A/m²), en: current density (A/m²)}
symbol.works.D_e: {fr: 'diamètre extérieur (m)', en: 'outer diameter (m)'}
symbol.works.m: {fr: masse d’anodes (kg), en: mass of anodes (kg)}
symbol.works.t: {fr: durée de protection (s), en: time protected (s)}
symbol.works.M: {fr: 'masse molaire du magnésium', en: 'molar mass of magnesium'}
symbol.works.F_a: {fr: 'constante de Faraday', en: 'Faraday’s constant'}
symbol.works.z: {fr: 'valence', en: 'valence'}
symbol.works.η: {fr: 'rendement des anodes', en: 'efficiency of the anodes'}
symbol.estimate.c: {fr: 'coût du mètre cube', en: 'cost of a cubic metre'}
symbol.estimate.C_a: {fr: 'amortissement annuel, hors taxes', en: 'annual amortisation, before tax'}
symbol.estimate.C_e: {fr: 'coût annuel d’exploitation', en: 'annual running cost'}
symbol.estimate.V: {fr: 'volume annuel (m³)', en: 'annual volume (m³)'}
