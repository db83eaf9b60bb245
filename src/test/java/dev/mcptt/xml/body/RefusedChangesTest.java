package dev.mcptt.xml.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.bind.info.InfoDocument;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.regroup.Regroup;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A text is checked before anything is made or removed for it. */
class RefusedChangesTest {
  private static <T extends Body> void assertUnchanged(
      T body, Class<? extends RuntimeException> refusal, Consumer<T> change) {
    Body before = body.copy();
    assertThrows(refusal, () -> change.accept(body));
    assertEquals(before, body);
  }

  private static <T extends Body> void assertUnchanged(T body, Consumer<T> change) {
    assertUnchanged(body, IllegalArgumentException.class, change);
  }

  @Test
  void noParentIsMade() {
    assertUnchanged(McpttInfo.create(), info -> info.set(Info.REQUEST_URI, " sip:a@b"));
    assertUnchanged(McpttInfo.create(), info -> info.add(Info.MC_ORG, "\0"));
    assertUnchanged(
        McpttInfo.create(), info -> info.set(Key.of("mcptt-Params/none", ValueType.TEXT), "a"));
    assertUnchanged(
        LocationInfo.create(), body -> body.set(Key.of("Report/@ReportID", ValueType.TEXT), "\0"));
  }

  @Test
  void noOldValueIsRemoved() {
    assertUnchanged(
        Regroup.create().setAll(Regroup.USER, List.of("sip:a@b")),
        regroup -> regroup.setAll(Regroup.USER, List.of("sip:c@d", "\0")));
    assertUnchanged(
        McpttInfo.create().set(Info.MC_ORG, "old"),
        IllegalStateException.class,
        info -> info.setAll(Info.MC_ORG, List.of("one", "too many")));
  }

  @Test
  void noOtherPlaceIsCleared() {
    Key<InfoDocument, String> either =
        Key.of("mcptt-Params/mcptt-request-uri|mcptt-Params/mc-org", ValueType.TEXT);
    assertUnchanged(McpttInfo.create().set(Info.MC_ORG, "old"), info -> info.set(either, "\0"));
  }
}
