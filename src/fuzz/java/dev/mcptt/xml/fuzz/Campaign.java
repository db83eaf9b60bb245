package dev.mcptt.xml.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.code_intelligence.jazzer.Jazzer;
import dev.mcptt.xml.cli.input.log.Decor;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Runs each Jazzer target in turn, seeded with the fixtures. Arguments: work folder, seconds,
 * targets.
 */
public final class Campaign {
  private Campaign() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int failed = 0;
    for (String target : Arrays.asList(args).subList(2, args.length)) {
      Path corpus = Files.createDirectories(Path.of(args[0], "corpus", target));
      seed(target, corpus);
      failed +=
          new ProcessBuilder(
                          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                          "-Xmx512m",
                          "-cp",
                          System.getProperty("java.class.path"),
                          Jazzer.class.getName(),
                          "--target_class=" + Campaign.class.getPackageName() + "." + target,
                          "--instrumentation_includes=dev.mcptt.**",
                          "--custom_hook_includes=dev.mcptt.**",
                          "-max_total_time=" + args[1],
                          "-max_len=8192",
                          "-timeout=20",
                          corpus.toString())
                      .directory(new File(args[0]))
                      .inheritIO()
                      .start()
                      .waitFor()
                  == 0
              ? 0
              : 1;
    }
    System.exit(failed);
  }

  private static void seed(String target, Path corpus) throws IOException {
    for (Fixture fixture : Fixtures.all()) {
      if (target.equals(fixture.isMessage() ? "SipFuzzer" : "LenientPassFuzzer")) {
        Files.write(corpus.resolve(fixture.name()), fixture.bytes());
      }
    }
    if (target.equals("LogFuzzer")) {
      for (Decor decor : Decor.values()) {
        String message = new String(Fixtures.named("alert-message").bytes(), ISO_8859_1);
        Files.writeString(
            corpus.resolve(decor.name()), decor.apply(message, new Random(1)), ISO_8859_1);
      }
    }
    List<String> texts =
        switch (target) {
          case "EncryptedUriFuzzer" ->
              List.of(
                  Fixtures.named("private-call-target-encrypted")
                      .body(ResourceLists.class)
                      .entries()
                      .get(0)
                      .rawText(Lists.URI)
                      .orElseThrow(),
                  "<mcpttURI>sip:a</mcpttURI>");
          case "ValueFuzzer" ->
              List.of(
                  "330E00640502FF",
                  "A1B2C3130014",
                  "0100010102",
                  "2620010001001000110100",
                  "2026-03-01T14:30:00.5+02:00",
                  "2026-03-01T14:30:00Z");
          default -> List.of();
        };
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), texts.get(i));
    }
  }
}
