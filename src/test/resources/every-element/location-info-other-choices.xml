<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Configuration ConfigScope="Update">
    <NonEmergencyLocationInformation>
      <ServingEcgi/>
      <NeighbouringEcgi/>
      <MbmsSaId/>
      <MbsfnArea/>
      <GeographicalCoordinate/>
      <minimumIntervalLength>3</minimumIntervalLength>
      <anyExt>
        <ServingNcgi/>
        <NeighbouringNcgi/>
        <NR5GMbsfsaArea/>
        <R_BearingAndSpeed/>
      </anyExt>
    </NonEmergencyLocationInformation>
    <EmergencyLocationInformation>
      <ServingEcgi/>
      <NeighbouringEcgi/>
      <MbmsSaId/>
      <MbsfnArea/>
      <GeographicalCoordinate/>
      <minimumIntervalLength>4</minimumIntervalLength>
      <anyExt>
        <ServingNcgi/>
        <NeighbouringNcgi/>
        <NR5GMbsfsaArea/>
        <R_BearingAndSpeed/>
      </anyExt>
    </EmergencyLocationInformation>
    <TriggeringCriteria>
      <CellChange>
        <AnyCellChange TriggerId="triggerid-4"/>
        <EnterSpecificCell TriggerId="triggerid-5">2380020011001100110011001100110011</EnterSpecificCell>
        <ExitSpecificCell TriggerId="triggerid-7">2380020011001100110011001100110011</ExitSpecificCell>
        <anyExt>
          <EnterSpecificNRCell TriggerId="triggerid-9">238002011001100110011001100110011001100110</EnterSpecificNRCell>
          <ExitSpecificNRCell TriggerId="triggerid-11">238002011001100110011001100110011001100110</ExitSpecificNRCell>
        </anyExt>
      </CellChange>
      <TrackingAreaChange>
        <AnyTrackingAreaChange TriggerId="triggerid-13"/>
        <EnterSpecificTrackingArea TriggerId="triggerid-14">2380020101010101010101</EnterSpecificTrackingArea>
        <ExitSpecificTrackingArea TriggerId="triggerid-16">2380020101010101010101</ExitSpecificTrackingArea>
      </TrackingAreaChange>
      <PlmnChange>
        <AnyPlmnChange TriggerId="triggerid-18"/>
        <EnterSpecificPlmn TriggerId="triggerid-19">238002</EnterSpecificPlmn>
        <ExitSpecificPlmn TriggerId="triggerid-21">238002</ExitSpecificPlmn>
      </PlmnChange>
      <MbmsSaChange>
        <AnyMbmsSaChange TriggerId="triggerid-23"/>
        <EnterSpecificMbmsSa TriggerId="triggerid-24">65535</EnterSpecificMbmsSa>
        <ExitSpecificMbmsSa TriggerId="triggerid-26">65535</ExitSpecificMbmsSa>
        <anyExt>
          <EnterSpecificMbmsSa TriggerId="triggerid-28">65535</EnterSpecificMbmsSa>
          <ExitSpecificMbmsSa TriggerId="triggerid-30">65535</ExitSpecificMbmsSa>
        </anyExt>
      </MbmsSaChange>
      <MbsfnAreaChange>
        <EnterSpecificMbsfnArea TriggerId="triggerid-32">255</EnterSpecificMbsfnArea>
        <ExitSpecificMbsfnArea TriggerId="triggerid-34">255</ExitSpecificMbsfnArea>
        <anyExt>
          <AnyMbsfnAreaChange TriggerId="triggerid-36"/>
          <EnterSpecificMbsfnArea TriggerId="triggerid-37">255</EnterSpecificMbsfnArea>
          <ExitSpecificMbsfnArea TriggerId="triggerid-39">255</ExitSpecificMbsfnArea>
        </anyExt>
      </MbsfnAreaChange>
      <PeriodicReport TriggerId="triggerid-41">43</PeriodicReport>
      <TravelledDistance TriggerId="triggerid-43">45</TravelledDistance>
      <McpttSignallingEvent>
        <InitialLogOn TriggerId="triggerid-45"/>
        <GroupCallNonEmergency TriggerId="triggerid-46"/>
        <PrivateCallNonEmergency TriggerId="triggerid-47"/>
        <LocationConfigurationReceived TriggerId="triggerid-48"/>
        <anyExt>
          <FunctionalAliasActivation TriggerId="triggerid-49"/>
          <FunctionalAliasDeactivation TriggerId="triggerid-50"/>
        </anyExt>
      </McpttSignallingEvent>
      <GeographicalAreaChange>
        <AnyAreaChange TriggerId="triggerid-51">
          <GeographicalArea>
            <EllipsoidArcArea>
              <Center>
                <longitude type="Normal"><threebytes>586270</threebytes></longitude>
                <latitude type="Normal"><threebytes>5191616</threebytes></latitude>
              </Center>
              <Radius>400</Radius>
              <OffsetAngle>0</OffsetAngle>
              <IncludedAngle>179</IncludedAngle>
            </EllipsoidArcArea>
          </GeographicalArea>
        </AnyAreaChange>
        <EnterSpecificAreaType TriggerId="triggerid-52">
          <GeographicalArea>
            <EllipsoidArcArea>
              <Center>
                <longitude type="Normal"><threebytes>16777215</threebytes></longitude>
                <latitude type="Normal"><threebytes>16777215</threebytes></latitude>
                <anyExt>
                  <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Center>
              <Radius>58</Radius>
              <OffsetAngle>180</OffsetAngle>
              <IncludedAngle>180</IncludedAngle>
            </EllipsoidArcArea>
            <anyExt>
              <InnerBorderWidth>127</InnerBorderWidth>
              <OuterBorderWidth>127</OuterBorderWidth>
            </anyExt>
          </GeographicalArea>
        </EnterSpecificAreaType>
        <ExitSpecificAreaType TriggerId="triggerid-62">
          <GeographicalArea>
            <EllipsoidArcArea>
              <Center>
                <longitude type="Normal"><threebytes>16777215</threebytes></longitude>
                <latitude type="Normal"><threebytes>16777215</threebytes></latitude>
                <anyExt>
                  <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Center>
              <Radius>68</Radius>
              <OffsetAngle>180</OffsetAngle>
              <IncludedAngle>180</IncludedAngle>
            </EllipsoidArcArea>
            <anyExt>
              <InnerBorderWidth>127</InnerBorderWidth>
              <OuterBorderWidth>127</OuterBorderWidth>
            </anyExt>
          </GeographicalArea>
        </ExitSpecificAreaType>
      </GeographicalAreaChange>
      <anyExt>
        <RatTypeChange>
          <AnyRatTypeChange TriggerId="triggerid-72"/>
        </RatTypeChange>
        <NR5GMbsfsaAreaChange>
          <EnterSpecific5GMbsfsaArea TriggerId="triggerid-73">238002</EnterSpecific5GMbsfsaArea>
          <ExitSpecific5GMbsfsaArea TriggerId="triggerid-75">238002</ExitSpecific5GMbsfsaArea>
          <anyExt>
            <Any5GMbsfsaAreaChange TriggerId="triggerid-77"/>
            <EnterSpecific5GMbsfsaArea TriggerId="triggerid-78">238002</EnterSpecific5GMbsfsaArea>
            <ExitSpecific5GMbsfsaArea TriggerId="triggerid-80">238002</ExitSpecific5GMbsfsaArea>
          </anyExt>
        </NR5GMbsfsaAreaChange>
        <NR5GTrackingAreaChange>
          <Any5GTrackingAreaChange TriggerId="triggerid-82"/>
          <EnterSpecific5GTrackingArea TriggerId="triggerid-83">238002</EnterSpecific5GTrackingArea>
          <ExitSpecific5GTrackingArea TriggerId="triggerid-85">238002</ExitSpecific5GTrackingArea>
        </NR5GTrackingAreaChange>
        <AddaptiveTrigger TriggerId="triggerid-87">
          <MinPeriod TriggerId="triggerid-88">90</MinPeriod>
          <MinDistance>1</MinDistance>
          <PersistencePeriod TriggerId="triggerid-91">3</PersistencePeriod>
          <AdditionalTime>4</AdditionalTime>
          <RRC_INACTIVE_MinPeriod TriggerId="triggerid-94">6</RRC_INACTIVE_MinPeriod>
          <RRC_INACTIVE_MinDistance TriggerId="triggerid-96">8</RRC_INACTIVE_MinDistance>
          <RRC_INACTIVE_PersistencePeriod TriggerId="triggerid-98">10</RRC_INACTIVE_PersistencePeriod>
          <RRC_INACTIVE_AdditionalTime TriggerId="triggerid-100">12</RRC_INACTIVE_AdditionalTime>
        </AddaptiveTrigger>
      </anyExt>
    </TriggeringCriteria>
    <anyExt>
      <EmergencyTriggeringCriteria>
        <CellChange>
          <AnyCellChange TriggerId="triggerid-102"/>
          <EnterSpecificCell TriggerId="triggerid-103">2380020011001100110011001100110011</EnterSpecificCell>
          <ExitSpecificCell TriggerId="triggerid-105">2380020011001100110011001100110011</ExitSpecificCell>
          <anyExt>
            <EnterSpecificNRCell TriggerId="triggerid-107">238002011001100110011001100110011001100110</EnterSpecificNRCell>
            <ExitSpecificNRCell TriggerId="triggerid-109">238002011001100110011001100110011001100110</ExitSpecificNRCell>
          </anyExt>
        </CellChange>
        <TrackingAreaChange>
          <AnyTrackingAreaChange TriggerId="triggerid-111"/>
          <EnterSpecificTrackingArea TriggerId="triggerid-112">2380020101010101010101</EnterSpecificTrackingArea>
          <ExitSpecificTrackingArea TriggerId="triggerid-114">2380020101010101010101</ExitSpecificTrackingArea>
        </TrackingAreaChange>
        <PlmnChange>
          <AnyPlmnChange TriggerId="triggerid-116"/>
          <EnterSpecificPlmn TriggerId="triggerid-117">238002</EnterSpecificPlmn>
          <ExitSpecificPlmn TriggerId="triggerid-119">238002</ExitSpecificPlmn>
        </PlmnChange>
        <MbmsSaChange>
          <AnyMbmsSaChange TriggerId="triggerid-121"/>
          <EnterSpecificMbmsSa TriggerId="triggerid-122">65535</EnterSpecificMbmsSa>
          <ExitSpecificMbmsSa TriggerId="triggerid-124">65535</ExitSpecificMbmsSa>
          <anyExt>
            <EnterSpecificMbmsSa TriggerId="triggerid-126">65535</EnterSpecificMbmsSa>
            <ExitSpecificMbmsSa TriggerId="triggerid-128">65535</ExitSpecificMbmsSa>
          </anyExt>
        </MbmsSaChange>
        <MbsfnAreaChange>
          <EnterSpecificMbsfnArea TriggerId="triggerid-130">255</EnterSpecificMbsfnArea>
          <ExitSpecificMbsfnArea TriggerId="triggerid-132">255</ExitSpecificMbsfnArea>
          <anyExt>
            <AnyMbsfnAreaChange TriggerId="triggerid-134"/>
            <EnterSpecificMbsfnArea TriggerId="triggerid-135">255</EnterSpecificMbsfnArea>
            <ExitSpecificMbsfnArea TriggerId="triggerid-137">255</ExitSpecificMbsfnArea>
          </anyExt>
        </MbsfnAreaChange>
        <PeriodicReport TriggerId="triggerid-139">51</PeriodicReport>
        <TravelledDistance TriggerId="triggerid-141">53</TravelledDistance>
        <McpttSignallingEvent>
          <InitialLogOn TriggerId="triggerid-143"/>
          <GroupCallNonEmergency TriggerId="triggerid-144"/>
          <PrivateCallNonEmergency TriggerId="triggerid-145"/>
          <LocationConfigurationReceived TriggerId="triggerid-146"/>
          <anyExt>
            <FunctionalAliasActivation TriggerId="triggerid-147"/>
            <FunctionalAliasDeactivation TriggerId="triggerid-148"/>
          </anyExt>
        </McpttSignallingEvent>
        <GeographicalAreaChange>
          <AnyAreaChange TriggerId="triggerid-149"/>
          <EnterSpecificAreaType TriggerId="triggerid-150">
            <GeographicalArea>
              <EllipsoidArcArea>
                <Center>
                  <longitude type="Normal"><threebytes>16777215</threebytes></longitude>
                  <latitude type="Normal"><threebytes>16777215</threebytes></latitude>
                  <anyExt>
                    <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Center>
                <Radius>66</Radius>
                <OffsetAngle>180</OffsetAngle>
                <IncludedAngle>180</IncludedAngle>
              </EllipsoidArcArea>
              <anyExt>
                <InnerBorderWidth>127</InnerBorderWidth>
                <OuterBorderWidth>127</OuterBorderWidth>
              </anyExt>
            </GeographicalArea>
          </EnterSpecificAreaType>
          <ExitSpecificAreaType TriggerId="triggerid-160">
            <GeographicalArea>
              <EllipsoidArcArea>
                <Center>
                  <longitude type="Normal"><threebytes>16777215</threebytes></longitude>
                  <latitude type="Normal"><threebytes>16777215</threebytes></latitude>
                  <anyExt>
                    <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Center>
                <Radius>76</Radius>
                <OffsetAngle>180</OffsetAngle>
                <IncludedAngle>180</IncludedAngle>
              </EllipsoidArcArea>
              <anyExt>
                <InnerBorderWidth>127</InnerBorderWidth>
                <OuterBorderWidth>127</OuterBorderWidth>
              </anyExt>
            </GeographicalArea>
          </ExitSpecificAreaType>
        </GeographicalAreaChange>
        <anyExt>
          <RatTypeChange>
            <AnyRatTypeChange TriggerId="triggerid-170"/>
          </RatTypeChange>
          <NR5GMbsfsaAreaChange>
            <EnterSpecific5GMbsfsaArea TriggerId="triggerid-171">238002</EnterSpecific5GMbsfsaArea>
            <ExitSpecific5GMbsfsaArea TriggerId="triggerid-173">238002</ExitSpecific5GMbsfsaArea>
            <anyExt>
              <Any5GMbsfsaAreaChange TriggerId="triggerid-175"/>
              <EnterSpecific5GMbsfsaArea TriggerId="triggerid-176">238002</EnterSpecific5GMbsfsaArea>
              <ExitSpecific5GMbsfsaArea TriggerId="triggerid-178">238002</ExitSpecific5GMbsfsaArea>
            </anyExt>
          </NR5GMbsfsaAreaChange>
          <NR5GTrackingAreaChange>
            <Any5GTrackingAreaChange TriggerId="triggerid-180"/>
            <EnterSpecific5GTrackingArea TriggerId="triggerid-181">238002</EnterSpecific5GTrackingArea>
            <ExitSpecific5GTrackingArea TriggerId="triggerid-183">238002</ExitSpecific5GTrackingArea>
          </NR5GTrackingAreaChange>
          <AddaptiveTrigger TriggerId="triggerid-185">
            <MinPeriod TriggerId="triggerid-186">8</MinPeriod>
            <MinDistance>9</MinDistance>
            <PersistencePeriod TriggerId="triggerid-189">11</PersistencePeriod>
            <AdditionalTime>12</AdditionalTime>
            <RRC_INACTIVE_MinPeriod TriggerId="triggerid-192">14</RRC_INACTIVE_MinPeriod>
            <RRC_INACTIVE_MinDistance TriggerId="triggerid-194">16</RRC_INACTIVE_MinDistance>
            <RRC_INACTIVE_PersistencePeriod TriggerId="triggerid-196">18</RRC_INACTIVE_PersistencePeriod>
            <RRC_INACTIVE_AdditionalTime TriggerId="triggerid-198">20</RRC_INACTIVE_AdditionalTime>
          </AddaptiveTrigger>
        </anyExt>
      </EmergencyTriggeringCriteria>
    </anyExt>
  </Configuration>
  <Request RequestId="requestid-200" refresh="true"/>
  <Report ReportID="reportid-202" ReportType="NonEmergency">
    <TriggerId>triggerid-204</TriggerId>
    <mcptt-reporting-uri>sip:unit-205@fire.example</mcptt-reporting-uri>
    <CurrentLocation>
      <CurrentServingEcgi type="Normal"><Ecgi>2380020011001100110011001100110011</Ecgi></CurrentServingEcgi>
      <NeighbouringEcgi type="Normal"><Ecgi>2380020011001100110011001100110011</Ecgi></NeighbouringEcgi>
      <MbmsSaId type="Normal"><SaId TriggerId="triggerid-208">65535</SaId></MbmsSaId>
      <MbsfnArea type="Normal"><MbsfnAreaId TriggerId="triggerid-210">255</MbsfnAreaId></MbsfnArea>
      <CurrentCoordinate>
        <longitude type="Normal"><threebytes>16777215</threebytes></longitude>
        <latitude type="Normal"><threebytes>16777215</threebytes></latitude>
        <anyExt>
          <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
          <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></horizontalaccuracy>
          <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>127</onebyteunsignedhalfrange></verticalaccuracy>
        </anyExt>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Normal"><anyExt><Ncgi>238002011001100110011001100110011001100110</Ncgi></anyExt></CurrentServingNcgi>
        <CL_NeighbouringNcgi type="Normal"><anyExt><Ncgi>238002011001100110011001100110011001100110</Ncgi></anyExt></CL_NeighbouringNcgi>
        <CL_5GMbsfsaArea type="Normal"><anyExt><NR5GMbsfsaAreaId TriggerId="triggerid-218">238002</NR5GMbsfsaAreaId></anyExt></CL_5GMbsfsaArea>
        <CL_BearingAndSpeed type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_BearingAndSpeed>
        <locTimestamp>2026-03-01T14:30:40</locTimestamp>
        <FunctionalAlias>sip:unit-221@fire.example</FunctionalAlias>
        <InterRatType>LTE-MBMS-to-5G-unicast</InterRatType>
      </anyExt>
    </CurrentLocation>
  </Report>
  <anyExt>
    <LocationFilter>
      <AreaIdentifier>areaidentifier-223</AreaIdentifier>
      <AreaIn>false</AreaIn>
    </LocationFilter>
  </anyExt>
</location-info>
