package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlSchema;
import jakarta.xml.bind.annotation.XmlValue;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The properties of a bound class, learnt from its JAXB annotations. */
public final class BoundType {
  private static final Map<Class<?>, BoundType> KNOWN = new ConcurrentHashMap<>();

  /** One property for each field. */
  final List<Property> fields = new ArrayList<>();

  private final Class<?> generated;
  private final List<Property> elements = new ArrayList<>();
  private final List<Property> attributes = new ArrayList<>();
  private final Constructor<?> constructor;
  private @Nullable Property text;

  private BoundType(Class<?> type) {
    Class<?> base = type;
    while (base.getSuperclass() != BoundElement.class) {
      base = base.getSuperclass();
    }
    generated = base;
    try {
      constructor = generated.getConstructor();
      // Which spares each call its check of the caller.
      constructor.setAccessible(true);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError(generated.getName(), impossible);
    }
    String namespace = generated.getPackage().getAnnotation(XmlSchema.class).namespace();
    for (Field field : generated.getDeclaredFields()) {
      if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
        learn(field, namespace);
      }
    }
  }

  public static BoundType of(Class<?> type) {
    BoundType known = KNOWN.get(type);
    if (known != null) {
      return known;
    }
    // A user's subclass is not remembered, which would keep its class loader alive.
    return type.getSuperclass() == BoundElement.class
        ? KNOWN.computeIfAbsent(type, BoundType::new)
        : of(type.getSuperclass());
  }

  private void learn(Field field, String namespace) {
    field.setAccessible(true);
    boolean isList = field.getType() == List.class;
    Class<?> item = itemType(field);
    XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
    XmlElement element = field.getAnnotation(XmlElement.class);
    XmlElements variants = field.getAnnotation(XmlElements.class);
    boolean supplied =
        attribute != null ? attribute.required() : element != null && element.required();
    Property plain = new Property(field, namespace, field.getName(), item, isList, supplied);
    fields.add(plain);
    if (attribute != null) {
      attributes.add(
          new Property(
              field, or(attribute.namespace(), ""), attribute.name(), item, false, supplied));
    } else if (field.isAnnotationPresent(XmlValue.class)) {
      text = plain;
    } else if (variants != null) {
      for (XmlElement variant : variants.value()) {
        elements.add(new Property(field, namespace, variant.name(), variant.type(), true, false));
      }
    } else {
      elements.add(
          element == null
              ? plain
              : new Property(
                  field,
                  or(element.namespace(), namespace),
                  or(element.name(), field.getName()),
                  item,
                  isList,
                  supplied));
    }
  }

  /** The class of a field's value, or of the items in its list. */
  private static Class<?> itemType(Field field) {
    return field.getType() == List.class
        ? (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0]
        : field.getType();
  }

  private static String or(String annotated, String standard) {
    return annotated.equals("##default") ? standard : annotated;
  }

  public Property element(String namespace, String name) {
    return named(elements, namespace, name);
  }

  public Property attribute(AttributeDecl decl) {
    return named(attributes, decl.namespace(), decl.name());
  }

  public Property text() {
    return requireNonNull(text);
  }

  private Property named(List<Property> properties, String namespace, String name) {
    for (Property property : properties) {
      if (property.name().equals(name) && property.namespace().equals(namespace)) {
        return property;
      }
    }
    throw new IllegalStateException(generated + " has no property for " + name);
  }

  public BoundElement create() {
    try {
      return (BoundElement) constructor.newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(generated.getName(), impossible);
    }
  }
}
