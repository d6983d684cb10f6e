cells: 1
fire_reserve_m3: 120
standard_sizes_m3: [10, 25, 50, 75, 100, 150, 200, 250, 300, 400, 500, 750, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000]
# Past the largest standard size, volumes go up by this step.
size_step_m3: 1000
# Of the day's outflow: the room that floats and pump stops need, beyond the balancing volume.
control_margin_pct: 2
freeboard_m: 0.5
overflow_head_m: 0.15
