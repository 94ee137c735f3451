package org.wakeline.host.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** Prints the completion script for Bash and Zsh, which the build puts into the zip. */
public final class Completion {

  private Completion() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Wakeline());
    Wakeline.COMMANDS.forEach(line::addSubcommand);
    System.out.print(AutoComplete.bash("wakeline", line));
  }
}
