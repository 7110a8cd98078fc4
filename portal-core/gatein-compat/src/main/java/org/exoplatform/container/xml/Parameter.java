package org.exoplatform.container.xml;

/** An entry of {@link InitParams}. */
public class Parameter {
    private String name = "";

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
