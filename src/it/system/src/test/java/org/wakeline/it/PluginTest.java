package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wakeline.api.Models;

class PluginTest {

  private static final Path EXAMPLE =
      Program.ROOT.resolve("src/it/double-gaussian/target/double-gaussian-1.0.jar");

  @TempDir Path plugins;
  @TempDir Path classes;

  @Test
  void droppedInJarIsListedAndDrivesTheTke() throws IOException {
    Files.copy(EXAMPLE, plugins.resolve("mine.jar"));
    assertThat(Program.wakeline("models --plugins", plugins).output())
        .contains("double-gaussian", "in mine.jar");
    Function<String, String> tke =
        deficit ->
            Program.wakeline(
                    "wake --case NBL-3 --json --distances 5 --deficit",
                    deficit,
                    "--plugins",
                    plugins)
                .output();
    String driven = tke.apply("double-gaussian");
    assertThat(driven).contains("\"deficit\" : \"double-gaussian\"");
    assertThat(tke.apply("super-gaussian"))
        .doesNotContain(
            driven
                .lines()
                .filter(line -> line.contains("peak_added_tke"))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void droppedInModelHasAGradient() throws IOException {
    Files.copy(EXAMPLE, plugins.resolve("mine.jar"));
    Path wind =
        Files.writeString(
            classes.resolve("wind.csv"), "speed,direction,ti\n8.2,268,0.08\n9.3,275,0.06\n");
    List<JsonNode> results = new ArrayList<>();
    for (double[] place :
        new double[][] {{700, 50}, {700.01, 50}, {699.99, 50}, {700, 50.01}, {700, 49.99}}) {
      Path layout =
          Files.writeString(
              classes.resolve("layout.csv"),
              "x,y\n0,0\n%s,%s\n1500,-20\n".formatted(place[0], place[1]));
      results.add(
          new ObjectMapper()
              .readTree(
                  Program.wakeline(
                          "aep examples/windio/farm.yaml --json --gradient --deficit"
                              + " double-gaussian --plugins",
                          plugins,
                          "--wind",
                          wind,
                          "--layout",
                          layout)
                      .output()));
    }
    for (int axis = 0; axis < 2; axis++) {
      double difference =
          results.get(2 * axis + 1).get("net_mwh").doubleValue()
              - results.get(2 * axis + 2).get("net_mwh").doubleValue();
      assertThat(results.get(0).at("/turbines/1/gradient_mwh_per_m/" + axis).doubleValue())
          .isCloseTo(difference / 0.02, withinPercentage(1));
    }
  }

  @Test
  void duplicatesNameBothJars() throws IOException {
    Files.copy(EXAMPLE, plugins.resolve("old.jar"));
    Files.copy(EXAMPLE, plugins.resolve("new.jar"));
    jar("Twin", "larsen", "SPI_VERSION", "return source -> WakeField.none();");
    Program.wakeline("wake --case NBL-3 --deficit double-gaussian --plugins", plugins)
        .failsWith("old.jar", "new.jar");
    Program.wakeline("wake --case NBL-3 --turbulence larsen --plugins", plugins)
        .failsWith("Twin.jar", "wakeline-model-empirical");
  }

  @Test
  void jarsOfOneNameAreToldApartByTheirPaths() throws IOException {
    String builtIn = "wakeline-model-empirical-" + Program.VERSION + ".jar";
    Files.copy(
        Program.ROOT.resolve("sample-host/target/lib").resolve(builtIn), plugins.resolve(builtIn));
    Program.wakeline("wake --case NBL-3 --turbulence larsen --plugins", plugins)
        .failsWith("is claimed by", plugins.resolve(builtIn).toString(), "target/lib/" + builtIn);

    Files.copy(EXAMPLE, classes.resolve("mine.jar"));
    assertThat(
            Program.wakeline(
                    "wake --case NBL-3 --deficit double-gaussian --plugins",
                    classes,
                    "--plugins",
                    classes.resolve("."))
                .output())
        .contains("x/D");
  }

  @Test
  void brokenJarsAreNamedAndLeaveTheOthersWorking() throws IOException {
    jar("Future", "future", "Models.newestSpiVersion() + 1", "return null;");
    jar("Unborn", "unborn", "Integer.parseInt(\"x\")", "return null;");
    jar("Throws", "throws", "SPI_VERSION", "throw new IllegalStateException(\"no licence\");");
    jar(
        "Late",
        "late",
        "SPI_VERSION",
        "return source -> (x, y, z) -> { throw new ArithmeticException(); };");
    jar("Nan", "nan", "SPI_VERSION", "return source -> (x, y, z) -> Double.NaN;");
    pack("Missing", new byte[] {1, 2, 3});
    Files.writeString(plugins.resolve("torn.jar"), "not a zip");

    Program compare = Program.wakeline("compare NBL-3 --plugins", plugins);
    assertThat(compare.output()).contains("ishihara-qian").doesNotContain("late");
    assertThat(compare.err())
        .contains(
            "Future.jar",
            "SPI version " + (Models.newestSpiVersion() + 1),
            "Unborn.jar",
            "Throws.jar",
            "no licence",
            "Late.jar",
            "Nan.jar",
            "Missing.jar",
            "torn.jar");
    Program.wakeline("aep examples/windio/farm.yaml --turbulence late --plugins", plugins)
        .failsWith("Error: The model late in Late.jar");
    Program.wakeline("aep examples/windio/farm.yaml --turbulence nan --plugins", plugins)
        .failsWith("Error: The model nan in Nan.jar gave NaN");
  }

  private void jar(String name, String id, String version, String create) throws IOException {
    Javac.compile(
        classes,
        name,
        """
        import org.wakeline.api.*;
        public class %s implements AddedTurbulenceProvider {
          public int spiVersion() { return %s; }
          public ModelInfo info() { return ModelInfo.of("%s", "A test", "None"); }
          public AddedTurbulenceModel create(Settings settings) { %s }
        }
        """
            .formatted(name, version, id, create));
    pack(name, Files.readAllBytes(classes.resolve(name + ".class")));
  }

  private void pack(String name, byte[] code) throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(plugins.resolve(name + ".jar")))) {
      jar.putNextEntry(new JarEntry(name + ".class"));
      jar.write(code);
      jar.putNextEntry(new JarEntry("META-INF/services/org.wakeline.api.AddedTurbulenceProvider"));
      jar.write(name.getBytes(StandardCharsets.UTF_8));
    }
  }
}
