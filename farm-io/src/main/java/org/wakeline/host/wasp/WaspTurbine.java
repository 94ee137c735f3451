package org.wakeline.host.wasp;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.CurveRanges;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Limits;
import org.wakeline.host.text.TextFile;

/** Reads a WAsP {@code .wtg} file, whose tables for several air densities may come in any order. */
public final class WaspTurbine {

  private static final class Performance {
    double density;
    double standstill;
    double cutIn;
    double cutOut = WakeSource.MAX_SPEED;
    final List<double[]> rows = new ArrayList<>();

    Curve curve(int column) {
      int[] nodes =
          CurveRanges.withoutSteps(
              rows.stream().mapToDouble(row -> row[0]).toArray(),
              rows.stream().mapToDouble(row -> row[1]).toArray());
      return new Curve(
          Arrays.stream(nodes).mapToDouble(node -> rows.get(node)[0]).toArray(),
          Arrays.stream(nodes).mapToDouble(node -> rows.get(node)[column]).toArray());
    }
  }

  private final Path path;
  private final XMLStreamReader xml;
  private final List<Performance> tables = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();
  private String name = "";
  private double diameter;

  private WaspTurbine(Path path, XMLStreamReader xml) {
    this.path = path;
    this.xml = xml;
  }

  /** Reads a file's curves for the site's air. */
  public static TurbineType read(
      Path path, OptionalDouble hubHeight, AirDensity air, Consumer<Notice> notices) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (BufferedReader text = TextFile.of(path).open()) {
      // XML allows nothing before its declaration, but editors leave empty lines there.
      do {
        text.mark(1);
      } while (Character.isWhitespace(text.read()));
      text.reset();
      WaspTurbine reader = new WaspTurbine(path, factory.createXMLStreamReader(text));
      reader.parse();
      return Located.at(path, () -> reader.type(hubHeight, air, notices));
    } catch (XMLStreamException | java.util.MissingResourceException e) {
      int line =
          e instanceof XMLStreamException located && located.getLocation() != null
              ? located.getLocation().getLineNumber()
              : 1;
      throw new BadInputException(
          "%s, line %s: this is not a valid .wtg file: %s"
              .formatted(
                  path, line, String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
          e);
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private void parse() throws XMLStreamException {
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw error("a DOCTYPE is not allowed, and no entity is resolved. Remove it.");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > Limits.NESTING) {
          throw error("the nesting is deeper than the limit of " + Limits.NESTING + " levels.");
        }
        element(xml.getLocalName().toLowerCase(Locale.ROOT));
      }
      depth -= xml.isEndElement() ? 1 : 0;
    }
  }

  private void element(String element) throws XMLStreamException {
    switch (element) {
      case "windturbinegenerator" -> {
        name = attribute("Description").orElse("");
        diameter = number("RotorDiameter");
      }
      case "height" -> heights.add(parse("Height", xml.getElementText()));
      case "performancetable" -> {
        tables.add(new Performance());
        table().density = number("AirDensity");
        table().standstill = number("StationaryThrustCoEfficient", 0);
      }
      case "startstopstrategy" -> {
        table().cutIn = number("LowSpeedCutIn", 0);
        table().cutOut = number("HighSpeedCutOut", WakeSource.MAX_SPEED);
      }
      case "datapoint" ->
          table()
              .rows
              .add(
                  new double[] {
                    number("WindSpeed"), number("PowerOutput"), number("ThrustCoEfficient")
                  });
      default -> {}
    }
  }

  private TurbineType type(OptionalDouble hubHeight, AirDensity air, Consumer<Notice> notices) {
    if (tables.isEmpty()) {
      throw new BadInputException("The file has no PerformanceTable.");
    }
    TreeMap<Double, Performance> byDensity = new TreeMap<>();
    tables.forEach(table -> byDensity.putIfAbsent(table.density, table));
    if (byDensity.size() < tables.size()) {
      notices.accept(
          new Notice(
              path + " modes",
              path
                  + ": several tables have the same air density, as modes of operation do. The"
                  + " first is used."));
    }
    if (hubHeight.isEmpty() && heights.size() != 1) {
      if (heights.isEmpty()) {
        throw new BadInputException("The file suggests no hub height.")
            .advising("Give %s.", Setter.HUB_HEIGHT);
      }
      notices.accept(
          new Notice(path + " heights", path + " suggests several hub heights.")
              .advising(
                  "The first, %s m, holds unless %s or the layout gives another.",
                  Numbers.show(heights.get(0)), Setter.HUB_HEIGHT));
    }
    double density = byDensity.size() == 1 && !air.isGiven() ? byDensity.firstKey() : air.use();
    // Beyond the tables, the nearest is corrected like any other curve.
    double covered = Math.max(byDensity.firstKey(), Math.min(byDensity.lastKey(), density));
    Performance thin = Objects.requireNonNull(byDensity.floorEntry(covered)).getValue();
    Performance dense = Objects.requireNonNull(byDensity.ceilingEntry(covered)).getValue();
    double share =
        dense.density > thin.density
            ? (covered - thin.density) / (dense.density - thin.density)
            : 0;
    double cutOut = Math.min(thin.cutOut, dense.cutOut);
    Curve thrust = blend(thin.curve(2), dense.curve(2), share);
    PowerCurve power = new PowerCurve.Tabulated(blend(thin.curve(1), dense.curve(1), share));
    power =
        CurveRanges.upToCutOut(
            covered == density ? power : air.corrected(power, OptionalDouble.of(covered)),
            thrust,
            cutOut < WakeSource.MAX_SPEED ? OptionalDouble.of(cutOut) : OptionalDouble.empty(),
            notices);
    return PlausibilityChecks.checkPower(
        new TurbineType(
                name.isBlank() ? Endings.stem(path) : name,
                diameter,
                hubHeight.orElseGet(() -> heights.get(0)),
                power,
                thrust)
            .withCutInAndOut(Math.max(thin.cutIn, dense.cutIn), cutOut)
            .withStandstillThrust(thin.standstill + share * (dense.standstill - thin.standstill)),
        notices);
  }

  private static Curve blend(Curve a, Curve b, double share) {
    double[] speeds =
        DoubleStream.concat(Arrays.stream(a.speeds()), Arrays.stream(b.speeds()))
            .filter(
                speed -> speed >= Math.max(a.from(), b.from()) && speed <= Math.min(a.to(), b.to()))
            .sorted()
            .distinct()
            .toArray();
    return new Curve(
        speeds,
        Arrays.stream(speeds)
            .map(speed -> a.at(speed) + share * (b.at(speed) - a.at(speed)))
            .toArray());
  }

  private Performance table() {
    if (tables.isEmpty()) {
      throw error(xml.getLocalName() + " stands outside a PerformanceTable.");
    }
    return tables.get(tables.size() - 1);
  }

  private Optional<String> attribute(String attribute) {
    return IntStream.range(0, xml.getAttributeCount())
        .filter(i -> xml.getAttributeLocalName(i).equalsIgnoreCase(attribute))
        .mapToObj(xml::getAttributeValue)
        .findFirst();
  }

  private double number(String attribute) {
    return parse(
        attribute,
        attribute(attribute)
            .orElseThrow(() -> error(xml.getLocalName() + " has no " + attribute + ".")));
  }

  private double number(String attribute, double absent) {
    return attribute(attribute).isPresent() ? number(attribute) : absent;
  }

  private double parse(String what, String text) {
    double value = Numbers.parse(text.strip());
    if (Double.isNaN(value)) {
      throw error(
          what + " is " + Numbers.quote(text) + ", but must be a number with a decimal point.");
    }
    return value + 0.0;
  }

  private BadInputException error(String message) {
    return new BadInputException(
        path + ", line " + xml.getLocation().getLineNumber() + ": " + message);
  }
}
