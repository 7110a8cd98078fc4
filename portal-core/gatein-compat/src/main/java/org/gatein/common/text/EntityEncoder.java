package org.gatein.common.text;

import org.exoplatform.commons.utils.HTMLEntityEncoder;

/** Escapes text for HTML, as copied sign-in pages do. Entities stay, since Lintel hands them escaped strings. */
public final class EntityEncoder {
    public static final EntityEncoder FULL = new EntityEncoder();
    public static final EntityEncoder BASIC = FULL;

    private EntityEncoder() {}

    public String encode(String text) {
        return HTMLEntityEncoder.getInstance().encode(text);
    }
}
