import org.lazycfr.api.*;

public class Outer implements SegmentationPolicy {
  public String name() { return "outer"; }
  public String description() { return "A sample's rule"; }
  @jakarta.inject.Inject Plugins plugins;
  public Rule create(Arguments arguments) { return plugins.policy("inner"); }
}
