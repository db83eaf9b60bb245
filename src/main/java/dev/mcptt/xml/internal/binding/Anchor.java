package dev.mcptt.xml.internal.binding;

import jakarta.xml.bind.ValidationEvent;
import jakarta.xml.bind.ValidationEventLocator;
import jakarta.xml.bind.helpers.ValidationEventLocatorImpl;
import org.glassfish.jaxb.runtime.v2.runtime.Coordinator;

/**
 * Holds JAXB's ThreadLocal for the length of one document. Otherwise JAXB makes and removes it for
 * every event, which costs more than the binding. Lifting removes it, so nothing outlives the call.
 */
final class Anchor extends Coordinator {
  void drop() {
    pushCoordinator();
  }

  void lift() {
    popCoordinator();
  }

  @Override
  protected ValidationEventLocator getLocation() {
    return new ValidationEventLocatorImpl();
  }

  @Override
  public boolean handleEvent(ValidationEvent event) {
    return false;
  }
}
