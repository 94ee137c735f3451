format_version: 1
deficit: {id: jensen, parameters: {k: 0.06}}
turbulence: {id: frandsen}
deficit_sum: {id: root-sum-square}
turbulence_sum: {id: max}
deflection: {id: jimenez, parameters: {beta: 0.12}}
blockage: {id: rathmann}
yaw: {power-exponent: 2.5, thrust-exponent: 1.5, thrust-speed-exponent: 0.5}
rotor_average: hub
sectors: spread
path: plain
