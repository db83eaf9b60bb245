package dev.mcptt.xml.affiliation;

import dev.mcptt.xml.bind.affiliation.CommandListDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.util.List;
import java.util.function.Function;

/**
 * An affiliation command of any of the three services. Only its media type tells which.
 *
 * @param <S> the class of one service
 */
public abstract class AffiliationBody<S extends AffiliationBody<S>>
    extends BoundBody<CommandListDocument, S> {
  /** Each group to affiliate to ({@code affiliate/group}). */
  public static final Key<CommandListDocument, String> AFFILIATE =
      Key.of(CommandListDocument.class, "affiliate/group", ValueType.TEXT);

  /** Each group to de-affiliate from ({@code de-affiliate/group}). */
  public static final Key<CommandListDocument, String> DE_AFFILIATE =
      Key.of(CommandListDocument.class, "de-affiliate/group", ValueType.TEXT);

  AffiliationBody(BodyKind kind, CommandListDocument bound, Function<CommandListDocument, S> wrap) {
    super(kind, bound, wrap);
  }

  /** Returns the groups to affiliate to. */
  public List<String> groupsToAffiliate() {
    return getAll(AFFILIATE);
  }

  /** Returns the groups to de-affiliate from. */
  public List<String> groupsToDeAffiliate() {
    return getAll(DE_AFFILIATE);
  }
}
