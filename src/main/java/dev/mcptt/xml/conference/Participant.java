package dev.mcptt.xml.conference;

import java.util.Optional;

/**
 * One user in a call, on one device.
 *
 * @param user the service ID
 * @param endpoint the address of the device
 * @param status how the device stands in the call
 * @param functionalAlias the alias that the user takes part under, in MCPTT or MCVideo
 */
public record Participant(
    String user,
    Optional<String> endpoint,
    Optional<EndpointStatus> status,
    Optional<String> functionalAlias) {}
