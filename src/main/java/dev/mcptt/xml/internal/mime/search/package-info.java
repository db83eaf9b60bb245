/** The search for bodies that a wrong label or broken framing hides. */
@NullMarked
package dev.mcptt.xml.internal.mime.search;

import org.jspecify.annotations.NullMarked;
