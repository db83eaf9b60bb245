package example;

import java.io.StringReader;
import javax.xml.bind.JAXB;
import javax.xml.stream.XMLInputFactory;

/** Uses its own JAXB 2.3 and the JDK's StAX, and then the library. */
public final class Host {
  private Host() {}

  /** The host's own bound class. */
  public static final class Settings {
    public int port;
  }

  public static void main(String[] args) {
    Settings settings =
        JAXB.unmarshal(new StringReader("<settings><port>5060</port></settings>"), Settings.class);
    String stax = XMLInputFactory.newFactory().getClass().getModule().getName();
    System.out.print("port=" + settings.port + " stax=" + stax + " ");
    Relay.main(args);
  }
}
