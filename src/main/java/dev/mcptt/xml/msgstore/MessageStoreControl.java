package dev.mcptt.xml.msgstore;

import dev.mcptt.xml.bind.msgstore.MessageStoreDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;

/**
 * Turns the storing of a user's MCData communications on or off, group by group and user by user
 * (TS 24.282 D.7). Its keys are in {@link MessageStore}.
 */
public final class MessageStoreControl
    extends BoundBody<MessageStoreDocument, MessageStoreControl> {
  private MessageStoreControl(MessageStoreDocument bound) {
    super(BodyKind.MCDATA_MSGSTORE_CTRL_REQUEST, bound, MessageStoreControl::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static MessageStoreControl of(MessageStoreDocument bound) {
    return new MessageStoreControl(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static MessageStoreControl create() {
    return of(new MessageStoreDocument());
  }
}
