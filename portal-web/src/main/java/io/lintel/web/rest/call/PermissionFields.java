package io.lintel.web.rest.call;

import io.lintel.api.identity.Membership;
import io.lintel.model.identity.Groups;
import io.lintel.model.identity.MembershipType;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.Permissions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Permissions in requests and answers. */
public final class PermissionFields {
    private final Groups groups;
    private @Nullable List<String> types;

    public PermissionFields(Call call) {
        this.groups = call.store().identity().groups();
    }

    public static List<String> toJson(Permissions permissions) {
        return permissions.anyOf().stream().map(Permission::toString).toList();
    }

    public Permissions list(Fields fields, String field, @Nullable List<String> expressions, Permissions fallback) {
        return expressions == null ? fallback : new Permissions(fields.each(field, expressions, this::permission));
    }

    public Permission single(Fields fields, String field, @Nullable String expression, Permission fallback) {
        return expression == null ? fallback : permission(fields.at(field), expression);
    }

    public Membership membership(Fields field, String expression) {
        Permission parsed = Permission.parse(expression);
        if (parsed.type().isEmpty() || !parsed.group().startsWith("/")) {
            field.reject(Text.of("bad-membership", expression));
        } else if (groups.find(parsed.group()).isEmpty()) {
            field.reject(Text.of("unknown-group", parsed.group()));
        } else if (!types().contains(parsed.type())) {
            field.reject(Fields.withNearest(Text.of("unknown-type", parsed.type()), types(), parsed.type()));
        }
        return new Membership(parsed.type(), parsed.group());
    }

    private Permission permission(Fields field, String expression) {
        Permission parsed = Permission.parse(expression);
        if (!parsed.group().isEmpty()) {
            membership(field, expression);
        } else if (!parsed.equals(Permission.EVERYONE) && !parsed.equals(Permission.NOBODY)) {
            field.reject(Text.of("bad-permission", expression));
        }
        return parsed;
    }

    private List<String> types() {
        if (types == null) {
            types = groups.types().stream().map(MembershipType::name).toList();
        }
        return types;
    }
}
