<?xml version="1.0" encoding="ISO-8859-1" ?>
<!DOCTYPE scenario SYSTEM "sipp.dtd">
<scenario name="t">
  <send><![CDATA[
    MESSAGE sip:participating-function-with-a-long-name@mcptt.ims.mnc001.mcc001.3gppnetwork.example SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: "Søren" <sip:van@fire.example>;tag=[call_number]
    To: <sip:as@fire.example>
    Call-ID: [call_id]
    CSeq: 1 MESSAGE
    Max-Forwards: 70
    Content-Type: multipart/mixed;boundary=b1
    Content-Length: [len]

    --b1
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    [file name="body.xml"]
    --b1
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <alert-ind type="Normal"><mcpttBoolean>[flag]</mcpttBoolean></alert-ind>
    </mcptt-Params></mcpttinfo>
    --b1--
  ]]></send>
  <recv response="200"/>
</scenario>
