package org.lazycfr.internal.efg;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;
import org.lazycfr.api.TextFiles;

/** Any two-player constant-sum game in Gambit's extensive-form format. */
@AutoService(Game.class)
public final class EfgGame implements Game {
  private static final Parameter<Path> PATH = Parameter.file("path", "the file to read");

  @Override
  public String name() {
    return "efg";
  }

  @Override
  public String description() {
    return "A Gambit file; any path that ends in .efg is short for it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PATH);
  }

  @Override
  public Optional<Map<String, String>> recognize(String shortForm) {
    return shortForm.toLowerCase(Locale.ROOT).endsWith(".efg")
        ? Optional.of(Map.of(PATH.name(), shortForm))
        : Optional.empty();
  }

  @Override
  public State root(Arguments arguments) {
    Path file = arguments.get(PATH);
    try (InputStream bytes = Files.newInputStream(file)) {
      return new EfgParser(new Lexer(file.toString(), TextFiles.decode(bytes))).parse().root();
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }
}
