<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol" xmlns:mcpttResLists="urn:3gpp:ns:mcpttResLists:1.0">
  <list name="name-1">
    <display-name xml:lang="en">display-name-2</display-name>
    <list name="name-3">
      <display-name xml:lang="en">display-name-4</display-name>
      <external anchor="sip:unit-5@fire.example">
        <display-name xml:lang="en">display-name-6</display-name>
      </external>
      <entry uri="sip:B9te/Gufr1GyZLnhRAQ4gSl0J5tUCaUu5GvoQ7YMYtSEFrv18a6c;iv=ZC35Gw+msq5jLtj7;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" cp:copyControl="to" cp:anonymize="false" cp:count="11">
        <display-name xml:lang="en">display-name-11</display-name>
        <mcpttResLists:functional-alias>sip:unit-12@fire.example</mcpttResLists:functional-alias>
      </entry>
      <entry-ref ref="sip:unit-13@fire.example">
        <display-name xml:lang="en">display-name-14</display-name>
      </entry-ref>
    </list>
    <external anchor="sip:unit-15@fire.example">
      <display-name xml:lang="en">display-name-16</display-name>
    </external>
    <entry uri="sip:2QdEanF7399xFVMkH85q0QH6w+oDG3roI5pUFfNnReEREMbFhLE44g==;iv=+B4+URxy95nZ3LeZ;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" cp:copyControl="to" cp:anonymize="false" cp:count="21">
      <display-name xml:lang="en">display-name-21</display-name>
      <mcpttResLists:functional-alias>sip:unit-22@fire.example</mcpttResLists:functional-alias>
    </entry>
    <entry-ref ref="sip:unit-23@fire.example">
      <display-name xml:lang="en">display-name-24</display-name>
    </entry-ref>
  </list>
</resource-lists>
