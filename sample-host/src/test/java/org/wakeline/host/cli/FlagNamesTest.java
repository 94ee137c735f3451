package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wakeline.api.Remedy;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.records.Binning;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine;

class FlagNamesTest {
  static Stream<Remedy.Setting> settings() {
    return Stream.concat(
        Stream.of(Setter.values()),
        Stream.of(LayerPart.values())
            .flatMap(part -> Stream.<Remedy.Setting>of(part, new LayerPart.OfSite(part))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void eachSetterIsARealMethodAndARealFlag(Remedy.Setting setter) {
    String[] name = setter.javaName().split("[.(]");
    assertThat(
            Stream.of(
                    PlantReader.class,
                    ModelChoice.class,
                    WindClimate.class,
                    Fatigue.class,
                    RecordFile.class,
                    Binning.class)
                .filter(type -> type.getSimpleName().equals(name[0]))
                .flatMap(type -> Stream.of(type.getMethods())))
        .anyMatch(method -> method.getName().equals(name[1]));
    String flag = FlagNames.of(setter).split(" ")[0];
    assertThat(Wakeline.COMMANDS)
        .anyMatch(
            command -> new CommandLine(command).getCommandSpec().optionsMap().containsKey(flag));
  }

  @Test
  void fileThatIsNamedLikeASetterKeepsItsName() {
    Run.of("aep PlantReader.shear").failsWith("PlantReader.shear");
  }
}
