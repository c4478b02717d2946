package org.lazycfr.internal.cli;

import java.util.Set;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Prints the completion script for bash and zsh. The build runs it for the distribution. */
public final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    Console console = Console.ofProcess();
    console
        .out()
        .print(
            AutoComplete.bash(
                "lazycfr",
                new CommandLine(new RootCommand(console, new Interruption(), Set.of()))));
    console.out().flush();
  }
}
