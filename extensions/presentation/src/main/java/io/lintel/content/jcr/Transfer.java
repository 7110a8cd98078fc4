package io.lintel.content.jcr;

import io.lintel.api.site.SiteAttachment;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Library;
import io.lintel.content.library.View;
import io.lintel.content.media.Uploads;
import io.lintel.content.type.DocumentTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Content as JCR's XML: a folder by itself, or the content of sites in their export zip. Thread-safe. */
public final class Transfer implements SiteAttachment {
    static final String AUTHOR = "import";

    private final Library library;
    private final DocumentTypes types;
    private final Uploads uploads;

    public Transfer(Library library, DocumentTypes types, Uploads uploads) {
        this.library = library;
        this.types = types;
        this.uploads = uploads;
    }

    /**
     * @param folder where the file's first node is to go
     * @throws IOException that names the line and the cause, if the file is broken
     */
    public ContentImport read(InputStream in, String source, String folder, boolean publishAll) throws IOException {
        var items = new NodeItems(library, types, uploads, source, folder, publishAll);
        items.add(JcrReader.read(in, source, uploads), folder);
        return new ContentImport(library, items.items(), items.warnings());
    }

    /** @param included which folders to write, with the documents in them */
    public void write(View view, String path, Predicate<String> included, OutputStream out) throws IOException {
        try {
            new ItemNodes(library, types, view, new SystemView(out), included).write(path);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public String fileName() {
        return "content.xml";
    }

    /** The shared folder goes along, since the sites' pages may show what is in it. */
    @Override
    public void export(List<String> sites, OutputStream out) throws IOException {
        View view = library.view(null);
        List<String> roots =
                rootsOf(sites).filter(root -> hasContent(view, root)).toList();
        if (!sites.isEmpty() && !roots.isEmpty()) {
            write(
                    view,
                    ContentPaths.SITES,
                    path -> roots.stream().anyMatch(root -> ContentPaths.isWithin(path, root)),
                    out);
        }
    }

    @Override
    public List<String> importFrom(InputStream in, List<String> sites, String mode) throws IOException {
        View view = library.view(null);
        ContentImport all = read(in, fileName(), ContentPaths.ROOT, false);
        List<String> own = sites.stream()
                .map(ContentPaths::ofSite)
                .filter(root -> !mode.equals("conserve") || !hasContent(view, root))
                .toList();
        ContentImport.Mode wanted = mode.equals("conserve")
                ? ContentImport.Mode.INSERT
                : ContentImport.Mode.valueOf(mode.toUpperCase(Locale.ROOT));
        try {
            return library.join(AUTHOR, changes -> {
                // Other sites rely on the shared folder, so nothing is deleted from it.
                all.only(path -> ContentPaths.isWithin(path, ContentPaths.SHARED))
                        .store(
                                changes,
                                AUTHOR,
                                wanted == ContentImport.Mode.OVERWRITE ? ContentImport.Mode.MERGE : wanted);
                return all.only(path -> own.stream().anyMatch(root -> ContentPaths.isWithin(path, root)))
                        .store(changes, AUTHOR, wanted)
                        .warnings();
            });
        } catch (Rejection e) {
            throw new IOException("a folder and a document would have the same path: " + e.getMessage(), e);
        }
    }

    private static Stream<String> rootsOf(List<String> sites) {
        return Stream.concat(sites.stream().map(ContentPaths::ofSite), Stream.of(ContentPaths.SHARED));
    }

    private static boolean hasContent(View view, String root) {
        return view.tree().at(root).isPresent() || !view.tree().below(root).isEmpty();
    }
}
