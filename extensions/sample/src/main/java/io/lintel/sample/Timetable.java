package io.lintel.sample;

import io.lintel.api.component.Components;
import io.lintel.api.component.Parameters;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.portlet.PortletContext;

/** A component: {@code configuration.xml} gives it its parameter and its plugins, and the portlets look it up. */
public final class Timetable {
    private final LocalTime lastDeparture;
    private final List<Crossing> crossings = new CopyOnWriteArrayList<>();

    public Timetable(Parameters parameters) {
        lastDeparture = LocalTime.parse(parameters.value("last.departure").orElse("20:00"));
    }

    static Timetable of(PortletContext context) {
        return Components.of(context).find(Timetable.class).orElseThrow();
    }

    /** The {@code set-method} of its plugins, which any extension may add. */
    public void addCrossing(Crossing crossing) {
        crossings.add(crossing);
    }

    List<String> ports() {
        return crossings.stream().map(Crossing::port).toList();
    }

    /** Empty for an unknown port. */
    List<LocalTime> departuresTo(String port) {
        return crossings.stream()
                .filter(crossing -> crossing.port().equals(port))
                .flatMap(crossing -> crossing.departures().stream())
                .filter(time -> !time.isAfter(lastDeparture))
                .toList();
    }
}
