/** The process's streams and exit status, which all parts of the command line share. */
@NullMarked
package dev.mcptt.xml.cli.console;

import org.jspecify.annotations.NullMarked;
