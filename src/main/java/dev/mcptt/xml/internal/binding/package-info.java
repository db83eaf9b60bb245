/** Moves between element trees and bound objects, with JAXB. */
@NullMarked
package dev.mcptt.xml.internal.binding;

import org.jspecify.annotations.NullMarked;
