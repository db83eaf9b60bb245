/** Turns bodies and messages into verdicts. */
@NullMarked
package dev.mcptt.xml.cli.examination;

import org.jspecify.annotations.NullMarked;
