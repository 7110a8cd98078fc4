package io.lintel.api.component;

import java.util.List;
import java.util.Optional;
import javax.portlet.PortletContext;

/**
 * Looks up the components in force, for code that cannot have them injected, such as a portlet. Keep this object, not
 * what it returns: a deployment may replace any component. Lintel implements it and may add methods to it.
 */
public interface Components {
    /** The attribute of every application's servlet and portlet context that holds the components. */
    String ATTRIBUTE = "io.lintel.components";

    static Components of(PortletContext context) {
        if (context.getAttribute(ATTRIBUTE) instanceof Components components) {
            return components;
        }
        throw new IllegalStateException("this application is not deployed in Lintel");
    }

    Optional<Object> find(String key);

    /** The component whose key is this class's name, else the last declared one of this type. */
    <T> Optional<T> find(Class<T> type);

    /** In declaration order. */
    <T> List<T> findAll(Class<T> type);
}
