package io.lintel.container.taglib;

/** {@code <portlet:actionURL>} of version 1.0. */
public final class ActionUrl1Tag extends ActionUrlTag {
    private static final long serialVersionUID = 1L;

    @Override
    boolean isVersion1() {
        return true;
    }
}
