/** The superclass of the classes that xjc generates, which are in the packages below this one. */
@NullMarked
package dev.mcptt.xml.bind;

import org.jspecify.annotations.NullMarked;
