package org.exoplatform.container.component;

/** The usual base of a plugin. Subclasses may use its fields, whose names are GateIn's. */
public class BaseComponentPlugin implements ComponentPlugin {
    protected String name = "";
    protected String desc = "";

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void setName(String name) {
        this.name = name;
    }

    @Override
    public String getDescription() {
        return desc;
    }

    @Override
    public void setDescription(String description) {
        this.desc = description;
    }
}
