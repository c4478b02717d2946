package org.lazycfr.internal.run;

import com.google.common.base.Suppliers;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetNames;

/**
 * The compiled game that a run's solver and plugins are given. Growing form changes it in each
 * phase.
 */
@Singleton
final class CurrentGame implements InfosetNames {
  private final GameForm game;
  private Optional<CompiledGame> compiled;
  private Supplier<InfosetNames> names;
  private UnaryOperator<RegretMinimizer.Rule> wrapper = UnaryOperator.identity();

  @Inject
  CurrentGame(GameForm game) {
    this.game = game;
    compiled = game.compiled();
    names = Suppliers.memoize(() -> game.names().orElseThrow());
  }

  void replace(
      CompiledGame other,
      InfosetNames otherNames,
      UnaryOperator<RegretMinimizer.Rule> otherWrapper) {
    compiled = Optional.of(other);
    names = () -> otherNames;
    wrapper = otherWrapper;
  }

  /** Solvers ask in every round, so this must not allocate. */
  CompiledGame compiled() {
    if (compiled.isEmpty()) {
      throw new BadInputException(
          "there is no CompiledGame"
              + game.form().qualifier()
              + ". Add --form histories, or 'form: histories' in a suite.");
    }
    return compiled.get();
  }

  @Override
  public String key(int player, int infoset) {
    return names.get().key(player, infoset);
  }

  @Override
  public String label(int player, int infoset, int action) {
    return names.get().label(player, infoset, action);
  }

  /** An infoset by its key or, in range form, by its number. */
  String describe(int player, int infoset) {
    return "infoset %s of player %s"
        .formatted(compiled.isPresent() ? "'" + key(player, infoset) + "'" : infoset, player);
  }

  PublicTree tree() {
    return game.publicTree()
        .orElseThrow(() -> new BadInputException("there is a PublicTree only in range form"));
  }

  RegretMinimizer.Rule wrap(RegretMinimizer.Rule rule) {
    return wrapper.apply(rule);
  }
}
