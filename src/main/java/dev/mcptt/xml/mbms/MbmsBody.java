package dev.mcptt.xml.mbms;

import dev.mcptt.xml.bind.mbms.Announcement;
import dev.mcptt.xml.bind.mbms.MbmsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import java.util.List;
import java.util.function.Function;

/**
 * The announcement of LTE broadcast bearers, or a report on them, of any of the three services. Its
 * keys are in {@link Mbms}.
 *
 * @param <S> the class of one service
 */
public abstract class MbmsBody<S extends MbmsBody<S>> extends BoundBody<MbmsDocument, S> {

  MbmsBody(BodyKind kind, MbmsDocument bound, Function<MbmsDocument, S> wrap) {
    super(kind, bound, wrap);
  }

  /** Returns each announced bearer. */
  public List<Section<Announcement>> announcements() {
    return getAll(Mbms.ANNOUNCEMENT);
  }
}
