package dev.mcptt.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostsTest {
  private static final String SAX_FACTORY = "javax.xml.parsers.SAXParserFactory";

  /** A host's parser, which the library must never use. */
  public static final class HostsParser extends SAXParserFactory {
    @Override
    public SAXParser newSAXParser() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void setFeature(String name, boolean value) {}

    @Override
    public boolean getFeature(String name) {
      return false;
    }
  }

  /** Starts the JDK's XML tools by one step, under a context class loader that sees nothing. */
  static final class BlindThread {
    public static void main(String[] args) {
      ClassLoader blind = new ClassLoader(null) {};
      Thread.currentThread().setContextClassLoader(blind);
      Protection hop = Fixtures.testProtection();
      SipBody sealed = Fixtures.named("emergency-invite-protected").message().body();
      int result =
          switch (args[0]) {
            case "validate" ->
                McpttXml.create().validate(Fixtures.named("emergency-call").bytes()).size();
            case "open" -> hop.unprotect(sealed).parts().size();
            default -> hop.protect(SipBody.empty().with(McpttInfo.create())).parts().size();
          };
      boolean restored = Thread.currentThread().getContextClassLoader() == blind;
      System.out.println(result + " " + restored + " " + System.getProperty(SAX_FACTORY));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "validate, 0, dev.mcptt.xml.HostsTest$HostsParser",
    "validate, 0, other.application.Parser",
    "open, 3, other.application.Parser",
    "protect, 2, other.application.Parser"
  })
  void aParserThatTheThreadCannotSeeDoesNotMatter(String step, int result, String parser)
      throws Exception {
    assertEquals(
        result + " true " + parser,
        FreshJvm.run(List.of("-D" + SAX_FACTORY + "=" + parser), BlindThread.class, step));
  }

  /** Prints why the first body cannot be made or read. */
  static final class FirstUse {
    public static void main(String[] args) {
      try {
        System.out.println(
            args[0].equals("build")
                ? McpttInfo.create()
                : McpttXml.create().decode("<mcpttinfo/>"));
      } catch (IllegalStateException refused) {
        System.out.println(refused.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "build, jakarta.xml.bind-api",
    "decode, jakarta.xml.bind-api",
    "decode, jaxb-runtime"
  })
  void aDisplacedJaxbIsExplained(String step, String displaced) throws Exception {
    String rest =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> !jar.contains(displaced))
            .collect(Collectors.joining(File.pathSeparator));
    String said = FreshJvm.run(List.of("-cp", rest), FirstUse.class, step);
    assertTrue(said.endsWith("with the classifier \"standalone\" instead"), said);
  }
}
