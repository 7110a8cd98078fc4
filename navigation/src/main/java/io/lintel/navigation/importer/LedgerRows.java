package io.lintel.navigation.importer;

import io.lintel.model.site.SiteKey;
import io.lintel.model.store.Change;
import io.lintel.model.store.Database;
import io.lintel.model.store.Json;
import java.util.Map;
import java.util.stream.Collectors;

/** The SQL for ledgers. */
final class LedgerRows {
    private final Database database;

    record Key(SiteKey site, String part) {}

    LedgerRows(Database database) {
        this.database = database;
    }

    Map<Key, Ledger.Summary> summaries() {
        return database.read(handle -> handle.select("select site, part, summary from import_ledger")
                .map((row, context) -> Map.entry(
                        new Key(SiteKey.parse(row.getString(1)), row.getString(2)),
                        Json.read(row.getString(3), Ledger.Summary.class)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    Ledger load(Change change, Key key) {
        return change.handle()
                .select(
                        "select summary, items from import_ledger where site = ? and part = ? for update",
                        key.site.toString(),
                        key.part)
                .map((row, context) -> new Ledger(
                        Json.read(row.getString(1), Ledger.Summary.class),
                        Json.read(row.getString(2), Ledger.Items.class)))
                .findOne()
                .orElseGet(Ledger::empty);
    }

    void save(Change change, Key key, Ledger ledger) {
        Object[] values = {Json.write(ledger.summary()), Json.write(ledger.items()), key.site.toString(), key.part};
        if (change.handle()
                        .execute("update import_ledger set summary = ?, items = ? where site = ? and part = ?", values)
                == 0) {
            change.handle()
                    .execute("insert into import_ledger (summary, items, site, part) values (?, ?, ?, ?)", values);
        }
    }
}
