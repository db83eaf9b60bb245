package dev.mcptt.xml.cli.report;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.Spool;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one test case for each verdict, as the JUnit XML that build servers read. */
public final class JunitReport implements Report {
  private final Console console;
  private final boolean lenient;
  // The counts stand before the cases.
  private final Spool cases = new Spool();
  private final XMLStreamWriter out;

  public JunitReport(Console console, boolean lenient) throws IOException {
    this.console = console;
    this.lenient = lenient;
    WstxOutputFactory fragments = new WstxOutputFactory();
    fragments.getConfig().doValidateStructure(false);
    try {
      out = fragments.createXMLStreamWriter(cases, "UTF-8");
    } catch (XMLStreamException broken) {
      throw unwritable(broken);
    }
  }

  private static IOException unwritable(XMLStreamException broken) {
    return new IOException("cannot write the report", broken);
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    try {
      for (Verdict verdict : verdicts) {
        write(verdict);
      }
    } catch (XMLStreamException broken) {
      throw new UncheckedIOException(unwritable(broken));
    }
  }

  private void write(Verdict verdict) throws XMLStreamException {
    BodyKind kind = verdict.kind();
    Finding failure = verdict.failure(lenient).orElse(null);

    out.writeCharacters("\n  ");
    out.writeStartElement("testcase");
    out.writeAttribute("classname", kind == null ? "unknown" : kind.id());
    out.writeAttribute("name", Words.printable(verdict.origin().title()));
    if (!verdict.findings().isEmpty()) {
      out.writeStartElement(failure == null ? "system-out" : "failure");
      if (failure != null) {

        out.writeAttribute("type", failure.code());
        out.writeAttribute("message", Words.printable(failure.message()));
      }
      out.writeCharacters(
          verdict.findings().stream()
              .map(finding -> Words.printable(verdict.format(finding)))
              .collect(Collectors.joining("\n")));
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  @Override
  public void finish(Tally tally) throws IOException {
    try (cases) {
      out.flush();
      console.line("<?xml version='1.0' encoding='UTF-8'?>");
      console.piece(
          "<testsuite name=\"mcptt-xml check\" tests=\""
              + tally.verdicts
              + "\" failures=\""
              + tally.failedVerdicts
              + "\" errors=\"0\">");
      cases.read().transferTo(console.out);
      console.line("");
      console.line("</testsuite>");
    } catch (XMLStreamException broken) {
      throw unwritable(broken);
    }
  }
}
