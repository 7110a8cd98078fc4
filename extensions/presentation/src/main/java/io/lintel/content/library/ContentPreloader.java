package io.lintel.content.library;

import io.lintel.api.component.Lifecycle;

/** Reads the stored content while the rest of the portal starts, since every page needs it. */
public final class ContentPreloader implements Lifecycle {
    private static final System.Logger LOG = System.getLogger(ContentPreloader.class.getName());

    private final Thread reader;

    public ContentPreloader(ContentLibrary library) {
        this.reader = new Thread(() -> read(library), "lintel-content-preload");
        reader.setDaemon(true);
    }

    private static void read(ContentLibrary library) {
        try {
            library.tree();
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, "The content is left for the first page to read", e);
        }
    }

    @Override
    public void start() {
        reader.start();
    }

    /** An interrupt could close the embedded database's file, so this only waits. */
    @Override
    public void stop() throws InterruptedException {
        reader.join();
    }
}
