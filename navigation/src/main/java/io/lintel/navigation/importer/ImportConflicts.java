package io.lintel.navigation.importer;

import io.lintel.model.store.Change;
import io.lintel.model.store.Database;
import java.util.Comparator;
import java.util.List;

/** The conflicts that stand. Each lasts until it is settled, or its item is imported or leaves the file. Thread-safe. */
public final class ImportConflicts {
    private final LedgerRows ledgers;

    public ImportConflicts(Database database) {
        this.ledgers = new LedgerRows(database);
    }

    public List<ImportConflict> all() {
        return ledgers.summaries().values().stream()
                .flatMap(summary -> summary.conflicts().stream())
                .sorted(Comparator.comparing(
                                (ImportConflict conflict) -> conflict.site().toString())
                        .thenComparing(ImportConflict::item))
                .toList();
    }

    /** @param tookOffer whether this change stores the file's version, which later versions of the file may then replace */
    public void settle(Change change, ImportConflict conflict, boolean tookOffer) {
        var key = new LedgerRows.Key(
                conflict.site(),
                switch (conflict.itemKind()) {
                    case "site" -> "site";
                    case "page" -> "pages";
                    default -> "navigation";
                });
        Ledger ledger = ledgers.load(change, key);
        ledger.settle(conflict, tookOffer);
        ledgers.save(change, key, ledger);
    }
}
