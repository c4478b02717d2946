package org.lazycfr.internal.cli;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.results.FailureText;
import org.lazycfr.internal.typed.Names;
import picocli.CommandLine;

/** The program's entry point. Exit codes: 0 done, 2 bad input, 1 anything else. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Generating classes would make Guice slower to start, for a graph that is built only once.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Interruption interruption = new Interruption();
    interruption.listenForSignals();
    int code = run(args, Console.ofProcess(), interruption, EnumSet.allOf(FigureFormat.class));
    interruption.finished(code);
    System.exit(code);
  }

  /** Runs a command without ending the process. */
  public static int run(
      String[] args, Console console, Interruption interruption, Set<FigureFormat> formats) {
    CommandLine commands =
        new CommandLine(new RootCommand(console, interruption, formats))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> misuse(e, console))
            .setExecutionExceptionHandler((e, command, parsed) -> fail(e, console));
    int code;
    try {
      code = commands.execute(args);
    } catch (Error e) {
      code = fail(e, console);
    }
    if (console.out().checkError()) {
      console.say("lazycfr: cannot write to standard output");
      return FAILED;
    }
    return code;
  }

  private static int misuse(CommandLine.ParameterException e, Console console) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        List<String> options =
            command.options().stream().map(CommandLine.Model.OptionSpec::longestName).toList();
        message = Names.unknown("option", word.replaceFirst("=.*", ""), options).getMessage();
      } else if (command.parent() == null) {
        message = Names.unknown("command", word, command.subcommands().keySet()).getMessage();
      } else {
        message = "unexpected argument '" + word + "'";
      }
    }

    console.say("lazycfr: " + message + "\nSee '" + command.qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int fail(Throwable failure, Console console) {
    Optional<String> message = FailureText.expected(failure);
    if (message.isEmpty()) {
      console.say(
          "lazycfr: internal error. Please report it, with this trace:\n"
              + Throwables.getStackTraceAsString(failure));
      return FAILED;
    }
    console.say("lazycfr: " + message.get());
    return failure instanceof UncheckedIOException ? FAILED : BAD_INPUT;
  }
}
