package org.wakeline.host.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.ProviderException;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.internal.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The command. It exits with 0 on success, 2 on bad input or a faulty plug-in, and 1 on a bug of
 * its own.
 */
@Command(
    name = "wakeline",
    description = "Wake-added turbulence, for one turbine or a whole farm.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Wakeline.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Wakeline {

  static final List<Class<?>> COMMANDS =
      List.of(
          ModelsCommand.class,
          WakeCommand.class,
          CompareCommand.class,
          ObserveCommand.class,
          CalibrateCommand.class,
          FlowCommand.class,
          AepCommand.class,
          TurbulenceCommand.class,
          ReportCommand.class,
          OptimizeCommand.class,
          SteerCommand.class,
          RunCommand.class,
          ConvertCommand.class);

  private static final int BAD_INPUT = 2;

  Wakeline() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    System.exit(run(Optional.empty(), arguments));
  }

  /**
   * Runs the command on the process's own streams, and returns the exit code. With a backend it
   * offers only the studies that a backend runs.
   */
  public static int run(Optional<Backend> backend, String... arguments) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(
                    new java.io.FileOutputStream(java.io.FileDescriptor.out),
                    StandardCharsets.UTF_8)));
    return run(
        backend,
        out,
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
        arguments);
  }

  /** Runs the command on the given streams, and returns the exit code. */
  public static int run(
      Optional<Backend> backend, PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Wakeline());
    if (backend.isPresent()) {
      line.addSubcommand(
              new CommandLine(new AepCommand(backend)).addMixin("backend", backend.get()))
          .addSubcommand(new OptimizeCommand(backend));
    } else {
      commandsFor(arguments).forEach(line::addSubcommand);
    }
    line.addSubcommand(new CommandLine.HelpCommand());
    readingValues(line).setOut(out).setErr(err);
    line.setParameterExceptionHandler(
        (e, given) -> {
          err.println(
              "Error: "
                  + String.valueOf(e.getMessage())
                      .replaceFirst("^Error: ", "")
                      .replaceFirst("\\.$", "")
                  + ". See '"
                  + e.getCommandLine().getCommandSpec().qualifiedName()
                  + " --help'.");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          if (!(e instanceof BadInputException || e instanceof ProviderException)) {
            throw e;
          }
          err.println(FlagNames.error(e));
          return BAD_INPUT;
        });
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      int code = line.execute(arguments);
      if (out.checkError()) {
        err.println("Error: standard output could not be written in full.");
        return 1;
      }
      return code;
    } catch (OutOfMemoryError e) {
      err.println(
          "Error: the input needs more than Java's heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Allow more, as with JAVA_OPTS=-Xmx8g.");
      return BAD_INPUT;
    }
  }

  /** Sets how a line reads the values of its options. */
  static CommandLine readingValues(CommandLine line) {
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, Wakeline::number)
        .registerConverter(double.class, Wakeline::number)
        .registerConverter(Path.class, Wakeline::localPath);
  }

  /** Inspecting a command takes picocli some time, so only the one that is named is added. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  static double number(String text) {
    double value = Numbers.parse(text.strip());
    if (Double.isNaN(value)) {
      throw new CommandLine.TypeConversionException(
          Numbers.quote(text) + " is not a finite number with a decimal point");
    }
    return value;
  }

  /** A scheme has two letters or more, so a Windows drive is none. */
  private static Path localPath(String text) {
    if (text.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:/.*")) {
      throw new CommandLine.TypeConversionException(
          Numbers.quote(text)
              + " is a URL, but must be a path on this machine. Copy the files with your own"
              + " tools");
    }
    return Path.of(text);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version =
          Objects.requireNonNullElse(
              Wakeline.class.getPackage().getImplementationVersion(), "unpackaged");
      return new String[] {"Wakeline " + version + ", SPI version " + Models.newestSpiVersion()};
    }
  }
}
