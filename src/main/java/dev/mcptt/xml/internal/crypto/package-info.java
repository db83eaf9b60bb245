/** Encrypts and decrypts the items of an element tree. */
@NullMarked
package dev.mcptt.xml.internal.crypto;

import org.jspecify.annotations.NullMarked;
