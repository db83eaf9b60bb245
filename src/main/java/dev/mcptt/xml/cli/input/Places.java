package dev.mcptt.xml.cli.input;

/** Says where a line and column of a unit's own text stand in its file. */
public interface Places {
  Places SAME = Place::new;

  /** Both count from 1, and columns count characters. */
  record Place(int line, int column) {}

  Place inFile(int line, int column);
}
