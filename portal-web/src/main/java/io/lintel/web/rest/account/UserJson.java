package io.lintel.web.rest.account;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Text;
import io.lintel.web.visit.Visit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An account.
 *
 * @param source the directory or provider that keeps it; null for one of the portal's own
 */
public record UserJson(
        @Nullable String name,
        @Nullable String firstName,
        @Nullable String lastName,
        @Nullable String displayName,
        @Nullable String email,
        @Nullable Boolean enabled,
        @Nullable List<String> memberships,
        @Nullable Map<String, String> profile,
        @Nullable String password,
        @ReadOnly @Nullable String source) {

    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    static UserJson of(Call call, User user) {
        return new UserJson(
                user.name(),
                user.firstName(),
                user.lastName(),
                user.displayName(),
                user.email(),
                user.enabled(),
                user.memberships().stream().map(Membership::toString).sorted().toList(),
                user.profile(),
                null,
                call.store().identity().linked().sourceOf(user.name()).orElse(null));
    }

    /** @param current supplies the name, and the state, memberships and profile if they are left out */
    User toUser(Call call, Fields fields, User current) {
        String address = fields.text("email", email, Fields.LINE);
        if (!address.isEmpty() && !EMAIL.matcher(address).matches()) {
            fields.reject("email", Text.of("bad-email", address));
        }
        return new User(
                current.name(),
                fields.text("firstName", firstName, Fields.LINE),
                fields.text("lastName", lastName, Fields.LINE),
                fields.text("displayName", displayName, Fields.LINE),
                address,
                Objects.requireNonNullElse(enabled, current.enabled()),
                memberships == null
                        ? current.memberships()
                        : Set.copyOf(fields.each("memberships", memberships, new PermissionFields(call)::membership)),
                profile == null ? current.profile() : checkedProfile(call, fields));
    }

    private Map<String, String> checkedProfile(Call call, Fields fields) {
        Map<String, String> pairs = fields.pairs("profile", profile);
        pairs.values().removeIf(String::isEmpty);
        Fields entries = fields.at("profile");
        List<String> languages = call.deployment().translations().languages().locales().stream()
                .map(Locale::toString)
                .toList();
        pairs.computeIfPresent(
                Visit.LANGUAGE_ATTRIBUTE, (key, code) -> entries.oneOf(key, code.replace('-', '_'), languages));
        pairs.computeIfPresent(
                Visit.SKIN_ATTRIBUTE,
                (key, skin) ->
                        entries.oneOf(key, skin, call.deployment().skins().skinNames()));
        return pairs;
    }
}
