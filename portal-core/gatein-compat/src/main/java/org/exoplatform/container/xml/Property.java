package org.exoplatform.container.xml;

/** An entry of a {@link PropertiesParam}. */
public final class Property {
    private final String name;
    private final String value;

    public Property(String name, String value) {
        this.name = name;
        this.value = value;
    }

    public String getName() {
        return name;
    }

    public String getValue() {
        return value;
    }
}
