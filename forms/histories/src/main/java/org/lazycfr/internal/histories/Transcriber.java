package org.lazycfr.internal.histories;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.State;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.histories.Transcript.Subtrees;

/**
 * Walks a game on several threads, and hands its {@link Transcript}s to one reader in the order of
 * a single depth-first walk. Each step reads those that are ready, and meanwhile writes the nearest
 * of the missing ones.
 */
final class Transcriber {
  /** Transcripts differ in length, so a thread should have several. */
  private static final int PIECES_PER_THREAD = 16;

  /** One reader cannot keep up with more, and each holds memory. */
  private static final int MOST_PIECES = 64;

  /** A part of the game, in a list of all that has not been read yet. */
  private static final class Piece {
    final Subtrees work;
    @Nullable Transcript transcript;
    @Nullable Piece next;

    Piece(Subtrees work, @Nullable Piece next) {
      this.work = work;
      this.next = next;
    }
  }

  private final String name;
  private final Consumer<Transcript> reader;
  private final Deque<Transcript> spare = new ArrayDeque<>();
  private @Nullable Piece first;

  /** Hands the root's transcript to the reader. */
  Transcriber(String name, State root, Consumer<Transcript> reader) {
    this.name = name;
    this.reader = reader;
    Transcript ofRoot = new Transcript(name);
    first = linked(ofRoot.write(root), null);
    reader.accept(ofRoot);
  }

  boolean isDone() {
    return first == null;
  }

  void step(Workers workers) {
    List<Transcript> ready = new ArrayList<>();
    for (; first != null && first.transcript != null; first = first.next) {
      ready.add(first.transcript);
    }
    int most =
        workers.count() == 1 ? 1 : Math.min(MOST_PIECES, PIECES_PER_THREAD * workers.count());
    List<Runnable> tasks = new ArrayList<>(List.of(() -> ready.forEach(reader)));
    for (Piece piece = first; piece != null && tasks.size() <= most; piece = piece.next) {
      if (piece.transcript == null) {
        tasks.add(writing(piece));
      }
    }
    workers.run(tasks.size(), (task, worker) -> tasks.get(task).run());
    ready.forEach(spare::push);
  }

  private Runnable writing(Piece piece) {
    Transcript transcript = spare.isEmpty() ? new Transcript(name) : spare.pop();
    piece.transcript = transcript;
    return () -> piece.next = linked(transcript.write(piece.work), piece.next);
  }

  private static @Nullable Piece linked(List<Subtrees> parts, @Nullable Piece after) {
    Piece head = after;
    for (int i = parts.size() - 1; i >= 0; i--) {
      head = new Piece(parts.get(i), head);
    }
    return head;
  }
}
