package org.wakeline.du.shipped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wakeline.api.Models;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeModel;
import org.wakeline.tabulation.FieldKind;
import org.wakeline.tabulation.ProductTable;
import org.wakeline.tabulation.Tabulator;
import org.wakeline.tabulation.Tasks;

/**
 * The tabulated forms of the models with default parameters. Each takes seconds to make, so the
 * build puts them into the jar.
 */
public enum ShippedTable {
  SUPER_GAUSSIAN(FieldKind.DEFICIT, "super-gaussian"),
  BASTANKHAH_DU(FieldKind.TKE, "bastankhah-du"),
  COUPLED_DEFICIT(FieldKind.DEFICIT, "coupled"),
  COUPLED_TKE(FieldKind.TKE, "coupled");

  private static final Map<ShippedTable, SeparatedWake> LOADED = new ConcurrentHashMap<>();

  private final FieldKind kind;
  private final String id;

  ShippedTable(FieldKind kind, String id) {
    this.kind = kind;
    this.id = id;
  }

  /** Writes every table under a folder of classes. The build runs it. */
  public static void main(String[] arguments) throws IOException {
    Models models = Models.discover(Objects.requireNonNull(ShippedTable.class.getClassLoader()));
    Path folder = Path.of(arguments[0], ShippedTable.class.getPackageName().split("\\.", -1));
    // All models are built first, so that the two coupled ones share their marches.
    List<WakeModel> built =
        Stream.of(values())
            .<WakeModel>map(
                table ->
                    table.kind == FieldKind.DEFICIT
                        ? models.deficit(table.id, Map.of())
                        : models.addedTurbulence(table.id, Map.of()))
            .toList();
    for (int i = 0; i < built.size(); i++) {
      ShippedTable table = values()[i];
      Files.write(folder.resolve(table.fileName()), table.make(built.get(i)).toBytes());
    }
  }

  /**
   * Returns the table of a model that has the default parameters. After a build that left it out,
   * it is made from that model.
   */
  public SeparatedWake of(WakeModel model) {
    return LOADED.computeIfAbsent(this, table -> load(model));
  }

  private SeparatedWake load(WakeModel model) {
    try (InputStream file = ShippedTable.class.getResourceAsStream(fileName())) {
      return file == null ? make(model) : ProductTable.of(kind, file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ProductTable make(WakeModel model) {

    return new Tabulator(model, kind, Tasks.ON_ALL_CORES).finely();
  }

  private String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".bin";
  }
}
