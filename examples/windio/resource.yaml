# An invented coastal climate, with the main wind from the south-west.
name: Curlew Bank at 100 m
wind_resource:
  wind_direction: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330]
  sector_probability:
    data: [0.05, 0.045, 0.05, 0.06, 0.06, 0.06, 0.08, 0.13, 0.17, 0.135, 0.095, 0.065]
    dims: [wind_direction]
  weibull_a:
    data: [8.4, 8.1, 8.5, 9, 9.1, 8.8, 9.6, 10.9, 11.2, 10.6, 9.9, 9.2]
    dims: [wind_direction]
  weibull_k:
    data: [2.1, 2.2, 2.3, 2.4, 2.3, 2.2, 2.2, 2.3, 2.4, 2.3, 2.2, 2.1]
    dims: [wind_direction]
  # Here wind_speed is only the axis of the streamwise intensity.
  wind_speed: [4, 8, 12, 16, 25]
  turbulence_intensity:
    data: [0.095, 0.08, 0.072, 0.07, 0.078]
    dims: [wind_speed]
  shear:
    alpha: 0.11
    h_ref: 100
