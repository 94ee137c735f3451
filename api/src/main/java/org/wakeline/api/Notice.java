package org.wakeline.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a result that was still computed.
 *
 * @param topic what it is about, without the values; a host shows one notice a topic
 * @param message whole sentences for the user
 * @param remedy the end of the message as data, if it was given as such
 */
public record Notice(String topic, String message, Optional<Remedy> remedy) {
  /**
   * Refuses a message that does not end with its remedy.
   *
   * @since 0.3.0
   */
  public Notice {
    if (remedy.isPresent() && !message.endsWith(remedy.get().toString())) {
      throw new IllegalArgumentException(
          "The notice '" + message + "' does not end with its remedy.");
    }
  }

  /** Makes a notice that names no setting. */
  public Notice(String topic, String message) {
    this(topic, message, Optional.empty());
  }

  /**
   * Returns the end of the message as data, if it was given as such.
   *
   * @since 0.3.0
   */
  @Override
  public Optional<Remedy> remedy() {
    return remedy;
  }

  /**
   * Returns the message, with a host's names for the settings.
   *
   * @since 0.3.0
   */
  public String message(Function<Remedy.Setting, String> names) {
    return remedy.map(end -> end.inHostTerms(message, names)).orElse(message);
  }

  /**
   * Returns the same notice, with a message that goes on with a {@linkplain Remedy#of remedy}.
   *
   * @since 0.3.0
   */
  public Notice advising(String pattern, Object... arguments) {
    Remedy more = Remedy.of(pattern, arguments);
    return new Notice(topic, more.after(message), Optional.of(more.after(remedy)));
  }

  /** Returns the first notice of each topic, in order. */
  public static List<Notice> distinct(Collection<Notice> notices) {
    Map<String, Notice> byTopic = new LinkedHashMap<>();
    notices.forEach(notice -> byTopic.putIfAbsent(notice.topic(), notice));
    return List.copyOf(byTopic.values());
  }

  /** Returns a notice that a model used another value than the one that it was given. */
  public static Notice clamped(String quantity, double given, double used, String reason) {
    String effect = " counts as " + Checks.show(used) + " " + reason + ".";
    return new Notice(quantity + effect, quantity + " " + Checks.show(given) + effect);
  }

  /** Notices are equal if their topics and messages are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Notice that && topic.equals(that.topic) && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return 31 * topic.hashCode() + message.hashCode();
  }

  @Override
  public String toString() {
    return "Notice[topic=" + topic + ", message=" + message + "]";
  }
}
