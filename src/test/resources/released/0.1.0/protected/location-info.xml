<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Configuration ConfigScope="Full">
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
        <EnterSpecificMbmsSa TriggerId="triggerid-24">26</EnterSpecificMbmsSa>
        <ExitSpecificMbmsSa TriggerId="triggerid-26">28</ExitSpecificMbmsSa>
        <anyExt>
          <EnterSpecificMbmsSa TriggerId="triggerid-28">30</EnterSpecificMbmsSa>
          <ExitSpecificMbmsSa TriggerId="triggerid-30">32</ExitSpecificMbmsSa>
        </anyExt>
      </MbmsSaChange>
      <MbsfnAreaChange>
        <EnterSpecificMbsfnArea TriggerId="triggerid-32">34</EnterSpecificMbsfnArea>
        <ExitSpecificMbsfnArea TriggerId="triggerid-34">36</ExitSpecificMbsfnArea>
        <anyExt>
          <AnyMbsfnAreaChange TriggerId="triggerid-36"/>
          <EnterSpecificMbsfnArea TriggerId="triggerid-37">39</EnterSpecificMbsfnArea>
          <ExitSpecificMbsfnArea TriggerId="triggerid-39">41</ExitSpecificMbsfnArea>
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
        <AnyAreaChange TriggerId="triggerid-51"/>
        <EnterSpecificAreaType TriggerId="triggerid-52">
          <GeographicalArea>
            <PolygonArea>
              <Corner>
                <longitude type="Normal"><threebytes>54</threebytes></longitude>
                <latitude type="Normal"><threebytes>55</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>56</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>57</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>58</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>59</threebytes></longitude>
                <latitude type="Normal"><threebytes>60</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>61</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>62</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>63</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>64</threebytes></longitude>
                <latitude type="Normal"><threebytes>65</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>66</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>67</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>68</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
            </PolygonArea>
            <anyExt>
              <InnerBorderWidth>69</InnerBorderWidth>
              <OuterBorderWidth>70</OuterBorderWidth>
            </anyExt>
          </GeographicalArea>
        </EnterSpecificAreaType>
        <ExitSpecificAreaType TriggerId="triggerid-70">
          <GeographicalArea>
            <PolygonArea>
              <Corner>
                <longitude type="Normal"><threebytes>72</threebytes></longitude>
                <latitude type="Normal"><threebytes>73</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>74</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>75</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>76</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>77</threebytes></longitude>
                <latitude type="Normal"><threebytes>78</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>79</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>80</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>81</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>82</threebytes></longitude>
                <latitude type="Normal"><threebytes>83</threebytes></latitude>
                <anyExt>
                  <altitude type="Normal"><twobytes>84</twobytes></altitude>
                  <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>85</onebyteunsignedhalfrange></horizontalaccuracy>
                  <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>86</onebyteunsignedhalfrange></verticalaccuracy>
                </anyExt>
              </Corner>
            </PolygonArea>
            <anyExt>
              <InnerBorderWidth>87</InnerBorderWidth>
              <OuterBorderWidth>88</OuterBorderWidth>
            </anyExt>
          </GeographicalArea>
        </ExitSpecificAreaType>
      </GeographicalAreaChange>
      <anyExt>
        <RatTypeChange>
          <AnyRatTypeChange TriggerId="triggerid-88"/>
        </RatTypeChange>
        <NR5GMbsfsaAreaChange>
          <EnterSpecific5GMbsfsaArea TriggerId="triggerid-89">238002</EnterSpecific5GMbsfsaArea>
          <ExitSpecific5GMbsfsaArea TriggerId="triggerid-91">238002</ExitSpecific5GMbsfsaArea>
          <anyExt>
            <Any5GMbsfsaAreaChange TriggerId="triggerid-93"/>
            <EnterSpecific5GMbsfsaArea TriggerId="triggerid-94">238002</EnterSpecific5GMbsfsaArea>
            <ExitSpecific5GMbsfsaArea TriggerId="triggerid-96">238002</ExitSpecific5GMbsfsaArea>
          </anyExt>
        </NR5GMbsfsaAreaChange>
        <NR5GTrackingAreaChange>
          <Any5GTrackingAreaChange TriggerId="triggerid-98"/>
          <EnterSpecific5GTrackingArea TriggerId="triggerid-99">238002</EnterSpecific5GTrackingArea>
          <ExitSpecific5GTrackingArea TriggerId="triggerid-101">238002</ExitSpecific5GTrackingArea>
        </NR5GTrackingAreaChange>
        <AddaptiveTrigger TriggerId="triggerid-103">
          <MinPeriod TriggerId="triggerid-104">16</MinPeriod>
          <MinDistance>17</MinDistance>
          <PersistencePeriod TriggerId="triggerid-107">19</PersistencePeriod>
          <AdditionalTime>20</AdditionalTime>
          <RRC_INACTIVE_MinPeriod TriggerId="triggerid-110">22</RRC_INACTIVE_MinPeriod>
          <RRC_INACTIVE_MinDistance TriggerId="triggerid-112">24</RRC_INACTIVE_MinDistance>
          <RRC_INACTIVE_PersistencePeriod TriggerId="triggerid-114">26</RRC_INACTIVE_PersistencePeriod>
          <RRC_INACTIVE_AdditionalTime TriggerId="triggerid-116">28</RRC_INACTIVE_AdditionalTime>
        </AddaptiveTrigger>
      </anyExt>
    </TriggeringCriteria>
    <anyExt>
      <EmergencyTriggeringCriteria>
        <CellChange>
          <AnyCellChange TriggerId="triggerid-118"/>
          <EnterSpecificCell TriggerId="triggerid-119">2380020011001100110011001100110011</EnterSpecificCell>
          <ExitSpecificCell TriggerId="triggerid-121">2380020011001100110011001100110011</ExitSpecificCell>
          <anyExt>
            <EnterSpecificNRCell TriggerId="triggerid-123">238002011001100110011001100110011001100110</EnterSpecificNRCell>
            <ExitSpecificNRCell TriggerId="triggerid-125">238002011001100110011001100110011001100110</ExitSpecificNRCell>
          </anyExt>
        </CellChange>
        <TrackingAreaChange>
          <AnyTrackingAreaChange TriggerId="triggerid-127"/>
          <EnterSpecificTrackingArea TriggerId="triggerid-128">2380020101010101010101</EnterSpecificTrackingArea>
          <ExitSpecificTrackingArea TriggerId="triggerid-130">2380020101010101010101</ExitSpecificTrackingArea>
        </TrackingAreaChange>
        <PlmnChange>
          <AnyPlmnChange TriggerId="triggerid-132"/>
          <EnterSpecificPlmn TriggerId="triggerid-133">238002</EnterSpecificPlmn>
          <ExitSpecificPlmn TriggerId="triggerid-135">238002</ExitSpecificPlmn>
        </PlmnChange>
        <MbmsSaChange>
          <AnyMbmsSaChange TriggerId="triggerid-137"/>
          <EnterSpecificMbmsSa TriggerId="triggerid-138">50</EnterSpecificMbmsSa>
          <ExitSpecificMbmsSa TriggerId="triggerid-140">52</ExitSpecificMbmsSa>
          <anyExt>
            <EnterSpecificMbmsSa TriggerId="triggerid-142">54</EnterSpecificMbmsSa>
            <ExitSpecificMbmsSa TriggerId="triggerid-144">56</ExitSpecificMbmsSa>
          </anyExt>
        </MbmsSaChange>
        <MbsfnAreaChange>
          <EnterSpecificMbsfnArea TriggerId="triggerid-146">58</EnterSpecificMbsfnArea>
          <ExitSpecificMbsfnArea TriggerId="triggerid-148">60</ExitSpecificMbsfnArea>
          <anyExt>
            <AnyMbsfnAreaChange TriggerId="triggerid-150"/>
            <EnterSpecificMbsfnArea TriggerId="triggerid-151">63</EnterSpecificMbsfnArea>
            <ExitSpecificMbsfnArea TriggerId="triggerid-153">65</ExitSpecificMbsfnArea>
          </anyExt>
        </MbsfnAreaChange>
        <PeriodicReport TriggerId="triggerid-155">67</PeriodicReport>
        <TravelledDistance TriggerId="triggerid-157">69</TravelledDistance>
        <McpttSignallingEvent>
          <InitialLogOn TriggerId="triggerid-159"/>
          <GroupCallNonEmergency TriggerId="triggerid-160"/>
          <PrivateCallNonEmergency TriggerId="triggerid-161"/>
          <LocationConfigurationReceived TriggerId="triggerid-162"/>
          <anyExt>
            <FunctionalAliasActivation TriggerId="triggerid-163"/>
            <FunctionalAliasDeactivation TriggerId="triggerid-164"/>
          </anyExt>
        </McpttSignallingEvent>
        <GeographicalAreaChange>
          <AnyAreaChange TriggerId="triggerid-165"/>
          <EnterSpecificAreaType TriggerId="triggerid-166">
            <GeographicalArea>
              <PolygonArea>
                <Corner>
                  <longitude type="Normal"><threebytes>78</threebytes></longitude>
                  <latitude type="Normal"><threebytes>79</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>80</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>81</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>82</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
                <Corner>
                  <longitude type="Normal"><threebytes>83</threebytes></longitude>
                  <latitude type="Normal"><threebytes>84</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>85</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>86</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>87</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
                <Corner>
                  <longitude type="Normal"><threebytes>88</threebytes></longitude>
                  <latitude type="Normal"><threebytes>89</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>90</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>1</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>2</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
              </PolygonArea>
              <anyExt>
                <InnerBorderWidth>3</InnerBorderWidth>
                <OuterBorderWidth>4</OuterBorderWidth>
              </anyExt>
            </GeographicalArea>
          </EnterSpecificAreaType>
          <ExitSpecificAreaType TriggerId="triggerid-184">
            <GeographicalArea>
              <PolygonArea>
                <Corner>
                  <longitude type="Normal"><threebytes>6</threebytes></longitude>
                  <latitude type="Normal"><threebytes>7</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>8</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>9</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>10</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
                <Corner>
                  <longitude type="Normal"><threebytes>11</threebytes></longitude>
                  <latitude type="Normal"><threebytes>12</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>13</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>14</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>15</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
                <Corner>
                  <longitude type="Normal"><threebytes>16</threebytes></longitude>
                  <latitude type="Normal"><threebytes>17</threebytes></latitude>
                  <anyExt>
                    <altitude type="Normal"><twobytes>18</twobytes></altitude>
                    <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>19</onebyteunsignedhalfrange></horizontalaccuracy>
                    <verticalaccuracy type="Normal"><onebyteunsignedhalfrange>20</onebyteunsignedhalfrange></verticalaccuracy>
                  </anyExt>
                </Corner>
              </PolygonArea>
              <anyExt>
                <InnerBorderWidth>21</InnerBorderWidth>
                <OuterBorderWidth>22</OuterBorderWidth>
              </anyExt>
            </GeographicalArea>
          </ExitSpecificAreaType>
        </GeographicalAreaChange>
        <anyExt>
          <RatTypeChange>
            <AnyRatTypeChange TriggerId="triggerid-202"/>
          </RatTypeChange>
          <NR5GMbsfsaAreaChange>
            <EnterSpecific5GMbsfsaArea TriggerId="triggerid-203">238002</EnterSpecific5GMbsfsaArea>
            <ExitSpecific5GMbsfsaArea TriggerId="triggerid-205">238002</ExitSpecific5GMbsfsaArea>
            <anyExt>
              <Any5GMbsfsaAreaChange TriggerId="triggerid-207"/>
              <EnterSpecific5GMbsfsaArea TriggerId="triggerid-208">238002</EnterSpecific5GMbsfsaArea>
              <ExitSpecific5GMbsfsaArea TriggerId="triggerid-210">238002</ExitSpecific5GMbsfsaArea>
            </anyExt>
          </NR5GMbsfsaAreaChange>
          <NR5GTrackingAreaChange>
            <Any5GTrackingAreaChange TriggerId="triggerid-212"/>
            <EnterSpecific5GTrackingArea TriggerId="triggerid-213">238002</EnterSpecific5GTrackingArea>
            <ExitSpecific5GTrackingArea TriggerId="triggerid-215">238002</ExitSpecific5GTrackingArea>
          </NR5GTrackingAreaChange>
          <AddaptiveTrigger TriggerId="triggerid-217">
            <MinPeriod TriggerId="triggerid-218">40</MinPeriod>
            <MinDistance>41</MinDistance>
            <PersistencePeriod TriggerId="triggerid-221">43</PersistencePeriod>
            <AdditionalTime>44</AdditionalTime>
            <RRC_INACTIVE_MinPeriod TriggerId="triggerid-224">46</RRC_INACTIVE_MinPeriod>
            <RRC_INACTIVE_MinDistance TriggerId="triggerid-226">48</RRC_INACTIVE_MinDistance>
            <RRC_INACTIVE_PersistencePeriod TriggerId="triggerid-228">50</RRC_INACTIVE_PersistencePeriod>
            <RRC_INACTIVE_AdditionalTime TriggerId="triggerid-230">52</RRC_INACTIVE_AdditionalTime>
          </AddaptiveTrigger>
        </anyExt>
      </EmergencyTriggeringCriteria>
    </anyExt>
  </Configuration>
  <Request RequestId="requestid-232" refresh="false">
    <anyExt>
      <LocationFilter>
        <AreaIdentifier>areaidentifier-234</AreaIdentifier>
        <AreaIn>false</AreaIn>
      </LocationFilter>
    </anyExt>
  </Request>
  <Report ReportID="reportid-236" ReportType="Emergency">
    <TriggerId>triggerid-238</TriggerId>
    <mcptt-reporting-uri>sip:unit-239@fire.example</mcptt-reporting-uri>
    <CurrentLocation>
      <CurrentServingEcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>/AnsVjB3HUaXjutha7wvwLDE5VjHi0GRNbL0j0Bxd9yBWD/UgbqXBTeXe1RczEnF1PqYTw2h1zwKTa2wgbd+C1nCiQ6aAcJ0Wf+d</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingEcgi>
      <NeighbouringEcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>lhqVNtYGKmWldRRannKXFAePETFpd07mXo//cKmllYh7ppPdC6gfQjDfrFwZStqlgQZUDv5ugBLNnLLV+UjZEf2b74+IiuGn/Rrj</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></NeighbouringEcgi>
      <MbmsSaId type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>GNtPJMCYLphERpdb/CuyA/p6LVXpTGNMAMAMf8+UrAkw80HL3z4BN2du8bV4ORLSIM7EwAMwIOrQ3rn1sbyWQtLaFhpa</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></MbmsSaId>
      <MbsfnArea type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>hb/wTtwTZ5eUyApGBNpiPHCo4EML3BF/C59zZ5P1Ak43GyJcSyBIjw5q41dYCY9z8YF18t7OtPtRKLTKMc+dI3wntk2OL1Ym3GBTuPlZplC+mwA=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></MbsfnArea>
      <CurrentCoordinate>
        <longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>C04/aPAKq/qoBbyZU7rLXdyy5dclM5f80Cw6FmHylVrFNfOEDNpIPt74W9fhL4WKGnVhWo1gyw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude>
        <latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Y/05IVypL2WRAY3pJ8oGK0dugxnu+20dDFV0sDs6UNsQB1x4ihYvItQ5S9/k6kK0JzC8vHwMcA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude>
        <anyExt>
          <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Q7gDdeU9nvBlb2omRVPyrFIc+F51t2UKnGrlQfQp0I174gGM8Alc6kzbwv9PGJoSLtzn</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
          <horizontalaccuracy type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>8eQfPKdjcpXh7k7lUeVxqJbdXgq/wuK6Eb5rRqRL2cvV3AUJBbjburt0EC89K80lFYWxRiqXiu3m6GuDii0Ir/gAeIlKVmh0I5nrAD882j4ER2U=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></horizontalaccuracy>
          <verticalaccuracy type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>2d6n/RtgPanc7smEBJt9LulTe5Kre4HHYmrk06dkXeNxQHfJAfNQyeIHs1vk5qymw/jls5SObw3WU5dAX2uvhrlp09kmSvAW2I0mSisWVWkfVgc=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></verticalaccuracy>
        </anyExt>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>sgH34uK5NSmoQAiZMHBtQfMxpsCA3oIVCaiIMMgRHCZnyh1H2xjvWY67Io/4n+6heR2Zl/w/P9Hwg3o0kSadNJ99y9xWC4QUBodaZmoeLbfibTgl7IvNQM7RyX5/MkLTkKaisw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingNcgi>
        <CL_NeighbouringNcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>ov/VLFfyzOLLn+QkLNipv5GePMHb3P/U2zVfy24eAVG3PhIUihJHeMseuwL81rQshCQ9AROLEJsH7IoUIHEwnbOLTNGYlSmgWIPqUnaChzpCODufCyyPl1RldYaFfplTc5/Oww==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_NeighbouringNcgi>
        <CL_5GMbsfsaArea type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>83sjlcdlxctUUXfbCKeyWLtb3+o6ili14sFfNxPXh7wGYHCdG6n4Elo/R3rMsk03TjVlH9W0M4A+MkDBCPuZAKMA/l9rqDiC70+KQ1SarubjzmbM7vDODx0d3LLDiRBTSZgZ5KSIhdwoU0riU8ZtldOT</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_5GMbsfsaArea>
        <CL_BearingAndSpeed type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>sxkpEyakg8mybrpnOYkFMCeW4orEEghbULZdgwU2x9fO2VYdBlgafJf86IatQOfSdEA3E1tWU6RpwA7XCOsmgaV8HmHkFAeky6T0+3I=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_BearingAndSpeed>
        <locTimestamp>2026-03-01T14:30:16</locTimestamp>
        <FunctionalAlias>sip:unit-257@fire.example</FunctionalAlias>
        <InterRatType>5G-MBS-to-LTE-MBMS</InterRatType>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>
