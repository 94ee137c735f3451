name: "degrees"
site:
  name: "degrees"
  boundaries:
    polygons:
    - x: [0, 262.3018376468652, -196.7273212346323]
      y: [333.9151487856137, -89.03660392395075, -111.30084563963226]
  energy_resource:
    name: "degrees"
    wind_resource:
      wind_direction: [0, 90, 180, 270]
      wind_speed: [8, 13]
      probability:
        data:
        - [0.1, 0.05]
        - [0.1, 0.1]
        - [0.1, 0.05]
        - [0.3, 0.2]
        dims: ["wind_direction", "wind_speed"]
      turbulence_intensity:
        data: 0.08
        dims: []
wind_farm:
  name: "Ours"
  layouts:
  - coordinates:
      x: [-196.7273212346323, 173.65816794345318, 0]
      y: [-111.30084563963226, 53.897941245503404, 333.9151487856137]
      crs: "+proj=tmerc +lat_0=54.001 +lon_0=9.003 +k=1 +datum=WGS84 +units=m"
    turbine_identifiers: ["A", "B", "C"]
    fixed: [false, false, true]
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
