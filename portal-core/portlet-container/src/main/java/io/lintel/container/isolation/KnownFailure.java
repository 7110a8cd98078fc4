package io.lintel.container.isolation;

/** Ends a call for a cause that is in the log already. */
public final class KnownFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Failure failure;

    public KnownFailure(Failure failure) {
        super(failure.reference(), null, false, false);
        this.failure = failure;
    }

    Failure failure() {
        return failure;
    }
}
