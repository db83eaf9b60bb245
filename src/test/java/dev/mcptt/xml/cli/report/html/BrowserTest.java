package dev.mcptt.xml.cli.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import dev.mcptt.xml.cli.Run;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in Chromium, in the frame of a page that uses it and posts what it saw. */
class BrowserTest {
  @TempDir Path folder;

  private final List<String> requests = new CopyOnWriteArrayList<>();

  @Test
  void linksWorkNothingIsRequestedAndMarkupIsText() throws Exception {
    // CI sets the variable, so that there a missing browser fails and does not skip.
    assumeTrue(
        System.getenv("REQUIRE_CHROMIUM") != null
            || Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(dir -> Files.isExecutable(Path.of(dir, "chromium"))));
    String name = "</code><img src=name onerror=alert(1)>";
    String callId = "'\"></title><script src=call></script>";
    Path trace = folder.resolve("<img src=file>&amp;.log");
    Files.writeString(
        trace,
        Files.readString(HtmlReportTest.EXAMPLE)
            .replace("Engine 7", name)
            .replace("call-88@192.0.2.7", callId));

    JsonObject seen = open(Run.of("check", "--format=html", trace).out());

    assertTrue(seen.get("links").getAsInt() > 15, seen.toString());
    assertEquals("[]", seen.get("brokenLinks").toString());
    assertEquals("[]", seen.get("activeElements").toString());
    assertEquals("[]", seen.get("resources").toString());
    assertTrue(seen.get("styled").getAsBoolean(), "the policy lets the style sheet through");
    assertEquals(0, seen.get("overflowOnPhone").getAsInt());
    assertEquals("img-src", seen.get("blocked").getAsString());
    assertEquals(List.of("/", "/report", "/allowed", "/seen"), requests);
    String text = seen.get("text").getAsString();
    for (String markup : List.of(name, "Call " + callId, trace.toString())) {
      assertTrue(text.contains(markup), markup);
    }
  }

  private JsonObject open(String report) throws Exception {
    Map<String, String> pages =
        Map.of(
            "/", Files.readString(Path.of("src/test/resources/visitor.html")), "/report", report);
    CompletableFuture<String> seen = new CompletableFuture<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          String posted = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(pages.getOrDefault(path, "").getBytes(UTF_8));
          exchange.close();
          if (path.equals("/seen")) {
            seen.complete(posted);
          }
        });
    server.start();
    try {
      Process browser = chromium("http://127.0.0.1:" + server.getAddress().getPort() + "/");
      try {
        return JsonParser.parseString(seen.get(2, TimeUnit.MINUTES)).getAsJsonObject();
      } finally {
        browser.descendants().forEach(ProcessHandle::destroyForcibly);
        browser.destroyForcibly().waitFor();
      }
    } finally {
      server.stop(0);
    }
  }

  private Process chromium(String address) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                // Not in the test's folder, whose removal could race with the browser's end.
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "chromium"),
                address));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(new File("target/chromium.log"))
        .start();
  }
}
