package io.lintel.e2e.release;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** Each format in which users take things out of a portal and keep them, in the order in which they are imported. */
enum RecordedExport {
    USERS("0.2.0", "users.csv", "user-exports", "POST", "user-imports", "text/csv"),
    SITES(
            "0.2.0",
            "sites.zip",
            "export?site=portal::shop&site=portal::studio&site=group::/teams/design",
            "POST",
            "import",
            "application/zip"),
    GATEIN_ROUTE(
            "0.2.0",
            "dashboard.zip",
            "/rest/private/managed-components/mop/usersites/cleo.zip",
            "PUT",
            "/rest/private/managed-components/mop",
            "application/zip"),
    CONTENT(
            "0.2.0",
            "notes.xml",
            "content/export/" + ContentSample.FOLDER,
            "POST",
            "content/import/sites/classic",
            "application/xml");

    private final String since;
    private final String file;
    private final String exportPath;
    private final String importMethod;
    private final String importPath;
    private final String type;

    RecordedExport(String since, String file, String exportPath, String importMethod, String importPath, String type) {
        this.since = since;
        this.file = file;
        this.exportPath = exportPath;
        this.importMethod = importMethod;
        this.importPath = importPath;
        this.type = type;
    }

    static List<RecordedExport> in(ReleaseRecord release) {
        return Stream.of(values())
                .filter(export -> release.isAtLeast(export.since))
                .toList();
    }

    void record(SamplePortal portal) throws IOException {
        Files.write(
                portal.release().file(file),
                portal.root().get(exportPath).expect(200).response().bytes());
    }

    void importInto(SamplePortal portal) throws IOException {
        portal.root()
                .send(
                        importMethod,
                        importPath,
                        Files.readAllBytes(portal.release().file(file)),
                        "Content-Type",
                        type)
                .expect(200);
    }
}
