package dev.mcptt.xml.benchmarks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlRootElement;
import java.util.List;

/**
 * Classes for Jackson. They have only what the measured bodies use and write no namespace, which
 * favours Jackson.
 */
public final class HandModels {
  private HandModels() {}

  static XmlMapper mapper() {
    XmlMapper mapper = new XmlMapper();
    mapper.setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    return mapper;
  }

  @JacksonXmlRootElement(localName = "mcpttinfo")
  public static final class Call {
    @JacksonXmlProperty(localName = "mcptt-Params")
    public Params params;
  }

  public static final class Params {
    @JacksonXmlProperty(localName = "session-type")
    public String sessionType;

    @JacksonXmlProperty(localName = "mcptt-request-uri")
    public Content requestUri;

    @JacksonXmlProperty(localName = "mcptt-calling-user-id")
    public Content callingUserId;

    @JacksonXmlProperty(localName = "emergency-ind")
    public Content emergency;

    @JacksonXmlProperty(localName = "alert-ind")
    public Content alert;

    @JacksonXmlProperty(localName = "mc-org")
    public String organisation;

    @JacksonXmlProperty(localName = "anyExt")
    public Extensions anyExt;
  }

  public static final class Content {
    @JacksonXmlProperty(localName = "type", isAttribute = true)
    public String type;

    @JacksonXmlProperty(localName = "mcpttURI")
    public String uri;

    @JacksonXmlProperty(localName = "mcpttBoolean")
    public Boolean flag;

    static Content of(String uri) {
      Content content = new Content();
      content.type = "Normal";
      content.uri = uri;
      return content;
    }

    static Content of(boolean flag) {
      Content content = new Content();
      content.type = "Normal";
      content.flag = flag;
      return content;
    }
  }

  public static final class Extensions {
    @JacksonXmlProperty(localName = "user-requested-priority")
    public Integer priority;
  }

  public static final class Regrouping {
    @JacksonXmlProperty(localName = "mcpttregroup-Params")
    public RegroupParams params;
  }

  public static final class RegroupParams {
    @JacksonXmlProperty(localName = "preconfig-group-id")
    public Group preconfigured;

    @JacksonXmlProperty(localName = "mcptt-regroup-uri")
    public Group regroup;

    @JacksonXmlElementWrapper(localName = "users-for-regroup")
    @JacksonXmlProperty(localName = "user")
    public List<String> users;

    @JacksonXmlProperty(localName = "regroup-action")
    public String action;
  }

  public static final class Group {
    @JacksonXmlProperty(localName = "preconfigured-group")
    public String preconfigured;

    @JacksonXmlProperty(localName = "mcptt-regroup-uri")
    public String uri;
  }
}
