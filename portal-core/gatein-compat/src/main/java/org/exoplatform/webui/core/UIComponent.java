package org.exoplatform.webui.core;

/** What GateIn's templates ask of any part of a page. Instances live for one request. */
public abstract class UIComponent {
    private String id;
    private boolean rendered = true;

    protected UIComponent(String id) {
        this.id = id;
    }

    public String getId() {
        return id;
    }

    public void setId(String id) {
        this.id = id;
    }

    /** A mark that tab templates use for the selected tab. It hides nothing by itself. */
    public boolean isRendered() {
        return rendered;
    }

    public void setRendered(boolean rendered) {
        this.rendered = rendered;
    }

    /** Always true: a template is never run for a component that the user may not see. */
    public boolean hasAccessPermission() {
        return true;
    }

    public boolean hasPermission() {
        return hasAccessPermission();
    }

    public String getPermissionClasses() {
        return "";
    }

    /** GateIn's server-side UI events do not exist here, so this is a script that does nothing. */
    public String event(String name) {
        return "javascript:void(0)";
    }

    public String event(String name, String objectId) {
        return event(name);
    }
}
