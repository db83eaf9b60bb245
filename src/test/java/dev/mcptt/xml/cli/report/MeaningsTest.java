package dev.mcptt.xml.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningsTest {
  @ParameterizedTest
  @CsvSource({
    "location-configuration, </PolygonArea>, </PolygonArea><anyExt><OuterBorderWidth>35</OuterBorderWidth></anyExt>, OuterBorderWidth: 35 m",
    "periods-without-trigger-id, >20<, >21<, MinPeriod: 21 s",
    "three-bytes, <three-bytes>[0-9]+, <three-bytes>4194304, latitude: 45.00001 degrees (north)",
    "mbs-announcement, </mbs-session-mode>(\\s*<mc-service.*)?, </mbs-session-mode><mc-service-group-id>sip:g@x</mc-service-group-id>, mc-service-group-id: sip:g@x"
  })
  void showsAValueByItsHints(String fixture, String pattern, String replacement, String line) {
    byte[] body = Fixtures.named(fixture).text().replaceAll(pattern, replacement).getBytes(UTF_8);
    String shown = Run.withInput(body, "show", "-").out();
    assertTrue(shown.contains(" " + line + "\n"), shown);
  }
}
