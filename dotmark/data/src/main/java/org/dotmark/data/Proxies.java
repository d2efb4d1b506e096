package org.dotmark.data;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads http_proxy, https_proxy and no_proxy, which clusters set and the JDK ignores. */
final class Proxies {
  private static final Pattern PROXY =
      Pattern.compile("(?:http://)?(?:[^@/]*@)?([\\w.-]+)(?::(\\d{1,5}))?/?");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.[\\d.]+|\\[::1]");

  private Proxies() {}

  /** Returns the proxy for an address, or nothing to leave the choice to the JDK. */
  static Optional<Proxy> forAddress(URI address, Map<String, String> environment) {
    String host = address.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        Arrays.stream(variable(environment, "no_proxy").split("[, ]+", -1))
            .map(name -> name.replaceFirst("^\\*?\\.", "").toLowerCase(Locale.ROOT))
            .anyMatch(name -> name.equals("*") || host.equals(name) || host.endsWith("." + name));
    Matcher proxy = PROXY.matcher(variable(environment, address.getScheme() + "_proxy"));
    if (exempt || LOOPBACK.matcher(host).matches() || !proxy.matches()) {
      return Optional.empty();
    }
    int port = proxy.group(2) == null ? 80 : Integer.parseInt(proxy.group(2));
    return port > 0xffff
        ? Optional.empty()
        : Optional.of(
            new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.group(1), port)));
  }

  private static String variable(Map<String, String> environment, String name) {
    return environment.getOrDefault(
        name.toLowerCase(Locale.ROOT), environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }
}
