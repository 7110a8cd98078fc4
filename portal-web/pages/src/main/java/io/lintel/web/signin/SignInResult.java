package io.lintel.web.signin;

import org.jspecify.annotations.Nullable;

/** What became of an attempt to prove who one is. */
public sealed interface SignInResult {
    /** @param passwordStamp of the portal's own password that was checked; null for any other proof */
    record Proven(String user, @Nullable String passwordStamp) implements SignInResult {
        public Proven(String user) {
            this(user, null);
        }
    }

    /** The password is right, but is not enough for this user. */
    record NeedsSecondFactor(String user, @Nullable String passwordStamp) implements SignInResult {}

    /** The password was not looked at. */
    record Throttled(long seconds) implements SignInResult {}

    enum Failed implements SignInResult {
        WRONG,
        /** The directory or provider cannot be reached. */
        UNAVAILABLE,
        /** It vouches for the person, but they can have no account here. */
        NOT_ADMITTED,
        /** A sign-in at a provider was cancelled, or its answer is not to be trusted. */
        BROKEN_OFF
    }
}
