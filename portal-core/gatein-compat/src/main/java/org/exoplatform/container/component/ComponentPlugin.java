package org.exoplatform.container.component;

/** A plugin that is told the name and description of its declaration. */
public interface ComponentPlugin {
    String getName();

    void setName(String name);

    String getDescription();

    void setDescription(String description);
}
