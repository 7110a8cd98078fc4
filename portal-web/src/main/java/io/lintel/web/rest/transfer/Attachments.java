package io.lintel.web.rest.transfer;

import io.lintel.api.site.SiteAttachment;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.model.lent.LentStorage;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Change;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.transfer.SiteArchive;
import io.lintel.navigation.transfer.SiteFiles;
import io.lintel.web.lent.Contributions;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** The extensions' own files in one export or import. */
final class Attachments {
    private final Call call;
    private final Contributions contributions;
    private final List<LentStorage.Written> written = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private static final class TakenBack extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Attachments(Call call) {
        this.call = call;
        this.contributions = call.deployment().contributions();
    }

    List<LentStorage.Written> written() {
        return written;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Only whole sites take them along. */
    void write(List<SiteFiles> sites, ZipOutputStream zip) throws IOException {
        List<String> names = portalSites(sites.stream()
                .filter(files -> files.site() != null && files.pages() != null)
                .toList());
        for (SiteAttachment attachment : names.isEmpty() ? List.<SiteAttachment>of() : contributions.attachments()) {
            ContextLoader.run(
                    attachment.getClass().getClassLoader(),
                    () -> attachment.export(names, new LateEntry(zip, SiteArchive.EXTENSIONS + attachment.fileName())));
        }
    }

    /** Imports them and takes it back, which is the only way to learn what they would do. */
    void rehearse(Path file, List<SiteFiles> sites, ImportMode mode) {
        try {
            call.commit(change -> {
                read(change, file, sites, mode);
                throw new TakenBack();
            });
        } catch (TakenBack expected) {
            // Nothing was stored.
        }
    }

    void read(Change change, Path file, List<SiteFiles> sites, ImportMode mode) {
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().startsWith(SiteArchive.EXTENSIONS) && !each.isDirectory())
                    .toList()) {
                contributions.attachments().stream()
                        .filter(attachment -> entry.getName().equals(SiteArchive.EXTENSIONS + attachment.fileName()))
                        .findFirst()
                        .ifPresentOrElse(
                                attachment -> warnings.addAll(contributions
                                        .storage()
                                        .within(
                                                change,
                                                written::add,
                                                () -> read(attachment, zip, entry, portalSites(sites), mode))),
                                () -> warnings.add(entry.getName()
                                        + ": no deployed extension takes this file, so it is left out"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> read(
            SiteAttachment attachment, ZipFile zip, ZipEntry entry, List<String> sites, ImportMode mode) {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            List<String> warnings = ContextLoader.call(
                    attachment.getClass().getClassLoader(),
                    () -> attachment.importFrom(
                            CloseShieldInputStream.wrap(in), sites, mode.name().toLowerCase(Locale.ROOT)));
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            return warnings;
        } catch (IOException e) {
            throw Refusal.invalid(
                    Text.of("bad-archive"),
                    List.of(new Refusal.FieldError(
                            entry.getName(), Text.of("refused", String.valueOf(e.getMessage())))));
        }
    }

    private static List<String> portalSites(List<SiteFiles> sites) {
        return sites.stream()
                .map(SiteFiles::key)
                .filter(key -> key.type() == SiteType.PORTAL)
                .map(SiteKey::name)
                .toList();
    }

    /** Starts its entry with the first byte. */
    private static final class LateEntry extends OutputStream {
        private final ZipOutputStream zip;
        private final String name;
        private boolean started;

        LateEntry(ZipOutputStream zip, String name) {
            this.zip = zip;
            this.name = name;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            if (!started) {
                started = true;
                zip.putNextEntry(SiteArchive.entry(name));
            }
            zip.write(bytes, start, length);
        }
    }
}
