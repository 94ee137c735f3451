package org.wakeline.c;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeModel;
import org.wakeline.host.cli.Project;

/** The calls that need no model or farm. */
final class Entry {

  // As in wakeline.h.
  private static final int BAD_INPUT = 1;
  private static final int FAILED = 3;

  private static @Nullable ClassLoader loader;
  private static @Nullable Models models;

  private Entry() {}

  static byte[] list(int role) {
    return lines(models().list(role(role)).stream().map(ModelInfo::id));
  }

  /** Takes the parameters as KEY=VALUE, with commas between. */
  static Object openModel(int role, byte[] id, byte[] parameters) {
    Map<String, String> byKey = new HashMap<>();
    for (String setting :
        text(parameters).isBlank() ? new String[0] : text(parameters).split(",", -1)) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2 || byKey.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new BadInputException(
            "The parameters are '"
                + text(parameters)
                + "', but must give each key once, as in k=0.04,ceps=0.2.");
      }
    }
    return new NativeModel(models().create(role(role), text(id), byKey), models().problems());
  }

  /** Takes the options of the command, each of which ends with a zero. */
  static Object openFarm(byte[] arguments) {
    List<String> all = List.of(text(arguments).split("\0", -1));
    return new NativeFarm(Project.of(loader(), all.subList(0, all.size() - 1)));
  }

  static byte[] notices(Object opened) {
    List<Notice> notices =
        opened instanceof NativeFarm farm ? farm.notices() : ((NativeModel) opened).notices();
    return lines(notices.stream().map(Notice::message));
  }

  static int codeOf(Throwable failure) {
    return failure instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  static byte[] messageOf(Throwable failure) {
    return lines(
        Stream.of(
            failure instanceof BadInputException || failure instanceof ProviderException
                ? String.valueOf(failure.getMessage())
                : failure.toString()));
  }

  static DoubleBuffer numbers(ByteBuffer memory) {
    return memory.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  private static Role<? extends WakeModel> role(int number) {
    return switch (number) {
      case 0 -> Role.DEFICIT;
      case 1 -> Role.ADDED_TURBULENCE;
      default ->
          throw new BadInputException(
              "The role is " + number + ", but must be WAKELINE_DEFICIT or WAKELINE_ADDED_TKE.");
    };
  }

  private static synchronized Models models() {
    if (models == null) {
      models = Models.discover(loader());
    }
    return models;
  }

  private static synchronized ClassLoader loader() {
    if (loader == null) {
      String folders = System.getenv().getOrDefault("WAKELINE_PLUGINS", "");
      loader =
          new URLClassLoader(
              Stream.of(folders.split(File.pathSeparator, -1))
                  .filter(folder -> !folder.isEmpty())
                  .flatMap(Entry::jarsIn)
                  .toArray(URL[]::new),
              Entry.class.getClassLoader());
    }
    return loader;
  }

  private static Stream<URL> jarsIn(String folder) {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      List<URL> jars = new ArrayList<>();
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        jars.add(jar.toUri().toURL());
      }
      return jars.stream();
    } catch (IOException e) {
      throw new BadInputException(
          "WAKELINE_PLUGINS names " + folder + ", which is not a folder that can be read.", e);
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static byte[] lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8);
  }
}
