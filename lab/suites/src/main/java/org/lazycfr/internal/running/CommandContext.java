package org.lazycfr.internal.running;

import java.util.Set;
import org.lazycfr.internal.console.CompiledGames;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;

/**
 * What every command works with: its console, Ctrl-C, and the games that it has compiled.
 *
 * @param formats those in which reports draw their figures
 */
public record CommandContext(
    Console console, Interruption interruption, CompiledGames games, Set<FigureFormat> formats) {
  public CommandContext(Console console, Interruption interruption, Set<FigureFormat> formats) {
    this(console, interruption, new CompiledGames(console, interruption), formats);
  }
}
