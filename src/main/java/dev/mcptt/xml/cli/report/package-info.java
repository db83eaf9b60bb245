/** Writes verdicts as text, JSON or JUnit XML. */
@NullMarked
package dev.mcptt.xml.cli.report;

import org.jspecify.annotations.NullMarked;
