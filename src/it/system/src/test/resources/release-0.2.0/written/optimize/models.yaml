format_version: 1
deficit:
  id: "jensen"
  parameters:
    intensity: "waked"
    k: 0.06
    "k-per-intensity": 0
turbulence:
  id: "frandsen"
  parameters:
    edition: 2007
    shape: "bell"
deficit_sum:
  id: "root-sum-square"
  parameters: {}
turbulence_sum:
  id: "max"
  parameters: {}
deflection:
  id: "jimenez"
  parameters:
    beta: 0.12
    "cosine-exponent": 2
blockage:
  id: "none"
  parameters: {}
yaw:
  "power-exponent": 2.5
  "thrust-exponent": 1.5
  "thrust-speed-exponent": 0.5
rotor_average: "hub"
sectors: "spread"
path: "plain"
