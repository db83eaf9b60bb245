package dev.mcptt.xml.ueinit;

import static dev.mcptt.xml.Samples.XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.testing.Fixtures;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UeInitConfigTest {

  private static final String SECRET = "made-up-tunnel-secret";
  private static final String TEXT =
      Fixtures.named("ue-init-config")
          .text()
          .replace(
              "</on-network>",
              "<anyExt><DN-Info DNN='mcptt'><Pap-parameters><user-name>u</user-name><password>"
                  + SECRET
                  + "</password></Pap-parameters></DN-Info></anyExt></on-network>");

  @Test
  void keysAndPasswordsAreReadAndNeverShown() {
    UeInitConfig config = XML.decode(UeInitConfig.class, TEXT).body();
    assertEquals(SECRET, config.require(InitialSettings.PRE_SHARED_KEY));
    for (String shown :
        List.of(
            config.toString(),
            Masking.masked(TEXT),
            Masking.masked(TEXT.replace("<", "&lt;")),
            Run.withInput(TEXT.getBytes(UTF_8), "show", "-").out())) {
      assertTrue(shown.contains("kms.fire.example") && !shown.contains(SECRET), shown);
    }
    assertFalse(Masking.isSecret("KeyName") || Masking.isSecret("is-key-participant"));
  }

  @Test
  void timersHaveTheUnitsOfTheProse() {
    UeInitConfig config =
        UeInitConfig.create()
            .set(InitialSettings.TFG1, Duration.ofSeconds(2))
            .set(InitialSettings.TFG4, Duration.ofSeconds(2));
    assertEquals(Optional.of("2000"), config.rawText(InitialSettings.TFG1));
    assertEquals(Optional.of("2"), config.rawText(InitialSettings.TFG4));
    assertThrows(
        IllegalArgumentException.class,
        () -> config.set(InitialSettings.TFG1, Duration.ofNanos(5)));
    assertThrows(
        IllegalArgumentException.class,
        () -> config.set(InitialSettings.TFG4, Duration.ofSeconds(61)));
  }
}
