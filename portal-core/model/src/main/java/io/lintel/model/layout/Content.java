package io.lintel.model.layout;

/**
 * What a window shows.
 *
 * @param application the portlet's web application; {@code gadget} or {@code wsrp} for those kinds
 * @param name the portlet's or gadget's name, or the remote portlet's id
 */
public record Content(Kind kind, String application, String name) {

    public enum Kind {
        PORTLET,
        GADGET,
        WSRP
    }

    public static Content portlet(String application, String name) {
        return new Content(Kind.PORTLET, application, name);
    }

    public static Content gadget(String name) {
        return new Content(Kind.GADGET, "gadget", name);
    }

    public static Content wsrp(String id) {
        return new Content(Kind.WSRP, "wsrp", id);
    }

    /** {@code web/NavigationPortlet}. */
    public String id() {
        return application + "/" + name;
    }
}
