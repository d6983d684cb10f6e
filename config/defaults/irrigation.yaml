use_ratio: 0.67
quality_pct: 95
min_pressure_m: 20
velocity_ms: [0.2, 2.5]
singular_loss_pct: 10
season_days: 120
draws: 2000
seed: 1
head_loss: darcy
