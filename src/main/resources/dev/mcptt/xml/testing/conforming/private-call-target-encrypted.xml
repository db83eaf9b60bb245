<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol">
  <list>
    <entry uri="sip:nqqNdE+pf2EhkNsz/m0oWPYlIdfRZo+PI/sDj7nSPdh3b3cywFBuCbQ=;iv=pMlnd1HW2Km25VV9;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" cp:copyControl="to"/>
  </list>
</resource-lists>
