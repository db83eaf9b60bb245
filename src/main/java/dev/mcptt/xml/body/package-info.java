/** What all bodies share: their kinds, typed keys, and encrypted and unknown content. */
@NullMarked
package dev.mcptt.xml.body;

import org.jspecify.annotations.NullMarked;
