package org.wakeline.host.cli;

import java.util.Optional;
import org.wakeline.host.report.ModelCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the providers. */
@Command(name = "models", description = "List the models, with their parameters and citations.")
final class ModelsCommand implements Runnable {

  @Mixin private PluginOptions plugins;
  @Mixin private Console console;

  @Override
  public void run() {
    ModelCatalogue catalogue = new ModelCatalogue(plugins.discover(console));
    console.finish(catalogue.json(), catalogue::print, Optional.empty());
  }
}
