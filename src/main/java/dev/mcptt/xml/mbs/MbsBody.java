package dev.mcptt.xml.mbs;

import dev.mcptt.xml.bind.mbs.Announcement;
import dev.mcptt.xml.bind.mbs.MbsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import java.util.List;
import java.util.function.Function;

/**
 * The announcement of 5G multicast or broadcast sessions, or a report on them, of any of the three
 * services. Its keys are in {@link Mbs}.
 *
 * @param <S> the class of one service
 */
public abstract class MbsBody<S extends MbsBody<S>> extends BoundBody<MbsDocument, S> {

  MbsBody(BodyKind kind, MbsDocument bound, Function<MbsDocument, S> wrap) {
    super(kind, bound, wrap);
  }

  /** Returns each announced session. */
  public List<Section<Announcement>> announcements() {
    return getAll(Mbs.ANNOUNCEMENT);
  }
}
