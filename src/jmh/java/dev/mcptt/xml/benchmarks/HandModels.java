package dev.mcptt.xml.benchmarks;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import org.simpleframework.xml.Attribute;
import org.simpleframework.xml.Element;
import org.simpleframework.xml.Namespace;
import org.simpleframework.xml.Root;

/**
 * Classes for Simple XML and Jackson. They have only what the measured bodies use, which favours
 * those libraries.
 */
public final class HandModels {
  private HandModels() {}

  @Root(name = "mcpttinfo", strict = false)
  @Namespace(reference = "urn:3gpp:ns:mcpttInfo:1.0")
  public static final class Info {
    @Element(name = "mcptt-Params", required = false)
    @JacksonXmlProperty(localName = "mcptt-Params")
    public Params params;
  }

  @Root(strict = false)
  public static final class Params {
    @Element(name = "session-type", required = false)
    @JacksonXmlProperty(localName = "session-type")
    public String sessionType;

    @Element(name = "mcptt-request-uri", required = false)
    @JacksonXmlProperty(localName = "mcptt-request-uri")
    public Content requestUri;

    @Element(name = "mcptt-calling-user-id", required = false)
    @JacksonXmlProperty(localName = "mcptt-calling-user-id")
    public Content callingUserId;

    @Element(name = "emergency-ind", required = false)
    @JacksonXmlProperty(localName = "emergency-ind")
    public Content emergency;

    @Element(name = "mcptt-client-id", required = false)
    @JacksonXmlProperty(localName = "mcptt-client-id")
    public Content clientId;

    @Element(name = "mc-org", required = false)
    @JacksonXmlProperty(localName = "mc-org")
    public String organisation;

    @Element(name = "anyExt", required = false)
    @JacksonXmlProperty(localName = "anyExt")
    public Extensions anyExt;
  }

  @Root(strict = false)
  public static final class Content {
    @Attribute(name = "type", required = false)
    @JacksonXmlProperty(localName = "type", isAttribute = true)
    public String type;

    @Element(name = "mcpttURI", required = false)
    @JacksonXmlProperty(localName = "mcpttURI")
    public String uri;

    @Element(name = "mcpttString", required = false)
    @JacksonXmlProperty(localName = "mcpttString")
    public String string;

    @Element(name = "mcpttBoolean", required = false)
    @JacksonXmlProperty(localName = "mcpttBoolean")
    public Boolean flag;

    @Element(name = "Ecgi", required = false)
    @JacksonXmlProperty(localName = "Ecgi")
    public String ecgi;

    @Element(name = "threebytes", required = false)
    @JacksonXmlProperty(localName = "threebytes")
    public Integer threeBytes;

    @Element(name = "twobytes", required = false)
    @JacksonXmlProperty(localName = "twobytes")
    public Integer twoBytes;

    @Element(name = "onebyteunsignedhalfrange", required = false)
    @JacksonXmlProperty(localName = "onebyteunsignedhalfrange")
    public Integer oneByte;
  }

  @Root(strict = false)
  public static final class Extensions {
    @Element(name = "user-requested-priority", required = false)
    @JacksonXmlProperty(localName = "user-requested-priority")
    public Integer priority;

    @Element(name = "altitude", required = false)
    @JacksonXmlProperty(localName = "altitude")
    public Content altitude;

    @Element(name = "horizontalaccuracy", required = false)
    @JacksonXmlProperty(localName = "horizontalaccuracy")
    public Content accuracy;

    @Element(name = "locTimestamp", required = false)
    @JacksonXmlProperty(localName = "locTimestamp")
    public String timestamp;
  }

  @Root(name = "location-info", strict = false)
  @Namespace(reference = "urn:3gpp:ns:mcpttLocationInfo:1.0")
  public static final class Location {
    @Element(name = "Report", required = false)
    @JacksonXmlProperty(localName = "Report")
    public Report report;
  }

  @Root(strict = false)
  public static final class Report {
    @Attribute(name = "ReportType", required = false)
    @JacksonXmlProperty(localName = "ReportType", isAttribute = true)
    public String type;

    @Element(name = "TriggerId", required = false)
    @JacksonXmlProperty(localName = "TriggerId")
    public String trigger;

    @Element(name = "CurrentLocation", required = false)
    @JacksonXmlProperty(localName = "CurrentLocation")
    public Current current;
  }

  @Root(strict = false)
  public static final class Current {
    @Element(name = "CurrentServingEcgi", required = false)
    @JacksonXmlProperty(localName = "CurrentServingEcgi")
    public Content cell;

    @Element(name = "CurrentCoordinate", required = false)
    @JacksonXmlProperty(localName = "CurrentCoordinate")
    public Point point;

    @Element(name = "anyExt", required = false)
    @JacksonXmlProperty(localName = "anyExt")
    public Extensions anyExt;
  }

  @Root(strict = false)
  public static final class Point {
    @Element(name = "longitude", required = false)
    @JacksonXmlProperty(localName = "longitude")
    public Content longitude;

    @Element(name = "latitude", required = false)
    @JacksonXmlProperty(localName = "latitude")
    public Content latitude;

    @Element(name = "anyExt", required = false)
    @JacksonXmlProperty(localName = "anyExt")
    public Extensions anyExt;
  }
}
