package io.lintel.sample;

import io.lintel.api.component.Parameters;
import java.time.LocalTime;
import java.util.List;

/** A plugin of the {@link Timetable}: the boats to one port. */
public record Crossing(String port, List<LocalTime> departures) {

    public Crossing(Parameters parameters) {
        this(
                parameters.value("port").orElseThrow(() -> new IllegalArgumentException("a crossing needs a \"port\"")),
                parameters.list("departures").stream().map(LocalTime::parse).toList());
    }
}
