package org.lazycfr.internal.running;

import java.util.Set;
import org.lazycfr.internal.console.CompiledGames;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;

/**
 * What a command's work needs around it.
 *
 * @param formats those in which reports draw their figures
 */
public record CommandContext(
    Console console, Interruption interruption, CompiledGames games, Set<FigureFormat> formats) {
  public CommandContext(Console console, Interruption interruption, Set<FigureFormat> formats) {
    this(console, interruption, new CompiledGames(console, interruption), formats);
  }
}
