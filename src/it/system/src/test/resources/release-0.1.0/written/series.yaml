name: "layout"
site:
  name: "layout"
  boundaries:
    polygons:
      -
        x: [0, 500, 1150]
        y: [0, 620, -60]
  energy_resource:
    name: "layout"
    wind_resource:
      time: ["2024-01-01T00:00:00Z", "2024-01-01T00:10:00Z", "2024-01-01T00:30:00Z", "2024-01-01T00:40:00Z"]
      wind_speed:
        data: [8.2, 9.1, 11.4, 6.3]
        dims: ["time"]
      wind_direction:
        data: [268, 271, 87, 201]
        dims: ["time"]
      turbulence_intensity:
        data: [0.08, 0.07, 0.09, 0.11]
        dims: ["time"]
      shear:
        alpha: 0.12
        h_ref: 80
      density:
        data: 1.15
        dims: []
wind_farm:
  name: "layout"
  layouts:
    -
      coordinates:
        x: [0, 600, 1150, 500]
        y: [0, 40, -60, 620]
      turbine_identifiers: ["A", "B", "C", "D"]
      turbine_types: [0, 1, 2, 3]
  turbine_types:
    0:
      name: "table"
      hub_height: 100
      rotor_diameter: 110
      performance:
        power_curve:
          power_values: [0, 100000, 1200000, 3000000, 3000000]
          power_wind_speeds: [3, 4, 8, 12, 25]
        Ct_curve:
          Ct_values: [0.8, 0.8, 0.8, 0.5, 0.05]
          Ct_wind_speeds: [3, 4, 8, 12, 25]
    1:
      name: "By coefficient"
      hub_height: 100
      rotor_diameter: 110
      performance:
        Cp_curve:
          Cp_values: [0.44, 0.44]
          Cp_wind_speeds: [3, 25]
        generator_efficiency: 0.95
        cutin_wind_speed: 3
        cutout_wind_speed: 25
        rated_power: 3000000
        Ct_curve:
          Ct_values: [0.8, 0.75, 0.05]
          Ct_wind_speeds: [3, 11, 25]
    2:
      name: "By density"
      hub_height: 110
      rotor_diameter: 100
      performance:
        power_curve:
          power_values: [0, 0, 84599.99999999999, 939999.9999999999, 2500000, 2500000, 0, 0]
          power_wind_speeds: [0, 3.999999999, 4, 8, 13, 25, 25.000000001, 200]
        Ct_curve:
          Ct_values: [0.05, 0.05, 0.8, 0.8, 0.45, 0.06, 0.05, 0.05]
          Ct_wind_speeds: [0, 3.999999999, 4, 8, 13, 25, 25.000000001, 200]
    3:
      name: "By rating"
      hub_height: 100
      rotor_diameter: 110
      performance:
        rated_power: 3000000
        rated_wind_speed: 11
        cutin_wind_speed: 4
        cutout_wind_speed: 25
        Ct_curve:
          Ct_values: [0.8, 0.75, 0.05]
          Ct_wind_speeds: [4, 11, 25]
