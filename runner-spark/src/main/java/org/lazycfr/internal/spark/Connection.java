package org.lazycfr.internal.spark;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.lazycfr.internal.plugin.PluginJar;

/** A Spark context with what has been sent to its executors. All of a suite's jobs share it. */
record Connection(JavaSparkContext spark, ShippedFiles shipment, Broadcast<ExecutorState> workshop)
    implements AutoCloseable {
  /** It takes the context over, and closes it if the plugins cannot be sent. */
  static Connection of(JavaSparkContext spark, List<PluginJar> plugins) {
    ShippedFiles shipment = new ShippedFiles(spark);
    try {
      return new Connection(
          spark,
          shipment,
          spark.broadcast(new ExecutorState(plugins.stream().map(shipment::send).toList())));
    } catch (RuntimeException e) {
      shipment.close();
      spark.close();
      throw e;
    }
  }

  @Override
  public void close() {
    shipment.close();
    spark.close();
  }
}
