package dev.mcptt.xml.testing;

import dev.mcptt.xml.body.BodyKind;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.AnnotationConsumer;

/** Serves {@link GeneratedSource}. */
final class GeneratedArguments implements ArgumentsProvider, AnnotationConsumer<GeneratedSource> {
  private List<BodyKind> kinds = List.of();
  private long seed;
  private int count;

  @Override
  public void accept(GeneratedSource source) {
    kinds = List.of(source.kinds().length == 0 ? BodyKind.values() : source.kinds());
    seed = source.seed();
    count = source.count();
  }

  @Override
  @SuppressWarnings("deprecation") // The one form that every JUnit 5 has.
  public Stream<Arguments> provideArguments(ExtensionContext context) {
    return kinds.stream()
        .flatMap(
            kind ->
                LongStream.range(seed, seed + count)
                    .mapToObj(
                        each ->
                            Arguments.of(
                                Named.of(
                                    kind.id() + ", seed " + each,
                                    BodyGenerator.withSeed(each).bytes(kind)))));
  }
}
