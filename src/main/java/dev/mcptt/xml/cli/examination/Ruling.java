package dev.mcptt.xml.cli.examination;

/**
 * What a run makes of one finding.
 *
 * @param fails whether it fails its body whatever its grade
 * @param author who first sent the fault, if this message only repeats it; else empty
 * @param place where that was
 */
public record Ruling(boolean waived, boolean fails, String author, String place) {
  public static final Ruling PLAIN = new Ruling(false, false, "", "");

  public boolean isRepeat() {
    return !place.isEmpty();
  }
}
