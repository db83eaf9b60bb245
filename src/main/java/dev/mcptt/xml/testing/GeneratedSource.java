package dev.mcptt.xml.testing;

import dev.mcptt.xml.body.BodyKind;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.provider.ArgumentsSource;

/**
 * Runs a {@code @ParameterizedTest} on the {@code byte[]} of random valid bodies from a {@link
 * BodyGenerator}.
 */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@ArgumentsSource(GeneratedArguments.class)
public @interface GeneratedSource {
  /** The kinds to make; none means all. */
  BodyKind[] kinds() default {};

  /** How many bodies of each kind. */
  int count() default 10;

  /** The seed of the first; each body has the next, and the name of its test shows it. */
  long seed() default 1;
}
