package org.wakeline.host.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.wakeline.api.Notice;
import org.wakeline.host.report.Printable;

/** Turns a library's advice, which speaks of Java methods, into the command's flags. */
final class FlagNames {
  private static final Pattern SETTER = Pattern.compile("\\bPlantReader\\.([a-z]\\w*)");

  /** The flags that answer notices, by topic. */
  private static final Map<String, String> HINTS =
      Map.of(
          "coarse rose",
          " Give --sectors spread.",
          "no turbulence",
          " Choose one with --turbulence.",
          "mean intensity",
          " Set another with --ti-streamwise.",
          "no direction std",
          " Give it with --direction-std.",
          "no deviation",
          " Give it with --ti-std or --ambient-turbulence.",
          "terrain factor",
          " Replace it with --terrain-factor.",
          "not the standard",
          " For that, give --method iec.",
          "statuses",
          " If that is wrong, name the free ones with --running-status.",
          "no offset",
          " If you know it, give --direction-offset.");

  private FlagNames() {}

  static Notice in(Notice notice) {
    return new Notice(notice.topic(), in(notice.message()));
  }

  static String hint(Notice notice) {
    return HINTS.getOrDefault(notice.topic(), "");
  }

  static String error(Exception failure) {
    return "Error: " + Printable.of(in(String.valueOf(failure.getMessage())));
  }

  static String in(String message) {
    return SETTER
        .matcher(message.replace("ModelChoice.withSetting", "--set"))
        .replaceAll(setter -> flag(setter.group(1)));
  }

  private static String flag(String setter) {
    return setter.equals("streamwiseIntensity")
        ? "--ti-streamwise"
        : "--" + setter.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
