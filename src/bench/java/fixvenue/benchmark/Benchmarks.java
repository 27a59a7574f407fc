package fixvenue.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named measures, or all of them, from the project's root. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Measure> measures = new LinkedHashMap<>();
    measures.put("start", ProcessMeasures::start);
    measures.put("throughput", ThroughputMeasures::throughput);
    measures.put("latency", LatencyMeasures::acknowledgement);
    measures.put("routed", LatencyMeasures::routed);
    measures.put("scale", ThroughputMeasures::scale);
    measures.put("shallow", ThroughputMeasures::shallowScale);
    measures.put("core", CoreMeasures::flow);
    measures.put("depth", CoreMeasures::depth);
    measures.put("held", CoreMeasures::held);
    measures.put("mass", CoreMeasures::massCancel);
    measures.put("heap", CoreMeasures::heap);
    measures.put("restart", ProcessMeasures::restart);
    measures.put("days", ProcessMeasures::days);
    measures.put("idle", ProcessMeasures::idle);
    List<String> chosen =
        args.length == 0 || args[0].equals("all")
            ? List.copyOf(measures.keySet())
            : List.of(args[0].split(","));
    if (!measures.keySet().containsAll(chosen)) {
      System.err.println("error: the measures are " + String.join(", ", measures.keySet()));
      System.exit(2);
    }
    for (String name : chosen) {
      measures.get(name).run(Integer.getInteger("rounds", 5));
    }
  }

  private interface Measure {
    void run(int rounds) throws Exception;
  }
}
