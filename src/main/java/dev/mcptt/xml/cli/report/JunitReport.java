package dev.mcptt.xml.cli.report;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.Spool;
import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Sealed;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one test case for each verdict, as the JUnit XML that build servers read. */
public final class JunitReport implements Report {
  private static final int NAME_BITS = 1 << 23;

  private final Console console;
  private final boolean lenient;
  // The counts stand before the cases.
  private final Spool cases = new Spool();
  private final XMLStreamWriter out;
  private final BitSet hashesOfNames = new BitSet();
  private long number;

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
    out.writeAttribute("name", uniqueName(verdict));
    Sealed sealed = verdict.sealed();
    if (!verdict.findings().isEmpty() || sealed.isAny()) {
      out.writeStartElement(failure == null ? "system-out" : "failure");
      if (failure != null) {

        out.writeAttribute("type", failure.code());
        out.writeAttribute("message", Words.printable(failure.message()));
      }
      out.writeCharacters(
          Stream.concat(
                  verdict.findings().stream().map(finding -> describe(verdict, finding)),
                  Stream.of(Sealed.words(sealed.signatures() ? 1 : 0, sealed.values())))
              .filter(line -> !line.isEmpty())
              .collect(Collectors.joining("\n")));
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  /** A build server shows only one of two cases with one name. */
  private String uniqueName(Verdict verdict) {
    String name = Words.printable(verdict.origin().title());
    int hash = Math.floorMod(name.hashCode(), NAME_BITS);
    boolean mayBeTaken = hashesOfNames.get(hash);
    hashesOfNames.set(hash);
    number++;
    return mayBeTaken ? name + " (case " + number + ")" : name;
  }

  private static String describe(Verdict verdict, Finding finding) {
    Ruling ruling = verdict.ruling(finding);
    return Words.printable(
        verdict.format(finding)
            + (ruling.isRepeat()
                ? " (repeats " + ruling.place() + ", from " + ruling.author() + ")"
                : ""));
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
