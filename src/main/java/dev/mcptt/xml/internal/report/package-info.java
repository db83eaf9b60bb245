/** Codes, wording and collection of findings. */
@NullMarked
package dev.mcptt.xml.internal.report;

import org.jspecify.annotations.NullMarked;
