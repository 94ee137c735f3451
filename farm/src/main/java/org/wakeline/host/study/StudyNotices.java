package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.WindClimate;

/** What weakens a study, whichever way it is run. */
final class StudyNotices {

  private StudyNotices() {}

  /** The width is that of the climate's sectors, in degrees. */
  static Notice coarseSectors(double width) {
    return new Notice(
            "coarse rose",
            "The wind comes in steps of %s degrees, and is solved at those directions alone. They hit or miss narrow wakes by chance, so wake losses and effective turbulence need steps of 5 degrees or less."
                .formatted(Numbers.show(width, 3)))
        .advising("Give %s.", Setter.SPREAD_SECTORS);
  }

  static List<Notice> ofFatigue(WindClimate climate) {
    List<Notice> notices = new ArrayList<>();
    if (climate.yaw().hasAngles()) {
      notices.add(
          new Notice(
              "yawed loads",
              "A yawed rotor's own loads are not modelled. Effective turbulence shows only what the"
                  + " wakes bring to each turbine."));
    }
    if (climate.isCoarse()) {
      notices.add(coarseSectors(climate.sectorWidth()));
    } else if (!climate.isSeries()
        && climate.directionBins().length * climate.sectorWidth() < 359) {
      notices.add(
          new Notice(
              "few directions",
              "The climate has only %s direction(s), which leave out part of the circle. Effective turbulence needs all of it, in steps of 5 degrees or less."
                  .formatted(climate.directionBins().length)));
    }
    return notices;
  }
}
