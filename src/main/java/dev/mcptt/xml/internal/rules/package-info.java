/**
 * What a kind is defined with, and the rules of the prose that several kinds share. Those about one
 * value are hints in the schemas instead.
 */
@NullMarked
package dev.mcptt.xml.internal.rules;

import org.jspecify.annotations.NullMarked;
