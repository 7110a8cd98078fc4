package io.lintel.web.rest.catalog;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.web.metrics.PortletFigures;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;

/** How the portlets have fared on this node since it started. */
@Path("/portlet-figures")
public final class FiguresResource {
    private final Call call;

    public record FiguresJson(
            String portlet, long calls, long failures, long timeouts, double meanMillis, double maxMillis) {}

    public FiguresResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Endpoint(summary = "Lists each portlet's calls, time, failures and time-outs on this node", access = ADMINISTRATOR)
    public List<FiguresJson> figures() {
        return call.deployment().figures().all().stream()
                .collect(Collectors.groupingBy(PortletFigures.Calls::portlet, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(FiguresResource::sum)
                .toList();
    }

    private static FiguresJson sum(List<PortletFigures.Calls> phases) {
        long calls = phases.stream().mapToLong(phase -> phase.timings().count()).sum();
        return new FiguresJson(
                phases.get(0).portlet(),
                calls,
                phases.stream().mapToLong(phase -> phase.errors().sum()).sum(),
                phases.stream().mapToLong(phase -> phase.timeouts().sum()).sum(),
                millis(phases.stream()
                                .mapToDouble(phase -> phase.timings().totalSeconds())
                                .sum()
                        / calls),
                millis(phases.stream()
                        .mapToDouble(phase -> phase.timings().longestSeconds())
                        .max()
                        .orElseThrow()));
    }

    private static double millis(double seconds) {
        return Math.rint(seconds * 100_000) / 100;
    }
}
