package io.lintel.model.identity;

import io.lintel.store.Database;
import io.lintel.store.ResultPage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Questions about many accounts at once, answered by the database. Thread-safe. */
public final class UserSearch {
    private static final String MATCHING = """
            from account a
            where (:anyText or lower(a.name || ' ' || first_name || ' ' || last_name || ' ' || display_name || ' ' || email) like :text)
            and (:anyState or enabled = :enabled)
            """;
    private static final String IN_GROUP =
            "and a.name in (select account from membership where account_group = :group) ";

    private final Database database;

    public UserSearch(Database database) {
        this.database = database;
    }

    /** Names in order. An empty text or group, and a null state, match all. */
    public ResultPage<String> find(String text, String group, @Nullable Boolean enabled, int offset, int limit) {
        String matching = MATCHING + (group.isEmpty() ? "" : IN_GROUP);
        Map<String, Object> values = Map.of(
                "anyText",
                text.isEmpty(),
                "text",
                ResultPage.containing(text),
                "group",
                group.replace("\0", ""),
                "anyState",
                enabled == null,
                "enabled",
                Objects.requireNonNullElse(enabled, true));
        return database.read(handle -> new ResultPage<>(
                handle.createQuery("select a.name " + matching + "order by a.name limit :limit offset :offset")
                        .bindMap(values)
                        .bind("limit", limit)
                        .bind("offset", offset)
                        .mapTo(String.class)
                        .list(),
                handle.createQuery("select count(*) " + matching)
                        .bindMap(values)
                        .mapTo(int.class)
                        .one()));
    }

    /** Enabled accounts by a part of their names. An address matches only in full, so that none can be spelled out. */
    public List<String> findByName(String text, int limit) {
        String query = """
                select name from account
                where enabled
                and (lower(name || ' ' || first_name || ' ' || last_name || ' ' || display_name) like ? or lower(email) = ?)
                order by name limit ?""";
        String pattern = ResultPage.containing(text);
        String address = VerifiedAddresses.folded(text);
        return database.read(handle -> handle.select(query, pattern, address, limit)
                .mapTo(String.class)
                .list());
    }

    /** Whether an account has this name, or one that {@link IdentityNames#folded looks like it}. */
    public boolean hasLookalike(String name) {
        return count("select count(*) from account where folded_name = ?", IdentityNames.folded(name)) > 0;
    }

    public int members(String group) {
        return count("select count(distinct account) from membership where account_group = ?", group);
    }

    public int holders(String membershipType) {
        return count("select count(distinct account) from membership where membership_type = ?", membershipType);
    }

    private int count(String sql, String value) {
        return database.read(
                handle -> handle.select(sql, value).mapTo(int.class).one());
    }
}
