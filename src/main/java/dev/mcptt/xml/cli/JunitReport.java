package dev.mcptt.xml.cli;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Collects one test case for each body, as the JUnit XML that build servers read. */
final class JunitReport {
  private record Case(String name, String kind, @Nullable Finding failure, String findings) {}

  private final boolean lenient;
  private final List<Case> cases = new ArrayList<>();

  JunitReport(boolean lenient) {
    this.lenient = lenient;
  }

  void add(Verdict verdict) {
    BodyKind kind = verdict.kind();
    cases.add(
        new Case(
            Words.printable(verdict.origin().title()),
            kind == null ? "unknown" : kind.id(),
            verdict.failure(lenient).orElse(null),
            verdict.findings().stream()
                .map(finding -> Words.printable(verdict.format(finding)))
                .collect(Collectors.joining("\n"))));
  }

  void writeTo(Console console) throws IOException {
    try {
      XMLStreamWriter out = new WstxOutputFactory().createXMLStreamWriter(console.out, "UTF-8");
      out.writeStartDocument("UTF-8", "1.0");
      out.writeCharacters("\n");
      out.writeStartElement("testsuite");
      out.writeAttribute("name", "mcptt-xml check");
      out.writeAttribute("tests", Integer.toString(cases.size()));
      out.writeAttribute(
          "failures", Long.toString(cases.stream().filter(one -> one.failure != null).count()));
      out.writeAttribute("errors", "0");
      for (Case one : cases) {
        write(one, out);
      }
      out.writeCharacters("\n");
      out.writeEndElement();
      out.writeCharacters("\n");
      out.flush();
    } catch (XMLStreamException broken) {
      throw new IOException("cannot write the report", broken);
    }
  }

  private static void write(Case one, XMLStreamWriter out) throws XMLStreamException {
    out.writeCharacters("\n  ");
    out.writeStartElement("testcase");
    out.writeAttribute("classname", one.kind);
    out.writeAttribute("name", one.name);
    if (!one.findings.isEmpty()) {
      out.writeStartElement(one.failure == null ? "system-out" : "failure");
      if (one.failure != null) {
        out.writeAttribute("type", one.failure.code());
        out.writeAttribute("message", Words.printable(one.failure.message()));
      }
      out.writeCharacters(one.findings);
      out.writeEndElement();
    }
    out.writeEndElement();
  }
}
