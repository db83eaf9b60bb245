package dev.mcptt.xml.internal.keys;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.uri.Identities;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Evaluates a ruleset (RFC 4745) for one user. */
public final class Permissions {
  private static final Key<BoundElement, String> ID = Key.of("@id", ValueType.TEXT);
  private static final Key<BoundElement, String> DOMAIN = Key.of("@domain", ValueType.TEXT);

  private Permissions() {}

  /** The predicate judges the conditions that only this kind has. */
  public static <R extends BoundElement> boolean granted(
      BodyKind kind,
      List<Section<R>> rules,
      Key<R, Boolean> permission,
      String user,
      Predicate<Section<R>> more) {
    Predicate<Section<R>> grants =
        rule -> rule.get(permission).orElse(false) && more.test(rule) && holds(rule, user, false);
    // A refusal that may be meant for this user takes the default away.
    return first(rules, grants).isPresent()
        || (whenAbsent(kind, permission.path())
            && rules.stream()
                .noneMatch(rule -> rule.get(permission).isPresent() && holds(rule, user, true)));
  }

  /** Tells whether the flag at the end of a path defaults to true. */
  public static boolean whenAbsent(BodyKind kind, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return Schemas.of(kind.id()).declarations().stream()
        .anyMatch(decl -> decl.name.equals(name) && decl.annotation.hint("absent").equals("true"));
  }

  /** The first that fits. What is unreadable throws only if none does. */
  public static <T> Optional<T> first(List<T> all, Predicate<T> fits) {
    UnreadableValueException doubt = null;
    for (T one : all) {
      try {
        if (fits.test(one)) {
          return Optional.of(one);
        }
      } catch (UnreadableValueException unreadable) {
        doubt = unreadable;
      }
    }
    if (doubt != null) {
      throw doubt;
    }
    return Optional.empty();
  }

  /**
   * What is not understood counts as {@code doubt}. In the rule itself it may be a misspelt
   * condition.
   */
  private static boolean holds(Section<?> rule, String user, boolean doubt) {
    boolean understood =
        isPlain(rule, true)
            && arePlain(rule, "conditions")
            && below(rule, "conditions/sphere|conditions/validity").isEmpty();
    return (understood || doubt)
        && below(rule, "conditions/identity").stream().allMatch(who -> names(who, user, doubt));
  }

  private static boolean names(Section<?> identity, String user, boolean doubt) {
    Predicate<Section<BoundElement>> isUser =
        one -> (doubt || isPlain(one)) && Identities.same(one.require(ID), user);
    return first(below(identity, "one"), isUser).isPresent()
        || (isPlain(identity)
            ? below(identity, "many").stream().anyMatch(many -> includes(many, user, doubt))
            : doubt);
  }

  private static boolean includes(Section<?> many, String user, boolean doubt) {
    return isPlain(many)
        ? many.get(DOMAIN).map(domain -> Identities.isIn(user, domain)).orElse(true)
            && below(many, "except").stream().noneMatch(except -> excludes(except, user, !doubt))
        : doubt;
  }

  private static boolean excludes(Section<?> except, String user, boolean doubt) {
    boolean understood =
        isPlain(except)
            && (except.has(ID) || except.has(DOMAIN))
            && except.get(ID).map(SipUri::hasScheme).orElse(true)
            && except.get(DOMAIN).map(Identities::isDomain).orElse(true);
    return understood
        ? except.get(ID).filter(id -> Identities.same(id, user)).isPresent()
            || except.get(DOMAIN).filter(domain -> Identities.isIn(user, domain)).isPresent()
        : doubt;
  }

  /** Tells whether a condition is only what the schema describes. */
  private static boolean isPlain(Section<?> condition) {
    return isPlain(condition, false);
  }

  private static boolean isPlain(Section<?> element, boolean anyAttributes) {
    Extras extras = BoundObjects.extras(element.bound());
    return extras == null
        || (extras.elements.isEmpty()
            && extras.strayText.isEmpty()
            && (anyAttributes || extras.attributes.isEmpty()));
  }

  /** Tells whether no condition at a path has anything unknown in it. */
  public static boolean arePlain(Section<?> rule, String path) {
    return below(rule, path).stream().allMatch(Permissions::isPlain);
  }

  private static List<Section<BoundElement>> below(Section<?> parent, String path) {
    return parent.getAll(Key.of(path, ValueType.section(BoundElement.class)));
  }
}
