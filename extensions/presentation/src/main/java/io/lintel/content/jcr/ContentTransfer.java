package io.lintel.content.jcr;

import io.lintel.api.site.SiteAttachment;
import io.lintel.api.site.Sites;
import io.lintel.api.store.Blobs;
import io.lintel.api.store.Storage;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.UserContentView;
import io.lintel.content.media.UploadStore;
import io.lintel.content.type.DocumentTypes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;

/**
 * Imports and exports content as JCR XML: a single folder, or the content of sites in their export zip. Thread-safe.
 */
public final class ContentTransfer implements SiteAttachment {
    static final String AUTHOR = "import";

    private static final String WORK_FOLDER = "content-import";

    private final ContentLibrary library;
    private final Storage storage;
    private final Blobs blobs;
    private final FieldValueStore fieldValues;
    private final Sites sites;
    private final DocumentTypes types;
    private final UploadStore uploads;

    public ContentTransfer(
            ContentLibrary library,
            FieldValueStore fieldValues,
            Sites sites,
            Storage storage,
            DocumentTypes types,
            UploadStore uploads) {
        this.library = library;
        this.storage = storage;
        this.blobs = storage.blobs();
        this.fieldValues = fieldValues;
        this.sites = sites;
        this.types = types;
        this.uploads = uploads;
    }

    /**
     * @param in XML, or a zip with one XML file
     * @param folder where the file's first node is to go
     * @throws IOException that names the line and the cause, if the file is broken
     */
    public ContentImport read(InputStream in, String source, String folder, boolean publishAll) throws IOException {
        return read(in, source, folder, publishAll, false);
    }

    /** Reads a file of a deployed extension. That is trusted code, so its web contents keep their scripts. */
    ContentImport readShipped(InputStream in, String source, String folder, boolean publishAll) throws IOException {
        return read(in, source, folder, publishAll, true);
    }

    private ContentImport read(InputStream in, String source, String folder, boolean publishAll, boolean shipped)
            throws IOException {
        var buffered = new BufferedInputStream(in);
        if (!ZippedExport.isZip(buffered)) {
            return readXml(buffered, source, folder, publishAll, shipped);
        }
        try (var zip = new ZippedExport(buffered, storage.workFolder(WORK_FOLDER))) {
            ZipEntry entry = zip.xmlFile();
            return readXml(zip.open(entry), entry.getName(), folder, publishAll, shipped);
        }
    }

    private ContentImport readXml(InputStream in, String source, String folder, boolean publishAll, boolean shipped)
            throws IOException {
        Instant now = Instant.now();
        var editions = new NodeEditionReader(fieldValues, blobs, uploads, now, shipped);
        var items = new NodeItemReader(storage, sites, types, editions, now, source, folder, publishAll);

        List<String> warnings = new ArrayList<>();
        try (var texts = new TextSpool(storage.workFolder(WORK_FOLDER))) {
            items.add(
                    JcrReader.read(in, source, uploads, texts, warning -> warnings.add(source + ": " + warning)),
                    folder);
        }
        warnings.addAll(items.warnings());
        return new ContentImport(library, items.items(), warnings, shipped);
    }

    /** @param included which folders to write, with the documents in them */
    public void write(UserContentView view, String path, Predicate<String> included, OutputStream out)
            throws IOException {
        try {
            new ItemNodeWriter(fieldValues, blobs, types, view, new SystemViewWriter(out), included).write(path);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public String fileName() {
        return "content.xml";
    }

    @Override
    public boolean includesGroupSites() {
        return true;
    }

    /** Also exports the shared folder, because the sites' pages may show its documents. */
    @Override
    public void export(List<String> siteNames, OutputStream out) throws IOException {
        UserContentView view = library.view(null);
        List<String> roots =
                rootsOf(siteNames).filter(root -> hasContent(view, root)).toList();
        if (!siteNames.isEmpty() && !roots.isEmpty()) {
            write(
                    view,
                    ContentPaths.SITES,
                    path -> roots.stream().anyMatch(root -> ContentPaths.isWithin(path, root)),
                    out);
        }
    }

    @Override
    public List<String> importFrom(InputStream in, List<String> siteNames, String mode) throws IOException {
        UserContentView view = library.view(null);
        ContentImport all = read(in, fileName(), ContentPaths.ROOT, false);
        List<String> own = siteNames.stream()
                .map(ContentPaths::ofSite)
                .filter(root -> !mode.equals("conserve") || !hasContent(view, root))
                .toList();
        ContentImport.Mode wanted = mode.equals("conserve")
                ? ContentImport.Mode.INSERT
                : ContentImport.Mode.valueOf(mode.toUpperCase(Locale.ROOT));
        try {
            return library.join(AUTHOR, change -> {
                // Other sites rely on the shared folder, so nothing is deleted from it.
                all.only(path -> ContentPaths.isWithin(path, ContentPaths.SHARED))
                        .store(
                                change,
                                AUTHOR,
                                wanted == ContentImport.Mode.OVERWRITE ? ContentImport.Mode.MERGE : wanted);
                return all.only(path -> own.stream().anyMatch(root -> ContentPaths.isWithin(path, root)))
                        .store(change, AUTHOR, wanted)
                        .warnings();
            });
        } catch (ContentException e) {
            throw new IOException("a folder and a document would have the same path: " + e.getMessage(), e);
        }
    }

    private static Stream<String> rootsOf(List<String> siteNames) {
        return Stream.concat(siteNames.stream().map(ContentPaths::ofSite), Stream.of(ContentPaths.SHARED));
    }

    private static boolean hasContent(UserContentView view, String root) {
        return view.tree().at(root).isPresent() || !view.tree().below(root).isEmpty();
    }
}
