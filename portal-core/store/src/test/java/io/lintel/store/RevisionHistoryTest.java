package io.lintel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class RevisionHistoryTest {
    private static final Authorship ANN = Authorship.user("ann");
    private static final String SHOP = "work/Shop";

    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(location());
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void aDeletionIsListedAuditedRevertedOnceAndErased() {
        var revisions = new RevisionStore(database);
        var notes = new NoteStore(revisions);
        var history = new RevisionHistory(database);
        var audit = new AuditLog(database);
        revisions.commit(
                Authorship.imported("acme"),
                transaction -> notes.put(transaction, new Note(SHOP, ""), StoredDocument.NONE));
        revisions.commit(ANN, transaction -> notes.delete(transaction, SHOP, 1));
        audit.record("bob", "audit.enabled", List.of("100%"));
        RevisionSummary deletion = history.deletions("note").get(0);
        Function<StoreTransaction, RevisionSummary> revert = transaction -> {
            history.revert(transaction, deletion);
            return deletion;
        };

        assertThat(audit.search("", "shop", 0, 1).total()).isEqualTo(2);
        assertThat(audit.search("", "%", 0, 9).items())
                .extracting(AuditLog.Entry::arguments)
                .containsExactly(List.of("100%"));
        assertThat(audit.search("ann", "", 0, 9).items())
                .extracting(AuditLog.Entry::id)
                .containsExactly(deletion.change());
        assertThat(history.isLatest(deletion.change())).isTrue();

        revisions.commit(ANN, revert);
        assertThat(notes.find(SHOP)).contains(new Note(SHOP, ""));
        assertThat(history.of(notes.id(SHOP)))
                .extracting(RevisionSummary::action)
                .containsExactly(
                        RevisionSummary.Action.CREATED, RevisionSummary.Action.DELETED, RevisionSummary.Action.CREATED);
        assertThatThrownBy(() -> revisions.commit(ANN, revert)).isInstanceOf(ConflictException.class);

        new RevisionEraser(database).eraseHistory(deletion.document());
        assertThat(notes.at(SHOP, 1)).isEmpty();
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }
}
