package org.lazycfr.internal.conformance;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.PathChecker;
import org.lazycfr.internal.histories.SizeEstimator;
import org.lazycfr.internal.histories.StateWalk;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.wiring.Wiring;

/**
 * What a game must do. A range game is checked in range form, since its histories may not fit, and
 * any other that does not fit by a sample.
 */
final class GameConformance {
  /** So many take some seconds to walk. */
  private static final long MOST_HISTORIES_COUNTED = 20_000_000;

  /** The estimate of a still larger game can be more than ten times too low. */
  private static final double TRUSTED_ESTIMATE = 1e13;

  private final boolean rangeGame;
  private final boolean hasHints;
  private final Supplier<Configured<Game>> game;
  private final Supplier<GameForm> compiled;

  GameConformance(Catalog catalog, Configured<Game> unwired) {
    this.rangeGame = unwired.plugin() instanceof RangeGame;
    this.hasHints =
        Stream.of(unwired.plugin().getClass().getMethods())
            .anyMatch(
                method ->
                    List.of("payoffBounds", "fallback").contains(method.getName())
                        && !method.getDeclaringClass().equals(Game.class));
    this.game = Suppliers.memoize(() -> Wiring.game(catalog, unwired));
    this.compiled = Suppliers.memoize(this::compile);
  }

  List<Check> checks() {
    List<Check> checks =
        new ArrayList<>(
            List.of(
                new Check(
                    rangeGame ? "is a finite range game" : "is a finite game with perfect recall",
                    this::compiles),
                new Check("is the same on every walk", this::isRepeatable),
                new Check("does not overstate its size", this::hasHonestSize)));
    if (hasHints) {
      checks.add(new Check("keeps to its hints", this::hasTrueHints));
    }
    if (rangeGame) {
      checks.add(
          new Check(
              "declares no false symmetry",
              () -> Engine.compile(game.get(), Locks.NONE, Forms.COMPACT, CompileListener.LOGGED)));
    }
    return checks;
  }

  private GameForm compile() {
    return BuildLimit.forAnyStrategy(
        game.get(),
        Locks.NONE,
        form -> Engine.compile(game.get(), Locks.NONE, form, CompileListener.LOGGED));
  }

  /** A game that is built is checked in full, and any other was by its sample. */
  private void hasTrueHints() {
    NamedGame named =
        new NamedGame(game.get().shortSpec().toString(), game.get().plugin(), game.get());
    if (compiled.get() instanceof FlatGame whole) {
      PathChecker.checkHints(named.name(), named.hints(), whole);
    }
  }

  private void compiles() {
    Check.require(compiled.get().shape().maxActions() > 0, "no player ever moves");
  }

  private void isRepeatable() {
    GameForm again = compile();
    Check.require(
        again.fingerprint().equals(compiled.get().fingerprint()),
        "a second walk gives another tree: look for mutable state or unseeded randomness");
    Check.require(
        !again.isBuilt() || labelDigest(again).equals(labelDigest(compiled.get())),
        "a second walk gives other keys or labels: look for an object without a toString()");
  }

  private void hasHonestSize() {
    double claimed = game.get().plugin().historiesAtLeast(game.get());
    String claim = "historiesAtLeast gives " + claimed + ", but there are ";
    if (compiled.get().isBuilt()) {
      long actual = compiled.get().shape().histories();
      Check.require(claimed <= (double) actual, claim + actual);
      return;
    }
    State root = game.get().plugin().root(game.get());
    double estimate = SizeEstimator.estimate(root).histories();
    if (estimate < Math.min(claimed, MOST_HISTORIES_COUNTED) / 2) {
      long count = 0;
      for (StateWalk walk = new StateWalk(root);
          count < MOST_HISTORIES_COUNTED && walk.advance(); ) {
        count++;
      }
      Check.require(count >= Math.min(claimed, MOST_HISTORIES_COUNTED), claim + count);
    } else if (estimate < TRUSTED_ESTIMATE) {
      Check.require(claimed < 10 * estimate, claim + "about " + Math.round(estimate));
    }
  }

  private static String labelDigest(GameForm form) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (int player = 0; player < 2; player++) {
      form.profiles()
          .uniform()
          .forEachInfoset(
              player, infoset -> hasher.putUnencodedChars(infoset.key() + infoset.actions()));
    }
    return hasher.hash().toString();
  }
}
