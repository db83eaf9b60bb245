package dev.mcptt.xml.testing;

import dev.mcptt.xml.body.BodyKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.AnnotationConsumer;

/** Serves {@link FixtureSource}. */
final class FixtureArguments implements ArgumentsProvider, AnnotationConsumer<FixtureSource> {
  private List<Fixture.Category> categories = List.of();
  private List<BodyKind> kinds = List.of();

  @Override
  public void accept(FixtureSource source) {
    categories = List.of(source.value());
    kinds = List.of(source.kinds());
  }

  @Override
  @SuppressWarnings("deprecation") // The one form that every JUnit 5 has.
  public Stream<Arguments> provideArguments(ExtensionContext context) {
    return Fixtures.all().stream()
        .filter(
            fixture ->
                categories.contains(fixture.category())
                    && (kinds.isEmpty() || fixture.kind().filter(kinds::contains).isPresent()))
        .map(Arguments::of);
  }
}
