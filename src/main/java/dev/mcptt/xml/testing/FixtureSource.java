package dev.mcptt.xml.testing;

import dev.mcptt.xml.body.BodyKind;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.provider.ArgumentsSource;

/** Runs a {@code @ParameterizedTest} once for each chosen {@link Fixture}. */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@ArgumentsSource(FixtureArguments.class)
public @interface FixtureSource {
  /** The categories to take. */
  Fixture.Category[] value() default Fixture.Category.CONFORMING;

  /** The kinds to take; none means all, messages and refused bodies included. */
  BodyKind[] kinds() default {};
}
