# Four invented turbines in a row, with the outputs that `wakeline run` should write.
name: Curlew Bank row
site:
  name: Curlew Bank row
  boundaries:
    polygons:
      - x: [-200, 2600, 2600, -200]
        y: [-300, -300, 300, 300]
  energy_resource: !include resource.yaml
wind_farm:
  name: Curlew Bank row
  layouts:
    - coordinates:
        x: [0, 800, 1600, 2400]
        y: [0, 40, -30, 20]
  turbines: !include turbine.yaml
attributes:
  model_outputs_specification:
    run_configuration:
      wind_speeds_run:
        specific_values: [8, 12]
      directions_run:
        specific_values: [265, 270, 275]
    turbine_outputs:
      turbine_nc_filename: turbine_data.nc
      output_variables: [power, rotor_effective_velocity, turbulence_intensity]
    flow_field:
      report: true
      flow_nc_filename: flow_field.nc
      output_variables: [wind_speed, wind_direction, TKE]
      z_planes:
        z_sampling: plane_list
        z_list: [100, 170]
        xy_sampling: grid
        x_bounds: [-400, 4000]
        y_bounds: [-500, 500]
        dx: 20
        dy: 20
