/**
 * Judges each message among the others of a run: its call, its hop, and whose fault a finding is.
 */
@NullMarked
package dev.mcptt.xml.cli.call;

import org.jspecify.annotations.NullMarked;
