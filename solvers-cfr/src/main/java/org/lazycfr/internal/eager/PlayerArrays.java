package org.lazycfr.internal.eager;

import java.util.Arrays;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.eager.SweepOrder.Batch;

/** One player's numbers, laid out by a {@link SweepOrder}. */
final class PlayerArrays {
  private final InfosetTree tree;
  private final SweepOrder order;
  private final Storage storage;
  private final double[] records;
  private final Rows[] rows;
  private final double[] plan;
  private final double[] average;
  private final int[] historiesAfter;
  private final byte[] reached;

  /** Uniform strategies, and no plan yet. */
  PlayerArrays(InfosetTree tree, SweepOrder order, Storage storage, int[] historiesAfter) {
    this.tree = tree;
    this.order = order;
    this.storage = storage;
    this.historiesAfter = historiesAfter;
    records = new double[order.recordsLength()];
    rows =
        order
            .batches()
            .filter(Batch::wide)
            .map(batch -> Rows.withoutAverage(batch.actions(), batch.count(), storage))
            .toArray(Rows[]::new);
    plan = new double[order.slots()];
    average = new double[order.slots()];
    reached = new byte[tree.size()];
    order.batches().filter(batch -> !batch.wide()).forEach(this::makeUniform);
  }

  /** The strategy, regrets and minimizer storage of each infoset that is in no wide batch. */
  double[] records() {
    return records;
  }

  /** The strategies, regrets and minimizer storage of a wide batch. */
  Rows rows(Batch batch) {
    return rows[batch.firstRecord()];
  }

  /** By slot, the player's own reach under the current strategy. */
  double[] plan() {
    return plan;
  }

  /** By slot, the weighted sum of earlier plans. */
  double[] average() {
    return average;
  }

  /** By slot, the number of histories whose last sequence of this player it is. */
  int[] historiesAfter() {
    return historiesAfter;
  }

  /** By position, 1 where the plan leads to an infoset of a wide batch, and otherwise 0. */
  byte[] reached() {
    return reached;
  }

  void averageWeights(double[] weights) {
    Arrays.setAll(weights, sequence -> average[order.slot(sequence)]);
  }

  void currentWeights(double[] weights) {
    double[] record = newRecord();
    for (Batch batch : order.batches().toList()) {
      for (int member = 0; member < batch.count(); member++) {
        read(batch, member, record);
        int infoset = order.infosets()[batch.first() + member];
        System.arraycopy(record, 0, weights, tree.firstSequence(infoset), batch.actions());
      }
    }
  }

  void discountAverage(double factor) {
    Arrays.setAll(average, slot -> average[slot] * factor);
  }

  /** In the game's order of infosets, so that a checkpoint does not depend on the layout. */
  void transfer(Checkpoint checkpoint) {
    Batch[] batches = new Batch[tree.size()];
    int[] members = new int[tree.size()];
    for (Batch batch : order.batches().toList()) {
      for (int member = 0; member < batch.count(); member++) {
        batches[order.infosets()[batch.first() + member]] = batch;
        members[order.infosets()[batch.first() + member]] = member;
      }
    }
    double[] record = newRecord();
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      Batch batch = batches[infoset];
      read(batch, members[infoset], record);
      checkpoint.transfer(record, 0, recordLength(batch));
      write(batch, members[infoset], record);
      for (int action = 0; action < batch.actions(); action++) {
        checkpoint.transfer(average, batch.slot(members[infoset], action), 1);
      }
    }
  }

  private void makeUniform(Batch batch) {
    for (int member = 0; member < batch.count(); member++) {
      int record = recordOf(batch, member);
      Arrays.fill(records, record, record + batch.actions(), 1.0 / batch.actions());
    }
  }

  private void read(Batch batch, int member, double[] record) {
    if (batch.wide()) {
      rows(batch).read(member, record);
    } else {
      System.arraycopy(records, recordOf(batch, member), record, 0, recordLength(batch));
    }
  }

  private void write(Batch batch, int member, double[] record) {
    if (batch.wide()) {
      rows(batch).write(member, record);
    } else {
      System.arraycopy(record, 0, records, recordOf(batch, member), recordLength(batch));
    }
  }

  private int recordOf(Batch batch, int member) {
    return batch.firstRecord() + member * recordLength(batch);
  }

  private int recordLength(Batch batch) {
    return Updater.recordLength(storage, batch.actions());
  }

  private double[] newRecord() {
    return new double[Updater.recordLength(storage, tree.maxActions())];
  }
}
