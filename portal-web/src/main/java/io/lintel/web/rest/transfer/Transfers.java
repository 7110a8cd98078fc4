package io.lintel.web.rest.transfer;

import io.lintel.kernel.problem.Problem;
import io.lintel.model.image.Images;
import io.lintel.model.lent.LentStorage;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Change;
import io.lintel.model.store.Step;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.transfer.ArchiveReader;
import io.lintel.navigation.transfer.Difference;
import io.lintel.navigation.transfer.SiteArchive;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.navigation.transfer.SiteEdit;
import io.lintel.navigation.transfer.SiteFiles;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.wording.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;

/** Export and import, whichever route asks. */
final class Transfers {
    static final String ZIP = "application/zip";

    private final Call call;

    Transfers(Call call) {
        this.call = call;
    }

    List<SiteKey> keys(SiteType... types) {
        return Arrays.stream(types)
                .flatMap(type -> call.store().sites().keys(type).stream())
                .toList();
    }

    /** In a fixed order, whichever the request had. */
    List<SiteFiles> read(List<SiteKey> sites) {
        return call.commit(change -> sites.stream()
                .distinct()
                .sorted(Comparator.comparing(SiteKey::toString))
                .map(key -> {
                    SiteContent content = call.edit(change, key).content();
                    if (content.site() == null) {
                        throw Refusal.notFound(key);
                    }
                    return SiteFiles.of(content);
                })
                .toList());
    }

    void send(List<SiteFiles> sites) throws IOException {
        SiteArchive archive = SiteArchive.of(sites, new Images(call.database()));
        String name = sites.size() == 1
                ? sites.get(0).key().name().replaceAll("[^\\w.-]+", "-").replaceAll("^-|-$", "")
                : "";
        HttpServletResponse response = call.exchange().response();
        response.setContentType(ZIP);
        response.setHeader(
                "Content-Disposition", "attachment; filename=\"" + (name.isEmpty() ? "sites" : name) + ".zip\"");
        archive.write(response.getOutputStream(), zip -> new Attachments(call).write(sites, zip));
        response.flushBuffer();
    }

    /** Stores all of the zip in one change, or nothing. */
    ImportJson receive(InputStream body, ImportMode mode, boolean dryRun) throws IOException {
        Path file = Files.createTempFile("lintel-import", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                body.transferTo(out);
            }
            return receive(file, mode, dryRun);
        } finally {
            Files.delete(file);
        }
    }

    private ImportJson receive(Path file, ImportMode mode, boolean dryRun) {
        var reader = new ArchiveReader();
        SiteArchive archive = reader.read(file);
        List<Refusal.FieldError> errors = new ArrayList<>();
        reader.problems().stream()
                .filter(Problem::isError)
                .limit(100)
                .forEach(problem -> errors.add(new Refusal.FieldError(
                        problem.file() + (problem.line() > 0 ? ":" + problem.line() : ""),
                        Text.of("refused", problem.message()))));
        archive.sites().stream()
                .filter(files -> files.site() == null
                        && call.store().sites().find(files.key()).isEmpty()
                        && errors.isEmpty())
                .forEach(files -> errors.add(new Refusal.FieldError(
                        SiteArchive.folder(files.key()),
                        Text.of("needs-site-file", files.key().type().siteFile()))));
        if (!errors.isEmpty()) {
            throw Refusal.invalid(Text.of("bad-archive"), errors);
        }
        var attachments = new Attachments(call);
        if (dryRun) {
            attachments.rehearse(file, archive.sites(), mode);
        }
        List<Difference> differences = call.commit(change -> {
            List<Difference> found = apply(change, archive, mode, dryRun);
            if (!dryRun) {
                attachments.read(change, file, archive.sites(), mode);
            }
            return found;
        });
        Long id = dryRun
                ? null
                : Stream.concat(
                                differences.stream().map(Difference::document),
                                attachments.written().stream().map(LentStorage.Written::document))
                        .findFirst()
                        .map(document -> call.history().of(document).get(0).change())
                        .orElse(null);
        return new ImportJson(
                dryRun,
                id,
                Stream.concat(
                                differences.stream()
                                        .map(each -> new ImportJson.ImportedJson(
                                                each.document().kind(),
                                                each.document().key(),
                                                each.action().label(),
                                                Wording.between(call, each.before(), each.after()))),
                                attachments.written().stream()
                                        .map(each -> new ImportJson.ImportedJson(
                                                each.document().kind(),
                                                each.document().key(),
                                                Step.Action.of(each.existed(), each.exists())
                                                        .label(),
                                                List.of())))
                        .toList(),
                Stream.concat(reader.problems().stream().map(Problem::toString), attachments.warnings().stream())
                        .toList());
    }

    private List<Difference> apply(Change change, SiteArchive archive, ImportMode mode, boolean dryRun) {
        List<Difference> differences = new ArrayList<>();
        for (SiteFiles files : archive.sites()) {
            SiteEdit edit = call.edit(change, files.key());
            SiteContent wanted = files.applyTo(edit.content(), mode);
            differences.addAll(edit.differences(wanted));
            if (!dryRun) {
                edit.save(wanted);
            }
        }
        if (!dryRun) {
            archive.images().forEach(image -> new Images(call.database()).add(change.handle(), image));
        }
        return differences;
    }
}
