package dev.mcptt.xml.cli.input;

/** Says where a line and column of a unit's own text stand in its file. */
public interface FilePositions {
  FilePositions SAME = LineAndColumn::new;

  /** Both count from 1, and columns count characters. */
  record LineAndColumn(int line, int column) {}

  LineAndColumn inFile(int line, int column);
}
