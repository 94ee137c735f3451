name: By rating
hub_height: 100
rotor_diameter: 110
performance:
  rated_power: 3000000
  rated_wind_speed: 11
  cutin_wind_speed: 4
  cutout_wind_speed: 25
  Ct_curve: {Ct_wind_speeds: [4, 11, 25], Ct_values: [0.8, 0.75, 0.05]}
