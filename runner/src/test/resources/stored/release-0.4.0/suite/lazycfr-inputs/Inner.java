import org.lazycfr.api.*;

public class Inner implements SegmentationPolicy {
  public String name() { return "inner"; }
  public String description() { return "A sample's rule"; }
  public Rule create(Arguments arguments) { return infoset -> infoset.waitingMass() >= 0.2; }
}
