package org.wakeline.host.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/**
 * Reads YAML 1.2 with windIO's {@code !include}. It builds its own nodes from the parser's events,
 * so that a million numbers take eight bytes each, and nesting and aliases can be limited as they
 * come.
 */
public final class YamlReader {

  /** The endings of NetCDF files, as a pattern. */
  public static final String NETCDF_ENDINGS = "nc|nc4|cdf|netcdf";

  /** A longer list of numbers keeps no line for each. */
  private static final int LONGEST_SPELT_OUT = 32;

  /** After this many values, short lists keep none either, since a grid has millions of them. */
  private static final int MOST_SPELT_OUT = 100_000;

  /** A node with the count of values in it, as if its aliases were written out. */
  private record Weighed(Node node, long weight) {}

  private final Function<Path, Node> netCdf;
  private final Predicate<String> holdsNames;
  private final Map<Path, Weighed> done = new LinkedHashMap<>();
  private final Set<Path> open = new LinkedHashSet<>();
  private final List<BadInputException> failures = new ArrayList<>();
  private long written;
  private long repeated;

  /**
   * Makes a reader.
   *
   * @param netCdf reads an included .nc file
   * @param holdsNames tells by a list's key whether items such as 007 are names, not numbers
   */
  public YamlReader(Function<Path, Node> netCdf, Predicate<String> holdsNames) {
    this.netCdf = netCdf;
    this.holdsNames = holdsNames;
  }

  /** Makes a reader for a kind of file that is YAML alone, such as "a case". */
  public static YamlReader plain(String kind) {
    return new YamlReader(
        file -> {
          throw new BadInputException(file + ": " + kind + " is YAML, not NetCDF.");
        },
        key -> false);
  }

  /** Reads a file and those that it includes. */
  public Node read(Path path) {
    int before = failures.size();
    Node root = readLeniently(path);
    if (failures.size() > before) {
      throw failures.get(before);
    }
    return root;
  }

  /**
   * Reads a file and those that it includes. One that cannot be included is an error only once its
   * value is used.
   */
  public Node readLeniently(Path path) {
    return load(path, "", 0);
  }

  /** Returns the errors of the files that could not be included. */
  public List<BadInputException> failures() {
    return List.copyOf(failures);
  }

  /** Returns every file that was read. */
  public Set<Path> files() {
    return done.keySet();
  }

  private Node load(Path path, String key, int depth) {
    FileBytes.requireReadable(path, Limits.GRID_FILE_BYTES);
    try {
      Path real = Files.isRegularFile(path) ? path.toRealPath() : path;
      Weighed before = done.get(real);
      if (before != null) {
        return repeat(before, path);
      }
      if (!open.add(real)) {
        throw new BadInputException(
            "%s: the includes form a cycle: %s -> %s. Remove one."
                .formatted(
                    path,
                    open.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(" -> ")),
                    real.getFileName()));
      }
      long start = written + repeated;
      Node node = parseAndClose(path, real, key, depth);
      done.put(real, new Weighed(node, written + repeated - start));
      return node;
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private Node parseAndClose(Path path, Path real, String key, int depth) throws IOException {
    try {
      return Endings.match(path, NETCDF_ENDINGS) ? netCdf.apply(path) : parse(path, key, depth);
    } finally {
      open.remove(real);
    }
  }

  private Node parse(Path path, String key, int depth) throws IOException {
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(1 << 14).build();
    try (Reader reader = open(path)) {
      return new Document(path, new ParserImpl(settings, new StreamReader(settings, reader)))
          .root(key, depth);
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw new BadInputException(
          "%s, line %s: this is not valid YAML: %s."
              .formatted(path, line, String.valueOf(e.getProblem()).replaceAll("\\s+", " ")),
          e);
    } catch (YamlEngineException | NumberFormatException e) {
      throw new BadInputException(
          "%s: this is not valid YAML: %s."
              .formatted(path, String.valueOf(e.getMessage()).replaceAll("\\s+", " ")),
          e);
    }
  }

  /** JSON may be indented with tabs, which YAML forbids, and can hold none anywhere else. */
  private static Reader open(Path path) throws IOException {
    Reader text = TextFile.of(path).open();
    return !Endings.match(path, "(geo)?json")
        ? text
        : new java.io.FilterReader(text) {
          @Override
          public int read(char[] buffer, int from, int length) throws IOException {
            int count = super.read(buffer, from, length);
            for (int i = from; i < from + count; i++) {
              buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            return count;
          }
        };
  }

  private Node repeat(Weighed again, Path path) {
    repeated += again.weight();
    if (repeated > Limits.REPEATED_VALUES) {
      throw new BadInputException(
          "%s: aliases or repeated includes expand to more than %s values. Write the data out once."
              .formatted(path, Limits.REPEATED_VALUES));
    }
    return again.node();
  }

  private final class Document {
    private final Path path;
    private final Iterator<Event> events;
    private final Map<String, Weighed> anchors = new HashMap<>();

    Document(Path path, Iterator<Event> events) {
      this.path = path;
      this.events = events;
    }

    Node root(String key, int depth) {
      events.next();
      if (events.next().getEventId() != Event.ID.DocumentStart) {
        throw new BadInputException(path + ": the file is empty.");
      }
      Node root = node(events.next(), key, depth);
      events.next();
      while (events.hasNext()) {
        Event event = events.next();
        if (event instanceof NodeEvent
            && !(event instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
          throw error(event, "a second YAML document starts here. Keep one.");
        }
      }
      return root;
    }

    private Node node(Event event, String key, int depth) {
      if (depth > Limits.NESTING) {
        throw error(
            event, "the nesting is deeper than the limit of " + Limits.NESTING + " levels.");
      }
      if (event instanceof AliasEvent alias) {
        Weighed target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
          throw error(
              event,
              "the alias "
                  + Numbers.quote(alias.getAlias().getValue())
                  + " refers to nothing that ends before it.");
        }
        return repeat(target, path);
      }
      long start = written++ + repeated;
      Node node =
          switch (event.getEventId()) {
            case MappingStart -> new Node(path, line(event), key, mapping(depth));
            case SequenceStart -> new Node(path, line(event), key, sequence(key, depth));
            default -> scalar((ScalarEvent) event, key, depth);
          };
      ((NodeEvent) event)
          .getAnchor()
          .ifPresent(
              anchor ->
                  anchors.put(anchor.getValue(), new Weighed(node, written + repeated - start)));
      return node;
    }

    private Node scalar(ScalarEvent event, String key, int depth) {
      String tag = event.getTag().orElse("");
      if (tag.equals("!include")) {
        try {
          return load(included(event), key, depth + 1);
        } catch (BadInputException e) {
          failures.add(e);
          return new Node(path, line(event), key, e);
        }
      }
      if (tag.length() > 1 && tag.startsWith("!")) {
        throw error(event, "the tag " + Numbers.quote(tag) + " is unknown. Only !include is.");
      }
      boolean isNull =
          event.isPlain()
              && (event.getValue().equals("~") || event.getValue().equalsIgnoreCase("null"));
      return new Node(path, line(event), key, isNull ? "" : event.getValue());
    }

    private Path included(ScalarEvent event) {
      try {
        Path target = path.resolveSibling(event.getValue().replace('\\', '/'));
        if (!Files.isRegularFile(target)) {
          throw error(
              event,
              "the included file "
                  + target
                  + " does not exist. Its path is relative to this file.");
        }
        return target;
      } catch (InvalidPathException e) {
        throw error(event, Numbers.quote(event.getValue()) + " is no file name.");
      }
    }

    private Map<String, Node> mapping(int depth) {
      Map<String, Node> entries = new LinkedHashMap<>();
      List<Node> merged = new ArrayList<>();
      for (Event event = events.next();
          event.getEventId() != Event.ID.MappingEnd;
          event = events.next()) {
        if (!(event instanceof ScalarEvent name)) {
          throw error(event, "a key must be a single word.");
        }
        Node value = node(events.next(), name.getValue(), depth + 1);
        if (name.getValue().equals("<<")) {
          merged.addAll(value.items());
        } else if (entries.put(name.getValue(), value) != null) {
          throw error(
              event, "the key " + Numbers.quote(name.getValue()) + " is there twice. Keep one.");
        }
      }
      merged.forEach(other -> other.entries().forEach(entries::putIfAbsent));
      return entries;
    }

    private Object sequence(String key, int depth) {
      List<Node> items = new ArrayList<>();

      int longest = written > MOST_SPELT_OUT ? 1 : LONGEST_SPELT_OUT;
      Doubles numbers = holdsNames.test(key) ? null : new Doubles(0);
      for (Event event = events.next();
          event.getEventId() != Event.ID.SequenceEnd;
          event = events.next()) {
        Node item = node(event, key, depth + 1);
        double number = item.isMap() || item.isList() ? Double.NaN : Numbers.parse(item.text());
        if (numbers != null
            && (!Double.isNaN(number)
                || (!item.isMap() && !item.isList() && Node.isGap(item.text())))) {
          numbers.add(number);
          if (numbers.size() > longest) {
            continue;
          }
        } else if (numbers != null) {
          items =
              numbers.size() > longest
                  ? new ArrayList<>(new Node(path, line(event), key, numbers.finish()).items())
                  : items;
          numbers = null;
        }
        items.add(item);
      }
      return numbers != null && numbers.size() > longest ? numbers.finish() : items;
    }

    private BadInputException error(Event event, String message) {
      return new BadInputException(path + ", line " + line(event) + ": " + message);
    }
  }

  private static int line(Event event) {
    return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
  }
}
