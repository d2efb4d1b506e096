package org.dotmark.wire;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The host's first request: which solver to load, and with what. */
public record Setup(
    String jar,
    String className,
    Map<String, String> parameters,
    long memoryBytes,
    OptionalDouble accuracy) {

  /** Asks for no particular accuracy. */
  public Setup(String jar, String className, Map<String, String> parameters, long memoryBytes) {
    this(jar, className, parameters, memoryBytes, OptionalDouble.empty());
  }

  public void write(Link link) {
    int bytes =
        Fields.maxBytes(jar)
            + Fields.maxBytes(className)
            + Long.BYTES
            + Double.BYTES
            + Integer.BYTES;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      bytes += Fields.maxBytes(parameter.getKey()) + Fields.maxBytes(parameter.getValue());
    }
    ByteBuffer out = link.compose(Kind.SETUP, bytes);
    Fields.put(out, jar);
    Fields.put(out, className);
    out.putInt(parameters.size());
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      Fields.put(out, parameter.getKey());
      Fields.put(out, parameter.getValue());
    }
    out.putLong(memoryBytes).putDouble(accuracy.orElse(Double.NaN));
  }

  public static Setup read(ByteBuffer in) throws MalformedException {
    String jar = Fields.text(in);
    String className = Fields.text(in);
    Map<String, String> parameters = new HashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      parameters.put(Fields.text(in), Fields.text(in));
    }
    long memoryBytes = in.getLong();
    double accuracy = in.getDouble();
    return new Setup(
        jar,
        className,
        parameters,
        memoryBytes,
        Double.isNaN(accuracy) ? OptionalDouble.empty() : OptionalDouble.of(accuracy));
  }
}
