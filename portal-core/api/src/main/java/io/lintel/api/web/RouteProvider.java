package io.lintel.api.web;

import java.util.List;

/** A component of this type answers HTTP requests. */
public interface RouteProvider {
    /** Called once for each deployment, when a request first needs it. The first route that matches answers. */
    List<Route> routes();
}
