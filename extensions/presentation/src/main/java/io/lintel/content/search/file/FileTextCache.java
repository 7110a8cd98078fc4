package io.lintel.content.search.file;

import io.lintel.api.component.Lifecycle;
import io.lintel.api.component.Settings;
import io.lintel.api.store.Storage;
import io.lintel.content.item.AttachedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of uploaded files, kept in this node's work folder under the names of their blobs. Files are read in the
 * background, so no request waits for one. A file that cannot be read gets an empty text. Thread-safe.
 */
public final class FileTextCache implements Lifecycle {
    /** The process waits this long for more files, since people upload several in a row. */
    private static final long IDLE_MILLISECONDS = 3_000;

    private static final System.Logger LOG = System.getLogger(FileTextCache.class.getName());

    private final Storage storage;
    private final Duration timeout;
    private final Map<String, WaitingFile> waiting = new LinkedHashMap<>();

    private @Nullable Set<String> ready;
    private @Nullable Thread worker;
    private volatile boolean stopped;
    private final AtomicLong version = new AtomicLong();

    private record WaitingFile(AttachedFile file, String name) {}

    public FileTextCache(Storage storage, Settings settings) {
        this.storage = storage;
        this.timeout = Duration.ofSeconds(settings.number("content.search.file.seconds"));
    }

    /** Changes whenever another file's text has become ready. */
    public long version() {
        return version.get();
    }

    /** Whether no file waits, and none has become ready since this {@link #version}. */
    public synchronized boolean isIdleSince(long known) {
        return waiting.isEmpty() && version.get() == known;
    }

    /**
     * Has the file read, unless that is done or it is a picture, a sound or a film.
     *
     * @param name for the log
     * @return whether its text is ready
     */
    public synchronized boolean prepare(AttachedFile file, String name) {
        if (file.mediaType().matches("(image|audio|video|font)/.*") || stopped) {
            return false;
        }
        if (ready().contains(file.blob())) {
            return true;
        }
        waiting.putIfAbsent(file.blob(), new WaitingFile(file, name));
        notifyAll();
        if (worker == null) {
            worker = new Thread(this::work, "content-file-text");
            worker.setDaemon(true);
            worker.setContextClassLoader(FileTextCache.class.getClassLoader());
            worker.start();
        }
        return false;
    }

    /** Empty if it is not ready. */
    public String text(AttachedFile file) {
        try {
            return new String(Files.readAllBytes(folder().resolve(file.blob())), StandardCharsets.UTF_8);
        } catch (NoSuchFileException notReady) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes the texts of all other files, so that what was replaced or deleted leaves no copy. */
    public synchronized void retainOnly(Set<String> blobs) {
        try {
            for (String blob : Set.copyOf(ready())) {
                if (!blobs.contains(blob)) {
                    Files.deleteIfExists(folder().resolve(blob));
                    ready().remove(blob);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path folder() {
        return storage.workFolder("file-texts");
    }

    private synchronized Set<String> ready() {
        if (ready == null) {
            try (Stream<Path> files = Files.list(folder())) {
                ready = new HashSet<>(
                        files.map(file -> file.getFileName().toString()).toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return ready;
    }

    private void work() {
        try {
            WaitingFile next = next();
            while (next != null) {
                try (var process = new ExtractorProcess(storage.workFolder("file-texts-scratch"), timeout)) {
                    do {
                        read(next, process);
                        next = next();
                    } while (next != null && process.isAlive());
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException failure) {
            giveUp(failure);
        }
    }

    /** Null once nothing has come for a while, and the worker must end. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only ends the process sooner.
    private synchronized @Nullable WaitingFile next() throws InterruptedException {
        if (waiting.isEmpty() && !stopped) {
            wait(IDLE_MILLISECONDS);
        }
        if (waiting.isEmpty() || stopped) {
            worker = null;
            return null;
        }
        return waiting.values().iterator().next();
    }

    private void read(WaitingFile next, ExtractorProcess process) throws IOException, InterruptedException {
        String blob = next.file.blob();
        Path target = folder().resolve(blob);
        Optional<String> failure;
        try (InputStream content = storage.blobs().open(blob)) {
            failure = process.extract(content, next.file.mediaType(), target, () -> stopped);
        } catch (IOException e) {
            // The fault may not be the file's, so it is asked for again when the content next changes.
            LOG.log(System.Logger.Level.WARNING, next.name + " could not be read for search: " + e);
            synchronized (this) {
                waiting.remove(blob);
            }
            return;
        }
        if (failure.isPresent()) {
            LOG.log(System.Logger.Level.WARNING, next.name + " is found only by its title: " + failure.get());
            Files.write(target, new byte[0]);
        }
        synchronized (this) {
            waiting.remove(blob);
            ready().add(blob);
            version.incrementAndGet();
        }
    }

    /** The fault is the machine's and not the file's, so the files are asked for again when the content next changes. */
    private synchronized void giveUp(Exception failure) {
        if (!stopped) {
            LOG.log(System.Logger.Level.WARNING, "The text of uploaded files cannot be read for search: " + failure);
        }
        waiting.clear();
        worker = null;
    }

    @Override
    public void start() {}

    @Override
    public void stop() throws InterruptedException {
        Thread running;
        synchronized (this) {
            stopped = true;
            running = worker;
            notifyAll();
        }
        if (running != null) {
            running.join(TimeUnit.SECONDS.toMillis(10));
        }
    }
}
