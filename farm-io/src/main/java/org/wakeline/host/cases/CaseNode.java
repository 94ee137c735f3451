package org.wakeline.host.cases;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.wakeline.host.text.Node;

/**
 * What the YAML files of wake cases and of farm cases share.
 *
 * @param root the file's mapping
 */
public record CaseNode(Node root) {
  /** Returns the case's name, which is the file's unless it gives one. */
  public String name() {
    return root.find("name")
        .map(Node::text)
        .orElse(String.valueOf(root.file().getFileName()).replaceFirst("\\.\\w+$", ""));
  }

  /** Returns where its data come from, or nothing. */
  public String credit() {
    return root.find("source").map(Node::text).orElse("");
  }

  /** Refuses any other key, for a kind of file such as "a case". */
  public void refuseKeysBesides(String kind, String... keys) {
    for (String key : root.keysBesides(keys)) {
      throw root.entries()
          .getOrDefault(key, root)
          .error("is not a key of " + kind + ". Those are: " + String.join(", ", keys) + ".");
    }
  }

  /** Returns the file that a value names, from the folder of the case. */
  public static Path file(Node node) {
    try {
      return node.file().resolveSibling(node.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw node.error("is no file name.");
    }
  }
}
