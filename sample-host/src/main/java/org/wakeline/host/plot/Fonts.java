package org.wakeline.host.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * The fonts of pictures: the machine's, which know more scripts, or else those that Wakeline
 * carries.
 */
final class Fonts {

  private record Family(Font plain, Font bold) {}

  private static final String FOLDER = "net/sf/jasperreports/fonts/dejavu/";

  private static final Family OF_MACHINE =
      new Family(new Font(Font.SANS_SERIF, Font.PLAIN, 1), new Font(Font.SANS_SERIF, Font.BOLD, 1));

  private static final Optional<Family> USABLE =
      ifItDraws(() -> OF_MACHINE).or(() -> ifItDraws(Fonts::own));

  private Fonts() {}

  static boolean areAvailable() {
    return USABLE.isPresent();
  }

  static Font of(int style, int size) {
    Family family = USABLE.orElse(OF_MACHINE);
    return (style == Font.BOLD ? family.bold : family.plain).deriveFont((float) size);
  }

  private static Optional<Family> ifItDraws(Callable<Family> fonts) {
    try {
      Family family = fonts.call();
      return Optional.of(family)
          .filter(
              each ->
                  new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                          .createGraphics()
                          .getFontMetrics(each.plain.deriveFont(12f))
                          .stringWidth("x")
                      > 0);
    } catch (Exception | Error e) {
      // Without fonts Java throws all manner of things, down to a bare Error.
      return Optional.empty();
    }
  }

  /** Java opens no font until it has read a configuration, even one that names none. */
  private static Family own() throws IOException, FontFormatException {
    Path configuration = Files.createTempFile("wakeline", ".properties");
    configuration.toFile().deleteOnExit();
    Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
    System.setProperty("sun.awt.fontconfig", configuration.toString());
    return new Family(read("DejaVuSans.ttf"), read("DejaVuSans-Bold.ttf"));
  }

  private static Font read(String name) throws IOException, FontFormatException {
    try (InputStream file =
        Objects.requireNonNull(Fonts.class.getClassLoader()).getResourceAsStream(FOLDER + name)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file));
    }
  }
}
