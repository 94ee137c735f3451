name: "layout"
site:
  name: "layout"
  boundaries:
    polygons:
    - x: [-100, 600, 600, -100]
      y: [-200, -200, 300, 300]
  exclusions:
    polygons:
    - x: [200, 300, 250]
      y: [150, 150, 250]
  energy_resource:
    name: "layout"
    wind_resource:
      time: ["2024-01-01T00:00:00Z", "2024-01-01T00:10:00Z", "2024-01-01T00:20:00Z", "2024-01-01T00:30:00Z"]
      wind_speed:
        data: [8, 9, 8, 9]
        dims: ["time"]
      wind_direction:
        data: [267, 268, 269, 270]
        dims: ["time"]
      turbulence_intensity:
        data: 0.08
        dims: []
wind_farm:
- name: "Ours"
  layouts:
  - coordinates:
      x: [206.41475894157114, -99.99999]
      y: [-199.99999, 299.99999]
    turbine_identifiers: ["A", "B"]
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
- name: "Theirs"
  layouts:
  - coordinates:
      x: [900]
      y: [-30]
    turbine_identifiers: ["C"]
    fixed: [true]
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
