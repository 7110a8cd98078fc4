package io.lintel.kernel.classpath;

/** Lends a thread to an extension's code, whose libraries find their classes through the context class loader. */
public final class ContextLoader {
    private ContextLoader() {}

    public interface Work<T, E extends Exception> {
        T call() throws E;
    }

    public interface Task<E extends Exception> {
        void run() throws E;
    }

    public static <T, E extends Exception> T call(ClassLoader loader, Work<T, E> work) throws E {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.call();
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    public static <E extends Exception> void run(ClassLoader loader, Task<E> task) throws E {
        call(loader, () -> {
            task.run();
            return task;
        });
    }
}
