package org.wakeline.host.internal;

import org.wakeline.api.Remedy;

/** What a remedy may ask the user of the farm libraries to set. */
public enum Setter implements Remedy.Setting {
  LAYOUT("PlantReader.layout"),
  TURBINE("PlantReader.turbine"),
  WIND("PlantReader.wind"),
  STREAMWISE_INTENSITY("PlantReader.streamwiseIntensity"),
  AMBIENT_TURBULENCE("PlantReader.ambientTurbulence"),
  DIAMETER("PlantReader.diameter"),
  HUB_HEIGHT("PlantReader.hubHeight"),
  AIR_DENSITY("PlantReader.airDensity"),
  SHEAR("PlantReader.shear"),
  WIND_HEIGHT("PlantReader.windHeight"),
  COLUMN("PlantReader.column"),
  BOUNDARY("PlantReader.boundary"),
  EXCLUSIONS("PlantReader.exclusions"),
  CRS("PlantReader.crs"),
  SECTOR_MANAGEMENT("PlantReader.sectorManagement"),
  YAW_TABLE("PlantReader.yawTable"),
  TERRAIN_DISTANCE("PlantReader.terrainDistance"),
  MODEL_PARAMETER("ModelChoice.withSetting"),
  TURBULENCE_MODEL("ModelChoice.with(Role.ADDED_TURBULENCE, id)"),
  SPREAD_SECTORS("WindClimate.spread"),
  AMBIENT_DEVIATION("Fatigue.withAmbientDeviation"),
  TERRAIN_FACTOR("Fatigue.withTerrainFactor"),
  STANDARD_METHOD("Fatigue.with(Method.IEC)"),
  RUNNING_STATUS("RecordFile.read"),
  DIRECTION_STD("Binning.withDirectionStd"),
  DIRECTION_OFFSET("Binning.withDirectionOffset");

  private final String javaName;

  Setter(String javaName) {
    this.javaName = javaName;
  }

  @Override
  public String javaName() {
    return javaName;
  }
}
