name: "layout"
site:
  name: "layout"
  boundaries:
    polygons:
    - x: [0, 420, 900]
      y: [0, 10, -30]
  energy_resource:
    name: "layout"
    wind_resource:
      wind_direction: [0, 90, 180, 270]
      sector_probability:
        data: [0.15, 0.2, 0.2, 0.45]
        dims: ["wind_direction"]
      weibull_a:
        data: [7.5, 8, 9, 10]
        dims: ["wind_direction"]
      weibull_k:
        data: [2, 2.1, 2.2, 2.3]
        dims: ["wind_direction"]
      turbulence_intensity:
        data: 0.08
        dims: []
wind_farm:
  name: "layout"
  layouts:
  - coordinates:
      x: [0, 420, 900]
      y: [0, 10, -30]
    turbine_identifiers: ["A", "B", "C"]
  turbines:
    name: "turbine"
    hub_height: 90
    rotor_diameter: 100
    performance:
      power_curve:
        power_values: [0, 1100000, 2800000, 2800000]
        power_wind_speeds: [3.5, 8, 12, 24.5]
      Ct_curve:
        Ct_values: [0.8, 0.78, 0.5, 0.06]
        Ct_wind_speeds: [3.5, 8, 12, 24.5]
