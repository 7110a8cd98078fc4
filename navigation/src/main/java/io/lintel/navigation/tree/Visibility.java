package io.lintel.navigation.tree;

/** When menus list a node. Every node can be reached by its URL. */
public enum Visibility {
    DISPLAYED,
    HIDDEN,
    /** Only between the node's publication dates. */
    TEMPORAL,
    /** Never, and only the super user edits it. */
    SYSTEM
}
