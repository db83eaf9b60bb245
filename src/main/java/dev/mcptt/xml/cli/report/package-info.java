/** Writes verdicts as text, JSON or JUnit XML, and has what all reports share. */
@NullMarked
package dev.mcptt.xml.cli.report;

import org.jspecify.annotations.NullMarked;
