package org.lazycfr.internal.formula;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.yaml.Yaml;

/**
 * A policy that asks a function of another language, which reads the infoset under the formulas'
 * names.
 */
public record CallbackPolicy(String name, Question question) implements SegmentationPolicy {
  /** Makes the rule keep all that a formula could read. */
  private static final String READS_ALL = "sum(rounds_since_open + rounds_since_played)";

  /** Whether the infoset is due or, if the action is not -1, whether that is open. */
  @FunctionalInterface
  public interface Question {
    boolean ask(Candidate infoset, int action, Asking rule);
  }

  @Override
  public String description() {
    return "A function of the caller's";
  }

  @Override
  public boolean usesSeed() {
    return true;
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Asking(
        new RuleDefinition(Yaml.Mapping.of(name, Map.of("policy", name, "due", READS_ALL))),
        question);
  }

  /** The rule, which has what a {@link Candidate} lacks. */
  public static final class Asking extends PolicyRule {
    private final Question question;

    private Asking(RuleDefinition definition, Question question) {
      super(new Parts(definition, List.of(), DoubleList.of()));
      this.question = question;
    }

    /** The caller's function may keep state. */
    @Override
    public boolean allowsThreads() {
      return false;
    }

    public double roundsSince(boolean open, Candidate infoset, int action) {
      return open ? roundsSinceOpen(infoset, action) : roundsSincePlayed(infoset, action);
    }

    @Override
    double dueFormula(Candidate infoset, int ignored) {
      return openFormula(infoset, -1);
    }

    @Override
    double openFormula(Candidate infoset, int action) {
      return question.ask(infoset, action, this) ? 1 : 0;
    }
  }
}
