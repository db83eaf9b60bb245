package dev.mcptt.xml.mbms;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.mbs.DeletionState;
import dev.mcptt.xml.mbs.Mbs;
import dev.mcptt.xml.mbs.MbsUsageInfo;
import dev.mcptt.xml.mbs.SessionMode;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Tmgi;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BroadcastProseTest {
  private static final Tmgi BEARER = Tmgi.of(1, new Plmn("238", "02"));

  private static String grades(Body body) {
    return XML.validate(body).stream()
        .map(finding -> finding.code() + " " + finding.severity())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 10, ''",
    "16, 16, 16, ''",
    "10, 16, 16, rule.reported-count WARNING",
    "21, 33, 33, rule.reported-count WARNING",
    "10, 12, 10, rule.reported-count ERROR"
  })
  void aCountIsReadAsItIsValidated(int written, int actual, int read, String finding) {
    MbmsUsageInfo mbms =
        MbmsUsageInfo.suspensionReport(
                SuspensionState.SUSPENDING,
                BEARER,
                IntStream.range(1, actual).mapToObj(Tmgi::of).toList())
            .set(Mbms.NUMBER_OF_REPORTED_BEARERS, written);
    assertEquals(
        read,
        XML.decode(MbmsUsageInfo.class, XML.encode(mbms))
            .body()
            .require(Mbms.NUMBER_OF_REPORTED_BEARERS));
    assertEquals(finding, grades(mbms));
    MbsUsageInfo mbs =
        MbsUsageInfo.deAnnouncementReport(
                DeletionState.DELETING,
                "00",
                IntStream.range(1, actual).mapToObj(id -> Tmgi.of(id).hex()).toList())
            .set(Mbs.NUMBER_OF_REPORTED_SESSIONS, written);
    assertEquals(read, mbs.require(Mbs.NUMBER_OF_REPORTED_SESSIONS));
    assertEquals(finding, grades(mbs));
  }

  @ParameterizedTest
  @CsvSource({
    "000001FFFFFF, rule.invalid-value WARNING",
    "00000132F8A0, rule.invalid-value WARNING",
    "00000132E820, rule.invalid-value WARNING",
    "ABCDEF32F820, ''",
    "ABCDEF, ''"
  })
  void warnsOfATmgiWhoseNetworkIsNotDecimal(String hex, String finding) {
    assertEquals(
        finding,
        grades(
            MbmsUsageInfo.suspensionReport(
                SuspensionState.SUSPENDING, BEARER, List.of(Tmgi.ofHex(hex)))));
    MbsUsageInfo mbs = MbsUsageInfo.announcement("00", SessionMode.BROADCAST);
    mbs.edit(Mbs.ANNOUNCEMENT)
        .set(Mbs.BEARER_TMGI, BEARER)
        .set(Mbs.BEARER_ALTERNATIVE_TMGI, Tmgi.ofHex(hex));
    assertEquals(finding, grades(mbs));
  }

  @ParameterizedTest
  @CsvSource({"sip:north@fire.example, rule.invalid-value WARNING", "42, ''"})
  void theGroupOfASessionIsText(String group, String finding) {
    MbsUsageInfo body = MbsUsageInfo.announcement("00", SessionMode.BROADCAST);
    body.edit(Mbs.ANNOUNCEMENT).set(Mbs.GROUP_ID, group);
    assertEquals(
        group,
        XML.decode(MbsUsageInfo.class, XML.encode(body))
            .body()
            .announcements()
            .get(0)
            .require(Mbs.GROUP_ID));
    assertEquals(finding, grades(body));
  }

  @Test
  void readsTheReceptionQualityOfMbsUnderBothNames() {
    MbsUsageInfo body =
        MbsUsageInfo.listeningReport(
                ListeningState.LISTENING, ListeningState.NOT_LISTENING, "sip:s@x", "00")
            .set(Mbs.RECEPTION_QUALITY, 4);
    String written = XML.encodeToString(body);
    assertTrue(written.contains("<anyExt><mbs-reception-quality>4<"), written);
    assertEquals(
        4,
        XML.decode(MbsUsageInfo.class, written.replace("mbs-reception", "mbms-reception"))
            .body()
            .require(Mbs.RECEPTION_QUALITY));
    assertEquals(List.of("rule.invalid-value"), codes(XML.validate(written.replace(">4<", ">6<"))));
  }
}
