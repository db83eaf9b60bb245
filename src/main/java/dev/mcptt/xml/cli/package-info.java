/** The command line. It ships in a jar of its own, and its classes are not an API. */
@NullMarked
package dev.mcptt.xml.cli;

import org.jspecify.annotations.NullMarked;
