/**
 * Fixtures, a generator and assertions for the tests of other projects. They ship in the jar with
 * the classifier {@code test-fixtures}.
 */
@NullMarked
package dev.mcptt.xml.testing;

import org.jspecify.annotations.NullMarked;
