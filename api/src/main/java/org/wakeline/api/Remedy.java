package org.wakeline.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The end of an error or a notice, which tells the user what to do. The settings that it names stay
 * data, so that each host can give them its own names, such as the flags of a command. Immutable.
 *
 * @since 0.3.0
 */
public final class Remedy implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Something that the user of a library can set. */
  public interface Setting extends Serializable {
    /** Returns what sets it in Java, such as {@code PlantReader.shear}. */
    String javaName();
  }

  /** Each is a string or a setting. */
  private final Serializable[] parts;

  private Remedy(List<Serializable> parts) {
    this.parts = parts.toArray(Serializable[]::new);
  }

  /**
   * Fills each {@code %s} of a pattern with a setting, another remedy, or any other value as text.
   */
  public static Remedy of(String pattern, Object... arguments) {
    String[] words = pattern.split("%s", -1);
    if (words.length != arguments.length + 1) {
      throw new IllegalArgumentException(
          "The pattern '" + pattern + "' does not take " + arguments.length + " arguments.");
    }
    List<Serializable> parts = new ArrayList<>(List.of(words[0]));
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Remedy inner) {
        Collections.addAll(parts, inner.parts);
      } else {
        parts.add(arguments[i] instanceof Setting setting ? setting : arguments[i].toString());
      }
      parts.add(words[i + 1]);
    }
    return new Remedy(parts);
  }

  /** Returns the settings that it names, in order. */
  public List<Setting> settings() {
    return Arrays.stream(parts).filter(Setting.class::isInstance).map(Setting.class::cast).toList();
  }

  /** Returns its words, with a host's names for the settings. */
  public String text(Function<Setting, String> names) {
    return Arrays.stream(parts)
        .map(part -> part instanceof Setting setting ? names.apply(setting) : part.toString())
        .collect(Collectors.joining());
  }

  /** Returns its words, with the Java names of the settings. */
  @Override
  public String toString() {
    return text(Setting::javaName);
  }

  /** Remedies are equal if they have the same words and settings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Remedy that
        && toString().equals(that.toString())
        && settings().equals(that.settings());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns a message that goes on with this remedy. */
  String after(String message) {
    return message + (message.isEmpty() || message.endsWith(" ") ? "" : " ") + this;
  }

  /** Returns this remedy after any earlier one of the same message. */
  Remedy after(Optional<Remedy> earlier) {
    return earlier.map(first -> of("%s %s", first, this)).orElse(this);
  }

  /** Returns a message that ends with this remedy, with a host's names for the settings. */
  String inHostTerms(String message, Function<Setting, String> names) {
    return message.substring(0, message.length() - toString().length()) + text(names);
  }
}
