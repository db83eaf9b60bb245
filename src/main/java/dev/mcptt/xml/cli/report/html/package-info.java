/** Writes verdicts as one self-contained page. */
@NullMarked
package dev.mcptt.xml.cli.report.html;

import org.jspecify.annotations.NullMarked;
