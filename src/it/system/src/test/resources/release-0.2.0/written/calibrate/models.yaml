format_version: 1
deficit:
  id: "jensen"
  parameters:
    intensity: "waked"
    k: 0.0464824
    "k-per-intensity": 0
turbulence:
  id: "none"
  parameters: {}
deficit_sum:
  id: "root-sum-square"
  parameters: {}
turbulence_sum:
  id: "linear-tke"
  parameters: {}
deflection:
  id: "side-flow"
  parameters:
    mixing: 0.85
    secondary: 3.25
    skew: 1
blockage:
  id: "none"
  parameters: {}
yaw:
  "power-exponent": 1.88
  "thrust-exponent": 2
  "thrust-speed-exponent": 0
rotor_average: "disc"
