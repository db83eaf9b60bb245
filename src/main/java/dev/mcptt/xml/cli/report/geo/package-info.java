/** Gives the positions and areas of bodies as GeoJSON, and to the page that draws them. */
@NullMarked
package dev.mcptt.xml.cli.report.geo;

import org.jspecify.annotations.NullMarked;
