package dev.mcptt.xml.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArcConventionTest {
  private static final Position CENTRE = Position.ofDegrees(55, 12);

  @Test
  void theStandardCountsFiveMetresAndTwoDegreesFromTwo() {
    Arc arc = Arc.of(CENTRE, 500, 90, 90, Arc.Convention.STANDARD);
    assertEquals(new Arc(CENTRE, 100, 45, 44), arc);
    assertEquals(90, arc.includedDegrees(Arc.Convention.STANDARD));
  }

  @ParameterizedTest
  @EnumSource(Arc.Convention.class)
  void aWholeCircleHasNoCodeOf180(Arc.Convention convention) {
    Arc arc = Arc.of(CENTRE, 500, 360, 360, convention);
    assertEquals(List.of(0, 179), List.of(arc.offsetAngleCode(), arc.includedAngleCode()));
  }
}
