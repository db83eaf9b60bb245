/** What is wrong with an input, and the exceptions that say so. */
@NullMarked
package dev.mcptt.xml.finding;

import org.jspecify.annotations.NullMarked;
