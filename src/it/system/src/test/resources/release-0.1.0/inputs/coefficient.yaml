name: By coefficient
hub_height: 100
rotor_diameter: 110
performance:
  rated_power: 3000000
  generator_efficiency: 0.95
  Cp_curve: {Cp_wind_speeds: [3, 25], Cp_values: [0.44, 0.44]}
  Ct_curve: {Ct_wind_speeds: [3, 11, 25], Ct_values: [0.8, 0.75, 0.05]}
