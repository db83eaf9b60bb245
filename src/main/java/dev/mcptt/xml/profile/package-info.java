/** The MCPTT user profile. */
@NullMarked
package dev.mcptt.xml.profile;

import org.jspecify.annotations.NullMarked;
