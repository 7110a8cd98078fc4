package io.lintel.content.jcr;

import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Library;
import io.lintel.content.type.PluginFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Imports what extensions ship, once. It takes the plugins of eXo's {@code WCMContentInitializerService}. */
public final class InitialContent {
    private static final System.Logger LOG = System.getLogger(InitialContent.class.getName());

    private final Library library;
    private final Transfer transfer;
    private final DocumentStore<Imported> ledger;

    /** @param checksum of the file as it was then */
    public record Imported(long checksum) {}

    public InitialContent(Storage storage, Library library, Transfer transfer) {
        this.library = library;
        this.transfer = transfer;
        this.ledger = storage.documents("content.import", Imported.class);
    }

    /** @param plugin gives each file's {@code source}, {@code url}, {@code target}, {@code override} and {@code publish} */
    public void addPlugin(Supplier<List<Map<String, String>>> plugin) throws IOException {
        for (Map<String, String> file : plugin.get()) {
            String target = ContentPaths.normal(file.getOrDefault("target", ""));
            String key = PluginFiles.source(file) + " > " + target;
            boolean override = Boolean.parseBoolean(file.get("override"));
            DocumentStore.Version<Imported> done = ledger.all().get(key);
            if (done == null || (override && done.value().checksum != checksum(file))) {
                load(file, target, key, done == null ? DocumentStore.NEW : done.revision(), override);
            }
        }
    }

    private void load(Map<String, String> file, String target, String key, long base, boolean override)
            throws IOException {
        var imported = new Imported(checksum(file));
        try (InputStream in = PluginFiles.open(file)) {
            ContentImport read =
                    transfer.read(in, PluginFiles.source(file), target, Boolean.parseBoolean(file.get("publish")));
            ContentImport.Outcome outcome = library.change(Transfer.AUTHOR, changes -> {
                ledger.put(key, imported, base);
                return read.store(
                        changes, Transfer.AUTHOR, override ? ContentImport.Mode.MERGE : ContentImport.Mode.INSERT);
            });
            outcome.warnings().forEach(warning -> LOG.log(System.Logger.Level.WARNING, warning));
        } catch (ConcurrentModificationException e) {
            LOG.log(System.Logger.Level.INFO, "Another node has imported " + PluginFiles.source(file));
        } catch (Rejection e) {
            throw new IOException(PluginFiles.source(file) + " does not fit into " + target + ": " + e.getMessage(), e);
        }
    }

    private static long checksum(Map<String, String> file) throws IOException {
        try (var in = new CheckedInputStream(PluginFiles.open(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
