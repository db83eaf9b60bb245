/** Confidentiality and integrity of XML bodies on one hop (TS 24.379 4.8 and 6.6). */
@NullMarked
package dev.mcptt.xml.protection;

import org.jspecify.annotations.NullMarked;
