/** Lists files, and gives each to the reader that its content calls for. */
@NullMarked
package dev.mcptt.xml.cli.input.file;

import org.jspecify.annotations.NullMarked;
