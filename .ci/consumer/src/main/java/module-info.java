module example {
  requires dev.mcptt.xml;
}
