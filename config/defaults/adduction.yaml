singular_loss_pct: 10
velocity_ms: [0.5, 2.0]
hours: "0-24"
max_parallel: 1
suction_loss_m: 0
ageing_mm_per_year: 0
# How far the grade line may dip under the ground before it meets a pipe whose level is not given.
burial_m: 1.0
# Least (downstream absolute head - vapour head) / loss at a regulating valve.
cavitation_index: 1.0
head_loss: darcy
max_sections: 1
min_section_m: 100
class_use_pct: 100
# Where there is a choice of classes or of break-pressure tanks, this share of the class is left to the surge.
surge_reserve_pct: 10
# The retention of a break-pressure tank.
break_tank_min: 5
