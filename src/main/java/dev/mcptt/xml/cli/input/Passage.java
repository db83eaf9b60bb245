package dev.mcptt.xml.cli.input;

/**
 * When and between whom something was seen. What the input does not tell is 0 or empty.
 *
 * @param time ISO 8601 where the input has a whole date, else as the log wrote it
 * @param source an address, with its port where known
 */
public record Passage(long frame, String time, String source, String destination) {
  public static final Passage NONE = new Passage(0, "", "", "");

  /** The address of an endpoint, without brackets and port. */
  public static String host(String endpoint) {
    int colon = endpoint.indexOf(':');
    if (endpoint.startsWith("[") && endpoint.indexOf(']') > 0) {
      return endpoint.substring(1, endpoint.indexOf(']'));
    }
    return colon >= 0 && colon == endpoint.lastIndexOf(':')
        ? endpoint.substring(0, colon)
        : endpoint;
  }

  public boolean isAddressed() {
    return !source.isEmpty() || !destination.isEmpty();
  }

  public static String endpoint(String host, String port) {
    return port.isEmpty() ? host : (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
