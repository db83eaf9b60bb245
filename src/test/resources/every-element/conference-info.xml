<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" xmlns:mcpttCI10="urn:3gpp:ns:mcpttConfInfo:1.0" xmlns:mcvideoCI10="urn:3gpp:ns:mcvideoConfInfo:1.0" entity="sip:unit-1@fire.example" state="full" version="3">
  <conference-description>
    <display-text>display-text-4</display-text>
    <subject>subject-5</subject>
    <free-text>free-text-6</free-text>
    <keywords>keywords-7</keywords>
    <conf-uris state="full">
      <entry>
        <uri>sip:unit-9@fire.example</uri>
        <display-text>display-text-10</display-text>
        <purpose>purpose-11</purpose>
        <modified>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-13</reason>
          <by>sip:unit-14@fire.example</by>
        </modified>
      </entry>
    </conf-uris>
    <service-uris state="full">
      <entry>
        <uri>sip:unit-16@fire.example</uri>
        <display-text>display-text-17</display-text>
        <purpose>purpose-18</purpose>
        <modified>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-20</reason>
          <by>sip:unit-21@fire.example</by>
        </modified>
      </entry>
    </service-uris>
    <maximum-user-count>22</maximum-user-count>
    <available-media>
      <entry label="label-23">
        <display-text>display-text-24</display-text>
        <type>type-25</type>
        <status>recvonly</status>
      </entry>
    </available-media>
  </conference-description>
  <host-info>
    <display-text>display-text-27</display-text>
    <web-page>sip:unit-28@fire.example</web-page>
    <uris state="full">
      <entry>
        <uri>sip:unit-30@fire.example</uri>
        <display-text>display-text-31</display-text>
        <purpose>purpose-32</purpose>
        <modified>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-34</reason>
          <by>sip:unit-35@fire.example</by>
        </modified>
      </entry>
    </uris>
  </host-info>
  <conference-state>
    <user-count>36</user-count>
    <active>true</active>
    <locked>true</locked>
  </conference-state>
  <users state="full">
    <user entity="sip:unit-40@fire.example" state="full">
      <display-text>display-text-42</display-text>
      <associated-aors state="full">
        <entry>
          <uri>sip:unit-44@fire.example</uri>
          <display-text>display-text-45</display-text>
          <purpose>purpose-46</purpose>
          <modified>
            <when>2026-03-01T14:30:07</when>
            <reason>reason-48</reason>
            <by>sip:unit-49@fire.example</by>
          </modified>
        </entry>
      </associated-aors>
      <roles>
        <entry>entry-50</entry>
      </roles>
      <languages>en de-AT</languages>
      <cascaded-focus>sip:unit-52@fire.example</cascaded-focus>
      <endpoint entity="entity-53" state="full">
        <display-text>display-text-55</display-text>
        <referred>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-57</reason>
          <by>sip:unit-58@fire.example</by>
        </referred>
        <status>pending</status>
        <joining-method>dialed-in</joining-method>
        <joining-info>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-62</reason>
          <by>sip:unit-63@fire.example</by>
        </joining-info>
        <disconnection-method>departed</disconnection-method>
        <disconnection-info>
          <when>2026-03-01T14:30:07</when>
          <reason>reason-66</reason>
          <by>sip:unit-67@fire.example</by>
        </disconnection-info>
        <media id="id-68">
          <display-text>display-text-69</display-text>
          <type>type-70</type>
          <label>label-71</label>
          <src-id>src-id-72</src-id>
          <status>recvonly</status>
        </media>
        <call-info>
          <sip>
            <display-text>display-text-74</display-text>
            <call-id>call-id-75</call-id>
            <from-tag>from-tag-76</from-tag>
            <to-tag>to-tag-77</to-tag>
          </sip>
        </call-info>
        <mcpttCI10:functional-alias>sip:unit-78@fire.example</mcpttCI10:functional-alias>
        <mcvideoCI10:functional-alias>sip:unit-79@fire.example</mcvideoCI10:functional-alias>
      </endpoint>
    </user>
  </users>
  <sidebars-by-ref state="full">
    <entry>
      <uri>sip:unit-81@fire.example</uri>
      <display-text>display-text-82</display-text>
      <purpose>purpose-83</purpose>
      <modified>
        <when>2026-03-01T14:30:07</when>
        <reason>reason-85</reason>
        <by>sip:unit-86@fire.example</by>
      </modified>
    </entry>
  </sidebars-by-ref>
  <sidebars-by-val state="full">
    <entry entity="sip:unit-88@fire.example" state="full" version="90">
      <users><user entity="sip:aside@fire.example"/></users>
    </entry>
  </sidebars-by-val>
</conference-info>
