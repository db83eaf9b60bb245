package dev.mcptt.xml.cli.report.html;

import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Report;
import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;

/** Prints one page that needs no script and loads nothing. j2html escapes all text in it. */
public final class HtmlReport implements Report {
  private final Console console;
  private final Examiner examiner;
  private final Summary summary;
  private final FindingIndex index = new FindingIndex();
  private final Selection selection = new Selection();
  private final Glossary glossary = new Glossary();
  private long units;

  /** The examiner must keep the bodies. */
  public HtmlReport(Console console, Examiner examiner, Tally tally) {
    this.console = console;
    this.examiner = examiner;
    this.summary = new Summary(tally);
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    Rung step = Rung.of(++units, unit, verdicts);
    summary.add(step, unit);
    Detail detail = new Detail(step, unit, verdicts, glossary);
    boolean hasNewFinding = false;
    for (Listing.Note note : detail.notes()) {
      hasNewFinding |= index.add(step, note);
    }
    if (selection.add(step, hasNewFinding, detail::render)) {
      detail.shownNotes().forEach(note -> index.link(step, note));
    }
  }

  @Override
  public void finish(Tally tally) throws IOException {
    summary.finish(console.finish(Console.FINE) == Console.TROUBLE);
    List<Call> calls = selection.finish();
    console.line("<!DOCTYPE html>");
    html(
            pageHead(),
            body(overview(calls), main(each(calls, Call::render)), glossary.render(), pageFoot()))
        .withLang("en")
        .render(FlatHtml.into(new Printer()));
    console.line("");
  }

  private DomContent pageHead() throws IOException {
    String sheet;
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      sheet = new String(in.readAllBytes(), UTF_8).replaceAll("(?s)(/\\*.*?\\*/|\\s)+", " ");
    }
    return head(
        meta().withCharset("utf-8"),
        meta()
            .attr("http-equiv", "Content-Security-Policy")
            .withContent(
                "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'sha256-"
                    + sha256(sheet)
                    + "'"),
        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
        title(summary.verdict() + ": " + summary.subject()),
        style(rawHtml(sheet)));
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }

  private DomContent overview(List<Call> calls) {
    Predicate<Level> unchecked = level -> level == Level.UNCHECKED;
    String omissions = selection.omissions();
    return each(
        iff(
            examiner.hasDecrypted(),
            notice(
                "This page holds decrypted identities.",
                "A key opened values that were sent encrypted. Give it only to those who may read them.")),
        summary.render(),
        iff(!omissions.isEmpty(), notice("This page is shortened.", omissions)),
        iff(
            index.has(unchecked.negate()),
            section(h2("Findings by code"), index.byCode(unchecked.negate()))),
        iff(
            index.has(unchecked) || summary.hasGaps(),
            section(h2("Not checked"), index.byCode(unchecked), summary.gaps())),
        iff(index.has(level -> true), section(h2("Findings by sender"), index.bySender())),
        iff(
            calls.size() > 1,
            section(
                h2("Contents: " + calls.size() + " sections, worst first"),
                ul(each(calls, Call::entry)).withClass("calls"))));
  }

  private static DomContent notice(String lead, String rest) {
    return p(b(lead), text(" " + rest)).withClass("notice");
  }

  private static DomContent pageFoot() {
    String version = HtmlReport.class.getPackage().getImplementationVersion();
    return footer(
        "Made by mcptt-xml"
            + (version == null ? "" : " " + version)
            + ". It checks XML bodies, their framing and what MCPTT's procedures ask of them, not"
            + " SIP itself or SDP. A tolerated"
            + " error breaks the standard but has one meaning. Tokens, keys and credentials are"
            + " masked with *; identities and positions are not.");
  }

  /** The console writes control and invisible characters as escapes. */
  private final class Printer implements Appendable {
    @Override
    public Appendable append(CharSequence text) {
      console.piece(text.toString());
      return this;
    }

    @Override
    public Appendable append(CharSequence text, int start, int end) {
      return append(text.subSequence(start, end));
    }

    @Override
    public Appendable append(char character) {
      return append(String.valueOf(character));
    }
  }
}
