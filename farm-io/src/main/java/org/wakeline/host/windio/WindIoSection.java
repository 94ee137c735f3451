package org.wakeline.host.windio;

import java.util.EnumSet;
import java.util.List;

/** The mappings of a windIO system: the keys that are read in each, and those that need not be. */
public enum WindIoSection {
  SYSTEM(
      "the top level",
      "name site wind_farm attributes optimisation",
      "simulation_output scada_data"),
  SITE("site", "name boundaries exclusions energy_resource", "bathymetry elevation roads"),
  AREAS("boundaries", "polygons circle", ""),
  ENERGY_RESOURCE("energy_resource", "name wind_resource", ""),
  WIND_RESOURCE(
      "wind_resource",
      "wind_direction wind_speed turbulence_intensity shear reference_height height density"
          + " operating wind_turbine attrs",
      "x y z0 LMO k epsilon friction_velocity stability potential_temperature ground_temperature"
          + " ABL_height capping_inversion_height capping_inversion_thickness"
          + " capping_inversion_strength lapse_rate fc tau_x tau_y"),
  SHEAR("wind_resource.shear", "alpha h_ref", ""),
  FARM(
      "wind_farm",
      "name layouts turbines turbine_types",
      "electrical_substations electrical_collection_array"),
  LAYOUT("a layout", "name coordinates turbine_types turbine_identifiers fixed", ""),
  COORDINATES("coordinates", "x y z crs", ""),
  TURBINE("the turbine", "name hub_height rotor_diameter performance TSR", ""),
  PERFORMANCE(
      "the turbine's performance",
      "power_curve Cp_curve Ct_curve rated_power rated_wind_speed cutin_wind_speed"
          + " cutout_wind_speed generator_efficiency air_density",
      ""),
  CURVE("a curve", "", ""),
  ATTRIBUTES(
      "attributes", "analysis model_outputs_specification", "flow_model outputs net_AEP gross_AEP"),
  ANALYSIS(
      "attributes.analysis",
      "wind_deficit_model wake_model turbulence_model superposition_model rotor_averaging"
          + " deflection_model blockage_model axial_induction_model",
      "HPC_config mesh run_type layers_description APM_additional_terms apm_grid wm_coupling"),
  DEFICIT("wind_deficit_model", "name use_effective_ws wake_expansion_coefficient ceps", ""),
  GROWTH("wake_expansion_coefficient", "k_a k_b free_stream_ti", ""),
  TURBULENCE("turbulence_model", "name", ""),
  SUPERPOSITION("superposition_model", "ws_superposition ti_superposition", ""),
  AVERAGING(
      "rotor_averaging",
      "wake_averaging background_averaging",
      "grid n_x_grid_points n_y_grid_points wind_speed_exponent_for_power"
          + " wind_speed_exponent_for_ct");

  private final String title;
  private final String read;
  private final String leftOut;

  WindIoSection(String title, String read, String leftOut) {
    this.title = title;
    this.read = read;
    this.leftOut = leftOut;
  }

  String title() {
    return title;
  }

  List<String> readKeys() {
    return read.isEmpty() ? List.of() : List.of(read.split(" "));
  }

  /** Tells whether a key changes nothing, or is physics that the manual says we leave out. */
  boolean leavesOut(String key) {
    return List.of(leftOut.split(" ")).contains(key);
  }

  /** Tells whether any number in this mapping would be a parameter of a model. */
  boolean holdsParameters() {
    return EnumSet.of(SHEAR, DEFICIT, GROWTH, TURBULENCE, SUPERPOSITION).contains(this);
  }
}
