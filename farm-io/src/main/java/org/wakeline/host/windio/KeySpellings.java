package org.wakeline.host.windio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Node;

/**
 * Gives a windIO key its spelling where it can mean only one that is absent: it differs in letter
 * case, punctuation, number or an American z alone.
 */
public final class KeySpellings {
  /** The mappings that are looked into, by their keys. */
  private static final Map<String, WindIoSection> INSIDE =
      Map.of(
          "site", WindIoSection.SITE,
          "boundaries", WindIoSection.AREAS,
          "exclusions", WindIoSection.AREAS,
          "wind_farm", WindIoSection.FARM,
          "layouts", WindIoSection.LAYOUT,
          "performance", WindIoSection.PERFORMANCE);

  private KeySpellings() {}

  /** Returns a mapping or a list of them, which is the same node if nothing is mended. */
  public static Node mended(Node node, WindIoSection section, Consumer<Notice> notices) {
    if (node.isList() && node.items().stream().limit(1).anyMatch(Node::isMap)) {
      List<Node> items = node.items().stream().map(item -> mended(item, section, notices)).toList();
      return items.equals(node.items()) ? node : node.withItems(items);
    }
    if (!node.isMap()) {
      return node;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (written, value) -> {
              String key =
                  section.readKeys().stream()
                      .filter(
                          known ->
                              !node.entries().containsKey(known)
                                  && !entries.containsKey(known)
                                  && stem(known).equals(stem(written)))
                      .findFirst()
                      .orElse(written);
              if (!key.equals(written)) {
                notices.accept(
                    node.notice(
                        "has the key %s, which is read as %s."
                            .formatted(Numbers.quote(written), key)));
              }
              WindIoSection inner = INSIDE.get(key);
              entries.put(key, inner == null ? value : mended(value, inner, notices));
            });
    return entries.equals(node.entries()) ? node : node.withEntries(entries);
  }

  private static String stem(String key) {
    return Column.key(key)
        .replace("ization", "isation")
        .replaceFirst("ies$", "y")
        .replaceFirst("s$", "");
  }
}
