package org.lazycfr.internal.lazy;

import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Workers;

/** The lazy solver with every level shared out, in a random order and among random workers. */
record ShuffledLazySolver(long seed) implements Solver {
  static final String NAME = "shuffled";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shares out every level";
  }

  @Override
  public List<Preset> presets() {
    return List.of(Preset.of(NAME, description(), "rm").withSegmentation("always"));
  }

  @Override
  public Instance start(SolverContext context) {
    SolverContext shuffling = mock(SolverContext.class, delegatesTo(context));
    doReturn(new Shuffling(2 + (int) seed % 15, new Random(seed))).when(shuffling).workers();
    return new LazyRun(shuffling, new LevelScheduler.Sizes(0, 0, 0, 1 + (int) seed % 7));
  }

  private record Shuffling(int count, Random random) implements Workers {
    @Override
    public void run(int tasks, Job job) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, tasks).boxed().toList());
      Collections.shuffle(order, random);
      order.forEach(task -> job.run(task, random.nextInt(count)));
    }
  }
}
