/**
 * The statements of the prose that no schema can make. Those about one value are hints in the
 * schemas instead.
 */
@NullMarked
package dev.mcptt.xml.internal.rules;

import org.jspecify.annotations.NullMarked;
