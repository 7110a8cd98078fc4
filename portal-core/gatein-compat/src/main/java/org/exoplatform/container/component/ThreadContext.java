package org.exoplatform.container.component;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands thread-local values on: one thread calls {@link #store}, another {@link #push} and then {@link #restore}. */
public class ThreadContext {
    private final List<Slot<?>> slots;

    private static final class Slot<T> {
        private final ThreadLocal<T> variable;
        private @Nullable T stored;
        private @Nullable T replaced;

        Slot(ThreadLocal<T> variable) {
            this.variable = variable;
        }

        void store() {
            stored = variable.get();
        }

        void push() {
            replaced = variable.get();
            set(stored);
        }

        void restore() {
            set(replaced);
        }

        private void set(@Nullable T value) {
            if (value == null) {
                variable.remove();
            } else {
                variable.set(value);
            }
        }
    }

    public ThreadContext(ThreadLocal<?>... variables) {
        slots = Arrays.stream(variables)
                .<Slot<?>>map(variable -> new Slot<>(variable))
                .toList();
    }

    public void store() {
        slots.forEach(Slot::store);
    }

    public void push() {
        slots.forEach(Slot::push);
    }

    public void restore() {
        slots.forEach(Slot::restore);
    }
}
