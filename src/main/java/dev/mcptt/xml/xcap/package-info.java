/** The xcap-diff body, and the list of documents to subscribe to. */
@NullMarked
package dev.mcptt.xml.xcap;

import org.jspecify.annotations.NullMarked;
