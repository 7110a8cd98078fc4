package org.exoplatform.services.security;

/** User ids that name no account. */
public class IdentityConstants {
    /** A visitor. The spelling is GateIn's. */
    public static final String ANONIM = "__anonim";

    /** The server itself, outside any request. */
    public static final String SYSTEM = "__system";

    /** Stands for everyone in a permission. */
    public static final String ANY = "any";

    private IdentityConstants() {}
}
