package dev.mcptt.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the classes that a first call loads, which is where its time goes. */
class WarmUpTest {
  @TempDir Path folder;

  /** Prints how many classes the first INVITE loads. */
  static final class FirstInvite {
    public static void main(String[] args) throws Exception {
      byte[] content = Files.readAllBytes(Path.of(args[2]));
      ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
      if (Boolean.parseBoolean(args[0])) {
        McpttXml.create().warmUp();
        Protection.warmUp();
      }
      long before = classes.getTotalLoadedClassCount();
      Protection hop = Protection.of(Xpk.of(new byte[16], 7), "sip:engine-7@fire.example");
      SipBody clear = hop.unprotect(SipBody.parse(args[1], content));
      McpttInfo info = clear.find(McpttInfo.class).orElseThrow().body();
      if (!info.isEmergency()
          || !clear.codec().validate(info).isEmpty()
          || clear.find(LocationInfo.class).orElseThrow().body().position().isEmpty()
          || hop.protect(clear).parts().size() != 4) {
        throw new AssertionError(clear);
      }
      System.out.println(classes.getTotalLoadedClassCount() - before);
    }
  }

  @Test
  void theFirstProtectedInviteFindsItsClassesLoaded() throws Exception {
    SipBody sent =
        Protection.of(Xpk.of(new byte[16], 7), "sip:engine-7@fire.example")
            .protect(Fixtures.named("emergency-invite").message().body());
    String file = Files.write(folder.resolve("invite"), sent.content()).toString();
    int cold =
        Integer.parseInt(
            FreshJvm.run(List.of(), FirstInvite.class, "false", sent.contentType(), file));
    int warm =
        Integer.parseInt(
            FreshJvm.run(List.of(), FirstInvite.class, "true", sent.contentType(), file));
    assertTrue(warm * 100 < cold, warm + " classes after warming up, " + cold + " without");
  }

  /** Warms up for one kind, or for all and then reads each fixture. */
  static final class Kinds {
    public static void main(String[] args) {
      if (args.length == 1) {
        McpttXml.create().warmUp(BodyKind.valueOf(args[0]));
        return;
      }
      McpttXml xml = McpttXml.create().warmUp();
      System.out.println("WARM");
      for (Fixture fixture : Fixtures.all()) {
        if (fixture.kind().isPresent() && xml.validate(fixture.bytes()).isEmpty()) {
          xml.encode(xml.decode(fixture.bytes()).body());
        }
      }
    }
  }

  private static Set<String> boundPackages(String loaded) {
    return Pattern.compile(" dev\\.mcptt\\.xml\\.bind\\.([a-z]+)\\.")
        .matcher(loaded)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void warmsTheKindsThatAreNamedAndNoOthers() throws Exception {
    String loaded = FreshJvm.run(List.of("-verbose:class"), Kinds.class, "FLOOR_REQUEST");
    assertEquals(Set.of("floor"), boundPackages(loaded));
    assertTrue(loaded.contains("ValidatorHandlerImpl") && loaded.contains("TreeWriter"));
  }

  @Test
  void leavesNoKindToLoad() throws Exception {
    String loaded = FreshJvm.run(List.of("-verbose:class"), Kinds.class);
    assertEquals(Set.of(), boundPackages(loaded.substring(loaded.indexOf("WARM"))));
  }

  @Test
  void noSettingRefusesIt() {
    McpttXml tight =
        McpttXml.builder()
            .strict(true)
            .release(17)
            .bareValues(true)
            .limit(Limit.BYTES, 10)
            .limit(Limit.DEPTH, 1)
            .build();
    assertSame(tight, tight.warmUp());
  }
}
