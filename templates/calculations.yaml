# Each calculation, once. `is` gives the formula that `law(name)` prints; `with` gives each symbol's figure, as a
# placeholder, and `gives` the result. In a sentence, `{=name}` prints the worked line in either language.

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
