package io.lintel.container.taglib;

/** {@code <portlet:renderURL>} of version 1.0. */
public final class RenderUrl1Tag extends RenderUrlTag {
    private static final long serialVersionUID = 1L;

    @Override
    boolean isVersion1() {
        return true;
    }
}
