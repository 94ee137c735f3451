package org.wakeline.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that the user should know about a result that was still computed.
 *
 * @param topic what it is about, without the values; a host shows one notice a topic
 * @param message whole sentences for the user
 */
public record Notice(String topic, String message) {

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
}
