package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;

class LeasesTest {
  private static final TurbineType TYPE = LayoutOptimizerTest.turbine(0, 0, "", false).type();

  @ParameterizedTest
  @CsvSource({"0, false", "1005, false", "1040, true", "600, true", "505, false"})
  void farmIsANeighbourBeyondTheBoundaryOrWithinAnExclusion(double east, boolean neighbour) {
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", -500, 0, TYPE, "Ours", false),
                new Turbine("b", east, 0, TYPE, "Other", false)));
    Site site =
        new Site(
            List.of(new Area.Circle(new Area.Point(0, 0), 1000)),
            List.of(new Area.Circle(new Area.Point(600, 0), 100)));
    Plant plant = new Plant("Two", farm, LayoutOptimizerTest.WESTERLY, site);
    assertThat(new Leases(plant).farm().turbine(1).fixed()).isEqualTo(neighbour);
  }
}
