package dev.mcptt.xml;

import dev.mcptt.xml.body.BodyKind;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small SIP messages for the tests on procedures and calls. */
public final class Requests {
  public static final String SDP = "v=0\r\n";
  public static final String CLIENT =
      "mcptt-client-id=urn:uuid:5f0c2e1a-7b34-4d86-9a51-0c7e3d2b8f47";
  public static final String REPORT =
      "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'><Report ReportType='Emergency'><CurrentLocation/></Report></location-info>";
  private static final List<String> WRAPPED =
      List.of(
          "mcptt-access-token",
          "mcptt-request-uri",
          "mcptt-calling-user-id",
          "mcptt-calling-group-id",
          "emergency-ind",
          "alert-ind",
          "imminentperil-ind",
          "mcptt-client-id",
          "alert-ind-rcvd");

  private Requests() {}

  /** An mcptt-info body from NAME=VALUE with spaces between them. The value ? is a ciphertext. */
  public static String info(String values) {
    StringBuilder params = new StringBuilder();
    for (String pair : values.isBlank() ? new String[0] : values.strip().split(" +", -1)) {
      String name = pair.split("=", 2)[0];
      String value = pair.split("=", 2)[1];
      String wrapper =
          value.matches("true|false")
              ? "mcpttBoolean"
              : value.startsWith("sip:") ? "mcpttURI" : "mcpttString";
      if (value.equals("?")) {
        params.append(
            "<%1$s type='Encrypted'><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'><CipherData><CipherValue>AAAA</CipherValue></CipherData></EncryptedData></%1$s>"
                .formatted(name));
      } else {
        params.append(
            WRAPPED.contains(name)
                ? Samples.wrapped(name, wrapper, value)
                : "<%1$s>%2$s</%1$s>".formatted(name, value));
      }
    }
    return Samples.infoXml(params.toString());
  }

  public static String list(String... uris) {
    return "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list>"
        + Stream.of(uris)
            .map(uri -> "<entry uri='" + uri.replace("&", "&amp;") + "'/>")
            .collect(Collectors.joining())
        + "</list></resource-lists>";
  }

  /** Each body gets the media type of its root. Headers have | between them. */
  public static String message(String methodOrStatus, String headers, String... bodies) {
    StringBuilder content = new StringBuilder();
    for (String body : bodies) {
      String type =
          Stream.of(BodyKind.values())
              .filter(
                  kind ->
                      body.contains("<" + kind.rootElement() + " xmlns='" + kind.namespace())
                          || body.contains(
                              "<" + kind.rootElement() + " xmlns=\"" + kind.namespace()))
              .map(BodyKind::mediaType)
              .findFirst()
              .orElse("application/sdp");
      content.append("--b\r\nContent-Type: ").append(type).append("\r\n");
      content.append(
          type.contains("lists")
              ? "Content-Disposition: recipient-list\r\nContent-ID: <list@a>\r\n"
              : "");
      content.append("\r\n").append(body).append("\r\n");
    }
    content.append(bodies.length == 0 ? "" : "--b--\r\n");
    return (methodOrStatus.matches("\\d.*")
            ? "SIP/2.0 " + methodOrStatus
            : methodOrStatus + " sip:as@fire.example SIP/2.0")
        + "\r\n"
        + (headers.isEmpty() ? "" : headers.replace("|", "\r\n") + "\r\n")
        + (bodies.length == 0 ? "" : "Content-Type: multipart/mixed;boundary=b\r\n")
        + "Content-Length: "
        + content.length()
        + "\r\n\r\n"
        + content;
  }
}
