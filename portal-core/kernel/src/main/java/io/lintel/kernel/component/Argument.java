package io.lintel.kernel.component;

/** Where a constructor's argument comes from. */
sealed interface Argument {
    /** The declaration's {@code init-params}, in the type that the constructor takes. */
    record InitParameters(Class<?> type) implements Argument {}

    record BuiltIn(Class<?> key) implements Argument {}

    record Component(String key) implements Argument {}
}
