package org.wakeline.host.cli;

import java.util.Locale;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.report.Printable;

/** Words the libraries' errors and notices with the command's flags. */
final class FlagNames {
  private FlagNames() {}

  static Notice in(Notice notice) {
    return new Notice(notice.topic(), notice.message(FlagNames::of));
  }

  static String error(Exception failure) {
    return "Error: "
        + Printable.of(
            failure instanceof BadInputException bad
                ? bad.message(FlagNames::of)
                : String.valueOf(failure.getMessage()));
  }

  /** Returns the flag of a setting. One that a plug-in names has none, and keeps its name. */
  static String of(Remedy.Setting setting) {
    if (setting instanceof LayerPart part) {
      return "--" + part.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (setting instanceof LayerPart.OfSite site) {
      return of(site.part()) + " site";
    }
    if (!(setting instanceof Setter setter)) {
      return setting.javaName();
    }
    return switch (setter) {
      case LAYOUT -> "--layout";
      case TURBINE -> "--turbine";
      case WIND -> "--wind";
      case STREAMWISE_INTENSITY -> "--ti-streamwise";
      case AMBIENT_TURBULENCE -> "--ambient-turbulence";
      case DIAMETER -> "--diameter";
      case HUB_HEIGHT -> "--hub-height";
      case AIR_DENSITY -> "--air-density";
      case SHEAR -> "--shear";
      case WIND_HEIGHT -> "--wind-height";
      case COLUMN -> "--column";
      case BOUNDARY -> "--boundary";
      case EXCLUSIONS -> "--exclusions";
      case CRS -> "--crs";
      case SECTOR_MANAGEMENT -> "--sector-management";
      case YAW_TABLE -> "--yaw-table";
      case TERRAIN_DISTANCE -> "--terrain-distance";
      case MODEL_PARAMETER -> "--set";
      case TURBULENCE_MODEL -> "--turbulence";
      case SPREAD_SECTORS -> "--sectors spread";
      case AMBIENT_DEVIATION -> "--ti-std";
      case TERRAIN_FACTOR -> "--terrain-factor";
      case STANDARD_METHOD -> "--method iec";
      case RUNNING_STATUS -> "--running-status";
      case DIRECTION_STD -> "--direction-std";
      case DIRECTION_OFFSET -> "--direction-offset";
    };
  }
}
