package dev.mcptt.xml.cli;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import java.util.List;
import java.util.function.Function;

/** Lets tests of other packages use the round trip of {@code check}. */
public final class RoundTrips {
  private RoundTrips() {}

  public static List<Finding> differences(byte[] body) {
    return differences(body, Samples.XML::encode);
  }

  public static List<Finding> differences(byte[] body, Function<Body, byte[]> encoder) {
    return new Examiner(Samples.XML, null, encoder)
        .examine(Unit.ofBody("test", body)).verdicts().get(0).findings().stream()
            .filter(finding -> finding.code().equals("xml.round-trip"))
            .toList();
  }
}
