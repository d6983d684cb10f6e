# Each calculation, once. `is` gives the formula that `law(name)` prints; `with` gives each symbol's figure, as a
# placeholder, and `gives` the result. In a sentence, `{=name}` prints the worked line in either language,
# and `{$V_b}` a symbol with its index.

velocity:
  is: V = 4 * Q / (n * π * D**2)
  with:
    Q: "{flow_lps:s} / 1000"
    n: "count"
    D: "size.bore_m:ng"
  gives: "chosen.velocity_ms:3"

darcy_loss:
  is: ΔH = (1 + s) * f * (L / D) * (V**2 / (2 * g))
  with:
    s: "singular_loss_pct:g"
    f: "chosen.friction_factor:s"
    L: "length_m:ng"
    D: "size.bore_m:ng"
    V: "chosen.velocity_ms:s"
  gives: "chosen.head_loss_m"

hazen_williams:
  is: j = 1000 * (10.667 * (Q / C_h)**1.852 / D**4.871)
  with:
    Q: "pipe_flow_m3s:s"
    C_h: "coefficient:ng"
    D: "size.bore_m:ng"
  gives: "gradient_m_km:3"

strickler:
  is: j = 1000 * (10.294 * (Q / K_s)**2 / D**(16 / 3))
  with:
    Q: "pipe_flow_m3s:s"
    K_s: "coefficient:ng"
    D: "size.bore_m:ng"
  gives: "gradient_m_km:3"

gradient_loss:
  is: ΔH = (1 + s) * (j * L / 1000)
  with:
    s: "singular_loss_pct:g"
    j: "gradient_m_km:s"
    L: "length_m:ng"
  gives: "chosen.head_loss_m"

total_head:
  is: H = H_g + ΔH + h_s
  with:
    H_g: "lift_m:n"
    ΔH: "chosen.head_loss_m:n"
    h_s: "suction_loss_m:n"
  gives: "chosen.paid_head_m"

power:
  is: W = g * Q * H / η
  with:
    Q: "{flow_lps:s} / 1000"
    H: "chosen.paid_head_m:n"
    η: "efficiency_pct:g"
  gives: "chosen.power_kw:2"

yearly_energy:
  is: E = 365 * t * W
  with:
    t: "transfer.hours_per_day:s"
    W: "chosen.power_kw:s"
  gives: "chosen.energy_kwh"

energy_cost:
  is: C_e = e * E + R
  with:
    e: "energy_price_per_kwh:s"
    E: "chosen.energy_kwh:n"
    R: "chosen.standing_cost:n"
  gives: "chosen.energy_cost"

annual_cost:
  is: C = A * (I_c + I_p) + C_e
  with:
    A: "annuity:s"
    I_c: "chosen.pipe_cost:n"
    I_p: "chosen.equipment_cost:n"
    C_e: "chosen.energy_cost:n"
  gives: "chosen.annual_cost"

amortisation:
  is: A * (I_c + I_p)
  with:
    A: "annuity:s"
    I_c: "chosen.pipe_cost:n"
    I_p: "chosen.equipment_cost:n"
  gives: "chosen.amortisation_cost"

residual_head:
  is: H_r = H_a - ΔH
  with:
    H_a: "available_head_m:n"
    ΔH: "chosen.head_loss_m:n"
  gives: "chosen.residual_head_m"

valve:
  is: K = 2 * g * H_r / V**2
  with:
    H_r: "valve.loss_m:s"
    V: "chosen.velocity_ms:s"
  gives: "valve.k"

peak_day:
  is: Q_max = K_d * Q_d
  with:
    K_d: "k_max_day:g"
    Q_d: "need.average_m3d:n"
  gives: "need.max_day_m3d"

peak_hour:
  is: Q_h = K_h * (Q_max / (3.6 * t_d))
  with:
    K_h: "need.k_max_hour:3"
    Q_max: "need.max_day_m3d:s"
    t_d: "need.supply_h:ng"
  gives: "need.peak_lps:2"

hour_factor:
  is: K_h = α * β
  with:
    α: "alpha_max:g"
    β: "need.beta:3"
  gives: "need.k_max_hour:3"

hour_factor_by_flow:
  is: K_h = 1.5 + 2.5 / sqrt(Q_max / t_d)
  with:
    Q_max: "need.max_day_m3d:s"
    t_d: "need.supply_h:ng"
  gives: "need.k_max_hour:3"

domestic:
  is: P * d / 1000
  with:
    P: "population:n"
    d: "dotation_lpd:s"
  gives: "domestic_m3d"

domestic_served:
  is: s * P * d / 1000
  with:
    s: "served_pct:1"
    P: "population:n"
    d: "dotation_lpd:s"
  gives: "domestic_m3d"

pressure:
  is: p = H - z
  with:
    H: "head_m:n"
    z: "ground_m:n"
  gives: "pressure_m"

cubic_metre:
  is: c = (C_a + C_e) / V
  with:
    C_a: "amortisation_cost:n"
    C_e: "total_cost:n"
    V: "volume_m3:n"
  gives: "cost_per_m3:3"

opening:
  is: p = q_s * S / (r * d)
  with:
    q_s: "specific_flow_lps_ha:ng"
    S: "node.area_ha:ng"
    r: "use_ratio:g"
    d: "node.outlet_lps:ng"
  gives: "node.open_pct"

shaft_power:
  is: g * Q * H / (η * n)
  with:
    Q: "{running_flow_lps:s} / 1000"
    H: "running_head_m:n"
    η: "efficiency_pct:2"
    n: "duty"
  gives: "shaft_kw:2"

npsh:
  is: NPSH_a = h_a + z_s - h_s - h_v
  with:
    h_a: "atmospheric_m:n"
    z_s: "npsh_water_m:n"
    h_s: "suction_loss_m:n"
    h_v: "vapour_m:n"
  gives: "npsh_available_m"

autonomy:
  is: t_a / 24 * Q_max
  with:
    t_a: "autonomy_h:ng"
    Q_max: "outflow_m3d:n"
  gives: "autonomy_m3"

retention:
  is: t_s * 60 * Q_s / 1000
  with:
    t_s: "retention_min:ng"
    Q_s: "greatest_outflow_lps:s"
  gives: "retention_m3"

cell:
  is: D = sqrt(4 * V_c / (π * h))
  with:
    V_c: "cell_m3:n"
    h: "water_depth_m:n"
  gives: "diameter_m"

joukowsky:
  is: ΔH_J = a * V / g
  with:
    a: "surge.wave_speed_ms:s"
    V: "surge.velocity_ms:s"
  gives: "surge.joukowsky_m:1"

ion_balance:
  is: BI = (C - A) / (C + A)
  with:
    C: "cations_meq_l:n"
    A: "anions_meq_l:n"
  gives: "ion_balance_pct"

basin_area:
  is: S = Q / v
  with:
    Q: "3.6 × {raw_lps:s}"
    v: "rate_mh:ng"
  gives: "area_m2"

contact_volume:
  is: V = Q * t
  with:
    Q: "3.6 × {raw_lps:s}"
    t: "{time_min:ng} / 60"
  gives: "volume_m3"

hoop:
  is: σ = p * D / (2 * e_p)
  with:
    p: "{works.stressed.design_pressure_bar:n2} / 10"
    D: "works.stressed.section.size.bore_mm:ng"
    e_p: "works.stressed.section.size.wall_mm:ng"
  gives: "works.hoop_mpa"

thrust:
  is: F = 2 * p * S * sin(θ / 2)
  with:
    p: "100 × {works.test_pressure_bar:n2}"
    S: "π × {works.thrust_diameter_m:s}² / 4"
    θ: "angle_deg:g"
  gives: "thrust_kn"

crest_block:
  is: V = k * F_v / γ_c
  with:
    k: "settings.thrust_safety_factor:ng"
    F_v: "block.uplift_kn:s"
    γ_c: "settings.concrete_weight_knm3:ng"
  gives: "each_m3:2"

geometric:
  is: P = P_0 * (1 + r)**n
  with:
    P_0: "population:n0"
    r: "growth_pct:g"
    n: "years"
  gives: "need.population"

geometric_migration:
  is: P = P_0 * (1 + r + m)**n
  with:
    P_0: "population:n0"
    r: "growth_pct:g"
    m: "migration_pct:g"
    n: "years"
  gives: "need.population"

arithmetic:
  is: P = P_0 * (1 + n * r)
  with:
    P_0: "population:n0"
    r: "growth_pct:g"
    n: "years"
  gives: "need.population"

arithmetic_migration:
  is: P = P_0 * (1 + n * (r + m))
  with:
    P_0: "population:n0"
    r: "growth_pct:g"
    m: "migration_pct:g"
    n: "years"
  gives: "need.population"

other_uses:
  is: u * Q_c
  with:
    u: "other_uses_pct:g"
    Q_c: "need.domestic_m3d:s"
  gives: "need.other_m3d"

with_losses:
  is: Q_d = Q_c * (1 + p)
  with:
    Q_c: "terms"
    p: "losses_pct:g"
  gives: "need.average_m3d"

with_efficiency:
  is: Q_d = Q_c / η_r
  with:
    Q_c: "terms"
    η_r: "efficiency_pct:g"
  gives: "need.average_m3d"

raw_water:
  is: Q * (1 + p)
  with:
    Q: "delivered_lps:s"
    p: "own_use_pct:g"
  gives: "raw_lps"

reagent:
  is: M = c * Q_max / 1000
  with:
    c: "dose_mgl:ng"
    Q_max: "raw_m3d:s"
  gives: "reagent_kgd"

lift:
  is: H_g = z_2 - z_1
  with:
    z_2: "arrival_m:n"
    z_1: "draw_m:n"
  gives: "lift_m"

laid_cost:
  is: I_c = I_s + I_l
  with:
    I_s: "supply_cost:n"
    I_l: "laying_cost:n"
  gives: "chosen.pipe_cost"

present_cost:
  is: C_0 = I_c + I_p + C_e
  with:
    I_c: "pipe_cost:n"
    I_p: "equipment_cost:n"
    C_e: "energy_cost:n"
  gives: "present_cost"

reach_head:
  is: H_r = z_1 - ΔH - z_2
  with:
    z_1: "start_m:n"
    ΔH: "head_loss_m:n"
    z_2: "end_m:n"
  gives: "left_m"

balancing:
  is: V_b = S_max - S_min
  with:
    S_max: "highest_running_m3:n"
    S_min: "({lowest_running_m3:n})"
  gives: "balancing_m3"

day_share:
  is: s * Q_max
  with:
    s: "day_share_pct:g"
    Q_max: "outflow_m3d:s"
  gives: "base_m3"

working_volume:
  is: V_b * (1 + m_0) + t_r / 24 * Q_max
  with:
    V_b: "base_m3:s"
    m_0: "dead_pct:g"
    t_r: "reserve_h:ng"
    Q_max: "outflow_m3d:s"
  gives: "working_m3"

required_volume:
  is: V = V_u + V_f
  with:
    V_u: "useful_m3:n"
    V_f: "fire_m3:n"
  gives: "required_m3"

station_energy:
  is: E = 365 * t * n * W / η_m
  with:
    t: "running_hours:s"
    n: "duty"
    W: "shaft_kw:s"
    η_m: "drive_efficiency_pct:2"
  gives: "energy_kwh"

specific_speed:
  is: n_s = N * sqrt(Q) / H**0.75
  with:
    N: "speed_rpm:n0"
    Q: "{pump_flow_lps:s} / 1000"
    H: "{pump_head_m:n} / {stages}"
  gives: "specific_speed"

wave_speed:
  is: a = sqrt(K_w / (ρ * (1 + K_w * D / (E * e_p))))
  with:
    K_w: "{bulk_gpa:n3} × 10^9"
    ρ: "density:n1"
    D: "main.size.bore_mm:ng"
    E: "{surge.young_modulus_gpa:ng} × 10^9"
    e_p: "main.size.wall_mm:ng"
  gives: "surge.wave_speed_ms"

vessel:
  is: U * (1 + s)
  with:
    U: "air_greatest_m3:n4"
    s: "water_reserve_pct:g"
  gives: "needed_m3:3"

sharing:
  is: (Q_h - q_p) / w
  with:
    Q_h: "peak_lps:n2"
    q_p: "point_lps:n2"
    w: "total:s"
  gives: "rate:6"

clement:
  is: Q = μ + U * σ
  with:
    μ: "mean_lps:n2"
    U: "quantile:3"
    σ: "deviation_lps:n2"
  gives: "clement_lps:2"

trench:
  is: V = b * h * L
  with:
    b: "works.earthworks.width_m:s"
    h: "works.earthworks.depth_m:s"
    L: "main.length_m:ng"
  gives: "works.earthworks.dug_m3"
