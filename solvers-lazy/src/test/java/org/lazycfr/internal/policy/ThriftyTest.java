package org.lazycfr.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Round;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;

class ThriftyTest {
  private final Candidate infoset = mock(Candidate.class);
  private final Round round = mock(Round.class);
  private final double[] forRun = new double[2];
  private final double[] forAction = new double[3];

  /** For a game with 100 infosets on so many levels, in round 16 and with a chance mass of 0.5. */
  private SegmentationPolicy.Rule rule(int levels) {
    InfosetTree tree = mock(InfosetTree.class);
    when(tree.size()).thenReturn(50);
    when(tree.depth(49)).thenReturn(levels - 1);
    Thrifty policy = new Thrifty();
    CompiledGame game = mock(CompiledGame.class);
    when(game.infosets(anyInt())).thenReturn(tree);
    policy.game = () -> game;

    when(infoset.round()).thenReturn(16L);
    when(infoset.chanceMass()).thenReturn(0.5);
    when(infoset.ownReach()).thenReturn(1.0);
    when(infoset.storedForRun(anyInt())).then(call -> forRun[call.<Integer>getArgument(0)]);
    when(infoset.storedFor(anyInt(), anyInt()))
        .then(call -> forAction[call.<Integer>getArgument(1)]);
    doAnswer(call -> forRun[call.<Integer>getArgument(0)] = call.<Double>getArgument(1))
        .when(round)
        .storeForRun(anyInt(), anyDouble());
    doAnswer(call -> forAction[call.<Integer>getArgument(1)] = call.<Double>getArgument(2))
        .when(infoset)
        .storeFor(anyInt(), anyInt(), anyDouble());
    doAnswer(call -> forRun[call.<Integer>getArgument(0)] += call.<Long>getArgument(1))
        .when(infoset)
        .addForRun(anyInt(), anyLong());
    when(round.storedForRun(anyInt())).then(call -> forRun[call.<Integer>getArgument(0)]);
    return policy.create(Catalog.onClassPath().resolve(Kind.POLICY, "thrifty"));
  }

  /** Below an action that is not played, an infoset is due at a mass of 0.04. */
  @Test
  void anActionOpensOnceItHasGatheredEnough() {
    SegmentationPolicy.Rule rule = rule(16);
    when(infoset.waitingMass()).thenReturn(0.015);
    assertThat(List.of(rule.open(infoset, 0), rule.open(infoset, 0), rule.open(infoset, 0)))
        .containsExactly(false, false, true);
    when(infoset.round()).thenReturn(32L);
    assertThat(rule.open(infoset, 0)).as("it gathers anew").isFalse();
  }

  @ParameterizedTest
  @CsvSource({"16, 99, false", "16, 100, true", "32, 24, false", "32, 25, true"})
  void deeperTreesAreSweptSooner(int levels, int looks, boolean sweeps) {
    SegmentationPolicy.Rule rule = rule(levels);
    when(infoset.waitingMass()).thenReturn(1e-100);
    for (int look = 0; look < looks; look++) {
      assertThat(rule.due(infoset)).isFalse();
    }
    when(round.number()).thenReturn(17L);
    rule.beginRound(round);
    when(infoset.round()).thenReturn(17L);
    assertThat(List.of(rule.open(infoset, 0), rule.due(infoset))).containsOnly(sweeps);
    when(infoset.waitingMass()).thenReturn(0.0);
    assertThat(rule.due(infoset)).isFalse();
  }
}
