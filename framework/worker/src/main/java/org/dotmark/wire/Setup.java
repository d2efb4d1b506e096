package org.dotmark.wire;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The host's first request: which solver to load, and with what. */
public record Setup(
    String jar, String className, Map<String, String> parameters, long memoryBytes) {

  public void write(Link link) {
    int bytes = Fields.maxBytes(jar) + Fields.maxBytes(className) + Long.BYTES + Integer.BYTES;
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
    out.putLong(memoryBytes);
  }

  public static Setup read(ByteBuffer in) throws MalformedException {
    String jar = Fields.text(in);
    String className = Fields.text(in);
    Map<String, String> parameters = new HashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      parameters.put(Fields.text(in), Fields.text(in));
    }
    return new Setup(jar, className, parameters, in.getLong());
  }
}
