package org.exoplatform.portal.mop;

/** Names a site, as the data of the events about its navigation. */
public class SiteKey {
    private final String type;
    private final String name;

    public SiteKey(String type, String name) {
        this.type = type;
        this.name = name;
    }

    public String getTypeName() {
        return type;
    }

    public String getName() {
        return name;
    }

    @Override
    public String toString() {
        return type + "::" + name;
    }
}
