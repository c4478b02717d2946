package org.lazycfr.internal.holdem;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;

/**
 * Any poker game of two players in a file of the Annual Computer Poker Competition, which is known
 * by its content.
 */
@AutoService(Game.class)
public final class Acpc extends DealtPoker {
  private static final Parameter<Path> PATH = Parameter.file("path", "the file to read");

  @Override
  public String name() {
    return "acpc";
  }

  @Override
  public String description() {
    return "Poker from the deal, in the ACPC's GAMEDEF format; its path alone is short for it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Stream.of(PATH), BettingRules.OPTIONAL_PARAMETERS.stream()).toList();
  }

  @Override
  public Optional<Map<String, String>> recognize(String shortForm) {
    return GameDefFile.isOne(shortForm)
        ? Optional.of(Map.of(PATH.name(), shortForm))
        : Optional.empty();
  }

  @Override
  public String adviceOnShrinking() {
    return AcpcBetting.ADVICE_ON_SIZES
        + " Fewer rounds, ranks or raises, or smaller stacks, would also shrink the tree.";
  }

  @Override
  GameDef rules(Arguments arguments) {
    return GameDefFile.read(arguments.get(PATH), arguments::warn);
  }

  @Override
  Optional<BettingRules> sizes(GameDef rules, Arguments arguments) {
    return BettingRules.ifGiven(rules, arguments);
  }
}
