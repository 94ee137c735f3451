package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Setter;

/** What the user should know of some records. A doubt also stays with the case that is made. */
final class Findings {
  final List<Notice> notices = new ArrayList<>();
  final List<String> doubts = new ArrayList<>();

  void note(String topic, String message) {
    notices.add(new Notice(topic, message));
  }

  void doubt(String topic, String message) {
    note(topic, message);
    doubts.add(message);
  }

  /** Notes a doubt that the user can settle. The case keeps it without that advice. */
  void doubt(String topic, String message, Setter setter) {
    notices.add(
        new Notice(topic, message).advising("If you know the value, give it with %s.", setter));
    doubts.add(message);
  }
}
