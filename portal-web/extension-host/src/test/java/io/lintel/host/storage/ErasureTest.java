package io.lintel.host.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.api.store.DocumentStore;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.IdentityTrash;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.identity.UserNameHistory;
import io.lintel.model.layout.LayoutSetting;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.preference.DashboardSettingAuthors;
import io.lintel.model.settings.SettingsStore;
import io.lintel.model.site.SiteKey;
import io.lintel.store.AuditLog;
import io.lintel.store.AuthorAnonymizer;
import io.lintel.store.Authorship;
import io.lintel.store.ConflictException;
import io.lintel.store.Database;
import io.lintel.store.DatabaseDump;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.DocumentId;
import io.lintel.store.RevisionEraser;
import io.lintel.store.RevisionHistory;
import io.lintel.store.RevisionStore;
import io.lintel.store.RevisionSummary;
import io.lintel.testdatabases.DatabaseEngine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class ErasureTest {
    private static final Membership CREW = new Membership("manager", "/crew");

    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;
    private RevisionStore revisions;
    private StorageAdapter storage;
    private DocumentStore<Letter> letters;
    private IdentityStore identity;
    private IdentityTrash trash;

    record Letter(String author, String blob) {}

    @BeforeEach
    void open() {
        database = Database.open(new DatabaseLocation(folder, engine.url(folder), "", ""));
        revisions = new RevisionStore(database);
        storage = new StorageAdapter(revisions, folder.resolve("work"));
        letters = storage.documents("acme.letter", Letter.class);
        identity = new IdentityStore(database);
        trash = new IdentityTrash(database, identity);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void aBlobGoesWithTheLastRevisionThatNamesIt() throws IOException {
        String shared = blob("shared");
        String neverInARevision = blob("loose");
        put("first", shared);
        put("second", shared);

        erase("first");
        assertThat(storage.blobs().open(shared)).hasContent("shared");

        erase("second");
        assertThatThrownBy(() -> storage.blobs().open(shared)).isInstanceOf(FileNotFoundException.class);
        assertThat(storage.blobs().open(neverInARevision)).hasContent("loose");
        assertThat(dump()).doesNotContain("\"first\"", "\"second\"", shared);
    }

    @Test
    void aBlobThatSomeoneHasJustUploadedAgainStays() throws IOException {
        put("first", blob("same"));
        String again = blob("same");

        erase("first");
        put("second", again);

        assertThat(storage.blobs().open(again)).hasContent("same");
    }

    @Test
    void retentionErasesWhatWasReplacedOrDeletedBeforeItsTimeAndNothingCurrent() throws IOException {
        String old = blob("old");
        put("letter", old);
        put("letter", blob("middle"));
        var log = new AuditLog(database);
        log.record("ann", "audit.password", List.of("ben"));
        log.record("ann", "audit.user-deleted", List.of("ben"));
        deleteNewUser("ben");
        Instant time = Instant.now();
        put("letter", blob("new"));
        deleteNewUser("cat");
        List<Instant> toldExtensions = new ArrayList<>();

        try (var retention = new HistoryRetention(
                revisions, new SettingsStore(revisions), trash, () -> List.of(toldExtensions::add))) {
            retention.eraseBefore(time);
        }

        assertThat(letters.history("letter"))
                .extracting(DocumentStore.Version::revision)
                .containsExactly(2L, 3L);
        assertThat(dump()).doesNotContain(old, "audit.password").contains("audit.user-deleted");
        assertThat(trash.all()).extracting(IdentityTrash.Entry::name).containsExactly("cat");
        assertThat(toldExtensions).containsExactly(time);
    }

    @Test
    void aChangeWhosePredecessorIsErasedCannotBeUndoneIntoADeletion() throws IOException {
        put("letter", blob("old"));
        put("letter", blob("new"));
        new RevisionEraser(database).eraseReplacedBefore(Instant.now().plusSeconds(1));
        var history = new RevisionHistory(database);
        RevisionSummary last =
                history.of(new DocumentId("acme.letter", "letter")).get(0);

        assertThat(history.isLatest(last.change())).isFalse();
        assertThatThrownBy(() -> revisions.commit(Authorship.user("ann"), change -> {
                    history.revert(change, last);
                    return last;
                }))
                .isInstanceOf(ConflictException.class);
    }

    @Test
    void anErasedAuthorIsNamedNowhere() throws IOException {
        put("letter", blob("text"));
        new AuditLog(database).record("root", "audit.joined", List.of("ann", "member:/annex"));
        assertThat(letters.all().get("letter").value().author()).isEqualTo("ann");

        new AuthorAnonymizer(revisions).anonymize("ann", Set.of(), Instant.now().plusSeconds(1));

        assertThat(dump()).doesNotContainPattern("\\bann\\b").contains("member:/annex");
        assertThat(letters.all().get("letter").value().author()).isEqualTo(AuthorAnonymizer.ERASED);
    }

    @Test
    void anErasedPersonsAddressTakesNoOtherAccountsRecordsAlong() {
        var log = new AuditLog(database);
        String address = "ben@example.org";
        log.record("root", "audit.user-deleted", List.of(address));
        log.record("root", "audit.token-revoked", List.of(address, address));

        new AuthorAnonymizer(revisions)
                .anonymize("ann", Set.of(address), Instant.now().plusSeconds(1));

        assertThat(log.argumentsOf("audit.user-deleted")).containsExactly(List.of(address));
        assertThat(log.argumentsOf("audit.token-revoked")).containsExactly(List.of(AuthorAnonymizer.ERASED, address));
    }

    @Test
    void unsentMailDoesNotComeBackWithItsRecipient() {
        database.execute(
                handle -> handle.execute(
                        "insert into mail_outbox values ('1', 'ann', '', '', '{}', current_timestamp, 0, current_timestamp, '')"));
        deleteNewUser("ann");

        trash.restoreUser(trash.all().get(0));

        assertThat(count("mail_outbox")).isZero();
    }

    @Test
    void retentionForgetsNeitherARestorationNorWhoChoseADashboardsSettings() {
        var log = new AuditLog(database);
        log.record("root", UserNameHistory.DELETED, List.of("ann"));
        log.record("root", UserNameHistory.RESTORED, List.of("ann"));
        var pages = new PageStore(revisions);
        var key = new PageKey(SiteKey.user("ann"), "home");
        saveTemplates(pages, key, Authorship.imported("acme"), "imported");
        saveTemplates(pages, key, Authorship.user("ann"), "imported", "own");
        saveTemplates(pages, key, Authorship.user("root"), "imported", "own", "granted");

        try (var retention = new HistoryRetention(revisions, new SettingsStore(revisions), trash, List::of)) {
            retention.eraseBefore(Instant.now().plusSeconds(1));
        }

        assertThat(new UserNameHistory(log).lastFreed("ann")).isEmpty();
        assertThat(pages.history(key)).hasSize(1);
        assertThat(pages.find(key)
                        .orElseThrow()
                        .layout()
                        .flatten()
                        .flatMap(LayoutSetting::allOf)
                        .filter(new DashboardSettingAuthors(database).chosenByOthers(pages.id(key))))
                .extracting(LayoutSetting::values)
                .containsExactly(List.of("imported"), List.of("granted"));
    }

    private void saveTemplates(PageStore pages, PageKey key, Authorship by, String... templates) {
        String xml = Stream.of(templates)
                .map("<container template='%s'/>"::formatted)
                .collect(Collectors.joining("", "<page><name>home</name>", "</page>"));
        Page page;
        try {
            page = PageDescriptor.readTemplate(
                            Files.writeString(folder.resolve("page.xml"), xml), key, new ProblemCollector("page.xml"))
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        revisions.commit(
                by, change -> pages.put(change, page, pages.history(key).size()));
    }

    @Test
    void aUsersRowsInAnyTableComeBackButNotTheirCredentials() {
        database.execute(handle -> handle.createScript("""
                create table later_note (account varchar not null, made_at timestamp with time zone, topic varchar references membership_type (name));
                create table later_token (account varchar not null, expires_at timestamp with time zone);
                insert into membership_type values ('gone', '');
                insert into later_note values ('ann', current_timestamp, 'member'), ('ann', null, 'gone');
                insert into later_token values ('ann', null)""").execute());
        User ann = deleteNewUser("ann");
        assertThat(count("later_note")).isZero();
        identity.groups().deleteType("gone");

        trash.restoreUser(trash.all().get(0));

        assertThat(identity.find("ann")).contains(ann);
        assertThat(List.of(count("later_note"), count("later_token"))).containsExactly(1, 0);
    }

    @Test
    void aMembershipWaitsForBothItsSidesAndPassesToNoNamesake() {
        var crew = new UserGroup("/crew", "Crew", "");
        identity.groups().create(crew);
        identity.createUser(user("ann", Set.of(CREW)), null);
        identity.createUser(user("ben", Set.of(CREW)), null);
        trash.deleteGroup(crew, "root");
        trash.deleteUser(identity.find("ann").orElseThrow(), "root", "{}");
        trash.deleteUser(identity.find("ben").orElseThrow(), "root", "{}");
        identity.createUser(user("ben", Set.of()), null);

        trash.restoreGroup(trash.find(IdentityTrash.GROUP, "/crew").orElseThrow());
        trash.restoreUser(trash.find(IdentityTrash.USER, "ann").orElseThrow());

        assertThat(identity.find("ann").orElseThrow().memberships()).containsExactly(CREW);
        assertThat(identity.find("ben").orElseThrow().memberships()).isEmpty();
        assertThatThrownBy(() -> trash.restoreUser(trash.all().get(0))).hasMessageContaining("has taken the place");
    }

    private User deleteNewUser(String name) {
        User user = user(name, Set.of(new Membership("member", UserGroup.USERS)));
        identity.createUser(user, null);
        trash.deleteUser(user, "root", "{}");
        return user;
    }

    private static User user(String name, Set<Membership> memberships) {
        return new User(name, "", "", "", "", true, memberships, Map.of("user.jobtitle", "Pilot"));
    }

    private String blob(String text) throws IOException {
        return storage.blobs().add(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private void put(String key, String blob) {
        storage.change("ann", () -> {
            letters.put(key, new Letter("ann", blob), letters.history(key).size());
            return key;
        });
    }

    private void erase(String key) {
        storage.change("root", () -> {
            letters.put(key, null, letters.all().get(key).revision());
            letters.eraseHistory(key);
            return key;
        });
    }

    private int count(String table) {
        return database.read(handle ->
                handle.select("select count(*) from " + table).mapTo(int.class).one());
    }

    private String dump() throws IOException {
        var bytes = new ByteArrayOutputStream();
        DatabaseDump.write(database, bytes);
        return bytes.toString(UTF_8);
    }
}
