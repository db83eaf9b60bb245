package dev.mcptt.xml.value;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.location.ReportType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlmnTest {
  private static Plmn readBack(Plmn plmn) {
    LocationInfo report =
        LocationInfo.report(ReportType.EMERGENCY).set(Location.SERVING_ECGI, new Ecgi(plmn, 1));
    return XML.decode(LocationInfo.class, XML.encode(report))
        .body()
        .require(Location.SERVING_ECGI)
        .plmn();
  }

  @ParameterizedTest
  @CsvSource({
    "238, 02, 32F820",
    "208, 93, 02F839",
    "460, 00, 64F000",
    "310, 410, 130014",
    "405, 854, 044558"
  })
  void aNetworkFromAReportGivesItsOwnTmgi(String mcc, String mnc, String octets) {
    Plmn read = readBack(new Plmn(mcc, mnc));
    assertEquals(new Plmn(mcc, mnc), read);
    assertEquals("000001" + octets, Tmgi.of(1, read).hex());
  }

  @ParameterizedTest
  @CsvSource({"001, 01, 00F110", "999, 70, 99F907", "310, 012, 132010", "405, 025, 045520"})
  void whereTheMccLeavesTheLengthOpenATmgiIsRefused(String mcc, String mnc, String octets) {
    Plmn given = new Plmn(mcc, mnc);
    Plmn read = readBack(given);
    assertEquals(given, read);
    assertEquals(given.hashCode(), read.hashCode());
    assertFalse(read.isMncCertain());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Tmgi.of(1, read))
            .getMessage()
            .contains("2 digits or 3"));
    assertEquals("000001" + octets, Tmgi.of(1, given).hex());
  }

  @Test
  void networksWithDifferentTmgisDifferAndSoDoTheValuesThatHoldThem() {
    Plmn two = new Plmn("405", "25");
    Plmn three = new Plmn("405", "025");
    assertEquals(two.code(), three.code());
    assertNotEquals(two, three);
    assertNotEquals(new Ecgi(two, 1), new Ecgi(three, 1));
    assertNotEquals(new Ncgi(two, 1), new Ncgi(three, 1));
    assertNotEquals(new TrackingArea(two, 1), new TrackingArea(three, 1));
  }

  @Test
  void aDoubtShowsInTheText() {
    assertEquals("MCC 310 MNC 010 or 10", Plmn.ofCode("310010").toString());
    assertEquals("MCC 001 MNC 01 or 001", Plmn.ofCode("001001").toString());
    assertEquals("MCC 238 MNC 02", Plmn.ofCode("238002").toString());
  }
}
