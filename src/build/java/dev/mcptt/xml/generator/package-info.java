/**
 * Writes the keys, the open enumerations and the catalogue of kinds from the schemas, during the
 * build.
 */
@NullMarked
package dev.mcptt.xml.generator;

import org.jspecify.annotations.NullMarked;
