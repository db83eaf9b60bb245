package dev.mcptt.xml.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.finding.UnreadableValueException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest {
  @ParameterizedTest
  @CsvSource({
    "sip:a@x, sip:a@x, false",
    "sip:a@x;method=INVITE, sip:a@x, false",
    "sip:a@x;method=BYE, sip:a@x, true",
    "sip:a@x;user=phone;METHOD=bye;lr, sip:a@x;user=phone;lr, true",
    "sip:a@x;m%65thod=BY%45?Subject=s, sip:a@x, true",
    "sip:x;method=BYE, sip:x, true",
    "sip:a;method=BYE@x, sip:a;method=BYE@x, false",
    "sip:u@x;method=BYE?To=a@b, sip:u@x, true",
    "sip:x;method=BYE?To=a@b, sip:x;method=BYE?To=a@b, false",
    "sip:a@x?method=BYE, sip:a@x, true",
    "sip:a@x?Reason=r&method=bye, sip:a@x, true",
    "sip:a@x?h=1;method=BYE, sip:a@x, false",
    "sip:a@x;xmethod=BYE, sip:a@x;xmethod=BYE, false"
  })
  void tellsWhoIsRemoved(String uri, String user, boolean removed) {
    ResourceLists lists = ResourceLists.ofUsers(uri);
    assertEquals(removed ? List.of(user) : List.of(), lists.usersToRemove());
    assertEquals(removed ? List.of() : List.of(user), lists.usersToInvite());
    assertEquals(List.of(uri), lists.uris());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sip:a@x;method=REFER", "sip:a@x;method", "sip:a@x;method=BYE;method=INVITE"})
  void anotherMethodIsNeitherAndThrows(String uri) {
    assertThrows(UnreadableValueException.class, ResourceLists.ofUsers(uri)::usersToInvite);
    assertThrows(UnreadableValueException.class, ResourceLists.ofUsers(uri)::usersToRemove);
  }

  @Test
  void writesTheMethodBeforeTheHeaders() {
    assertEquals(
        List.of("sip:a@x;method=INVITE", "sip:b@x;method=BYE?h=1"),
        ResourceLists.ofChanges(List.of("sip:a@x"), List.of("sip:b@x;method=INVITE?h=1")).uris());
  }
}
