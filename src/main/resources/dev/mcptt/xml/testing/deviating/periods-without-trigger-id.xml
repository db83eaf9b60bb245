<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
  <Configuration ConfigScope="Full">
    <NonEmergencyLocationInformation>
      <ServingEcgi/>
      <GeographicalCoordinate/>
      <minimumIntervalLength>30</minimumIntervalLength>
    </NonEmergencyLocationInformation>
    <EmergencyLocationInformation>
      <GeographicalCoordinate/>
      <minimumIntervalLength>5</minimumIntervalLength>
      <anyExt>
        <R_BearingAndSpeed/>
      </anyExt>
    </EmergencyLocationInformation>
    <TriggeringCriteria>
      <CellChange>
        <AnyCellChange TriggerId="cell"/>
      </CellChange>
      <PeriodicReport TriggerId="periodic">300</PeriodicReport>
      <GeographicalAreaChange>
        <EnterSpecificAreaType TriggerId="harbour">
          <GeographicalArea>
            <PolygonArea>
              <Corner>
                <longitude type="Normal"><threebytes>586270</threebytes></longitude>
                <latitude type="Normal"><threebytes>5191616</threebytes></latitude>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>587202</threebytes></longitude>
                <latitude type="Normal"><threebytes>5193480</threebytes></latitude>
              </Corner>
              <Corner>
                <longitude type="Normal"><threebytes>588600</threebytes></longitude>
                <latitude type="Normal"><threebytes>5190684</threebytes></latitude>
              </Corner>
            </PolygonArea>
          </GeographicalArea>
        </EnterSpecificAreaType>
      </GeographicalAreaChange>
      <anyExt>
        <AddaptiveTrigger TriggerId="adaptive">
          <MinPeriod>20</MinPeriod>
          <MinDistance>75</MinDistance>
          <PersistencePeriod>4</PersistencePeriod>
        </AddaptiveTrigger>
      </anyExt>
    </TriggeringCriteria>
    <anyExt>
      <EmergencyTriggeringCriteria>
        <PeriodicReport TriggerId="emergency-periodic">10</PeriodicReport>
        <TravelledDistance TriggerId="emergency-moved">25</TravelledDistance>
        <GeographicalAreaChange/>
      </EmergencyTriggeringCriteria>
    </anyExt>
  </Configuration>
</location-info>
