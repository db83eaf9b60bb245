/** Reads, validates and writes the XML bodies of Mission Critical Push To Talk (3GPP TS 24.379). */
module dev.mcptt.xml {
  requires transitive java.xml;
  requires transitive jakarta.xml.bind;
  requires static org.jspecify;
  requires java.xml.crypto;
  requires com.ctc.wstx;
  requires org.codehaus.stax2;
  requires org.glassfish.jaxb.runtime;

  exports dev.mcptt.xml;
  exports dev.mcptt.xml.affiliation;
  exports dev.mcptt.xml.bind;
  exports dev.mcptt.xml.body;
  exports dev.mcptt.xml.finding;
  exports dev.mcptt.xml.floor;
  exports dev.mcptt.xml.info;
  exports dev.mcptt.xml.limit;
  exports dev.mcptt.xml.lists;
  exports dev.mcptt.xml.location;
  exports dev.mcptt.xml.mbms;
  exports dev.mcptt.xml.mbs;
  exports dev.mcptt.xml.pidf;
  exports dev.mcptt.xml.poc;
  exports dev.mcptt.xml.procedure;
  exports dev.mcptt.xml.protection;
  exports dev.mcptt.xml.regroup;
  exports dev.mcptt.xml.signed;
  exports dev.mcptt.xml.sip;
  exports dev.mcptt.xml.value;
  exports dev.mcptt.xml.conference;
  exports dev.mcptt.xml.filter;
  exports dev.mcptt.xml.mcvideo;
  exports dev.mcptt.xml.mcdata;
  exports dev.mcptt.xml.bind.info;
  exports dev.mcptt.xml.bind.gktp;
  exports dev.mcptt.xml.bind.xenc;
  exports dev.mcptt.xml.bind.dsig;
  exports dev.mcptt.xml.bind.signed;
  exports dev.mcptt.xml.bind.location;
  exports dev.mcptt.xml.bind.mbms;
  exports dev.mcptt.xml.bind.mbs;
  exports dev.mcptt.xml.bind.affiliation;
  exports dev.mcptt.xml.bind.floor;
  exports dev.mcptt.xml.bind.regroup;
  exports dev.mcptt.xml.bind.poc;
  exports dev.mcptt.xml.bind.poc.mcs;
  exports dev.mcptt.xml.bind.poc.draft;
  exports dev.mcptt.xml.bind.pidf;
  exports dev.mcptt.xml.bind.pidf.affiliation;
  exports dev.mcptt.xml.bind.pidf.alias;
  exports dev.mcptt.xml.bind.lists;
  exports dev.mcptt.xml.bind.conference;
  exports dev.mcptt.xml.bind.filter;
  exports dev.mcptt.xml.bind.mcvideo;
  exports dev.mcptt.xml.bind.mcdata;

  opens dev.mcptt.xml.bind to
      jakarta.xml.bind,
      org.glassfish.jaxb.core,
      org.glassfish.jaxb.runtime;
  opens dev.mcptt.xml.bind.info;
  opens dev.mcptt.xml.bind.gktp;
  opens dev.mcptt.xml.bind.xenc;
  opens dev.mcptt.xml.bind.dsig;
  opens dev.mcptt.xml.bind.signed;
  opens dev.mcptt.xml.bind.location;
  opens dev.mcptt.xml.bind.mbms;
  opens dev.mcptt.xml.bind.mbs;
  opens dev.mcptt.xml.bind.affiliation;
  opens dev.mcptt.xml.bind.floor;
  opens dev.mcptt.xml.bind.regroup;
  opens dev.mcptt.xml.bind.poc;
  opens dev.mcptt.xml.bind.poc.mcs;
  opens dev.mcptt.xml.bind.poc.draft;
  opens dev.mcptt.xml.bind.pidf;
  opens dev.mcptt.xml.bind.pidf.affiliation;
  opens dev.mcptt.xml.bind.pidf.alias;
  opens dev.mcptt.xml.bind.lists;
  opens dev.mcptt.xml.bind.conference;
  opens dev.mcptt.xml.bind.filter;
  opens dev.mcptt.xml.bind.mcvideo;
  opens dev.mcptt.xml.bind.mcdata;
}
