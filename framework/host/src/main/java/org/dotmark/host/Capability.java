package org.dotmark.host;

/**
 * How far this machine has one thing that runs need, such as a means to confine workers.
 *
 * @param detail what provides it, or why nothing does
 * @param remedy what would improve it, as a command where there is one; else empty
 */
public record Capability(String name, Level level, String detail, String remedy) {
  /** PARTIAL stands for what works, but by weaker means than a machine can have. */
  public enum Level {
    FULL,
    PARTIAL,
    MISSING
  }

  public static Capability full(String name, String detail) {
    return new Capability(name, Level.FULL, detail, "");
  }

  public static Capability partial(String name, String detail, String remedy) {
    return new Capability(name, Level.PARTIAL, detail, remedy);
  }

  public static Capability missing(String name, String reason, String remedy) {
    return new Capability(name, Level.MISSING, reason, remedy);
  }

  public boolean holds() {
    return level != Level.MISSING;
  }
}
