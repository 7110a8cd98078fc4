package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.IdentityTrash;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.site.SiteKey;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.RequestKeys;
import io.lintel.rest.call.Required;
import io.lintel.rest.site.SiteFactory;
import io.lintel.rest.site.SiteJson;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Makes a team: a group, its first members and its site, all or nothing. */
@Path("teams")
public final class TeamsResource {
    private static final String PARENT = "/teams";
    private static final int MAX_PEOPLE = 1_000;

    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final AccessControl accessControl;
    private final IdentityStore identity;
    private final IdentityTrash trash;
    private final SiteFactory siteFactory;
    private final TeamNotices notices;

    /**
     * @param id the group's path; below {@code /teams} and made from the label if it is omitted
     * @param hidden whether profiles name the team only to those who may open its site
     */
    public record NewTeamJson(
            @Required @Nullable String label,
            @Nullable String id,
            @Nullable String description,
            @Nullable List<String> managers,
            @Nullable List<String> members,
            @Nullable Boolean hidden,
            @Nullable String template) {}

    private record Team(UserGroup group, List<User> managers, List<User> members) {}

    public TeamsResource(
            ApiCall call,
            ChangeRecorder recorder,
            AccessControl accessControl,
            IdentityStore identity,
            IdentityTrash trash,
            SiteFactory siteFactory,
            TeamNotices notices) {
        this.call = call;
        this.recorder = recorder;
        this.accessControl = accessControl;
        this.identity = identity;
        this.trash = trash;
        this.siteFactory = siteFactory;
        this.notices = notices;
    }

    @POST
    @Endpoint(summary = "Makes a group with its managers, members and site", access = ADMINISTRATOR, status = 201)
    public SiteJson create(NewTeamJson body) {
        Team team = FieldValidator.check(fields -> new Team(
                group(fields, body),
                users(fields, "managers", body.managers()),
                users(fields, "members", body.members())));
        String id = team.group.id();
        SiteJson site = recorder.commit(change -> {
            if (team.group.parentId().equals(Optional.of(PARENT))
                    && identity.groups().create(new UserGroup(PARENT, "Teams", ""))) {
                recorder.audit(ApiMessage.of("audit.group-created", PARENT));
            }
            if (!identity.groups().create(team.group)) {
                throw ApiException.invalid("id", ApiMessage.of("taken", id));
            }
            recorder.audit(ApiMessage.of("audit.group-created", id));
            // Managers are members too, so that they may add members whatever permissions later name that type.
            Stream.concat(team.managers.stream(), team.members.stream())
                    .distinct()
                    .forEach(user -> {
                        join(user, new Membership(DelegationRules.MEMBER, id));
                        notices.joined(user, team.group);
                    });
            team.managers.stream()
                    .distinct()
                    .forEach(user ->
                            join(user, new Membership(accessControl.settings().navigationCreatorType(), id)));
            return siteFactory.ofGroup(
                    SiteKey.group(id),
                    Objects.requireNonNullElse(body.template(), "team"),
                    Boolean.TRUE.equals(body.hidden()) ? Map.of("hidden", "true") : Map.of());
        });
        call.setLocation("sites", "group", RequestKeys.segment(id));
        return site;
    }

    private void join(User user, Membership membership) {
        identity.addMembership(user.name(), membership);
        recorder.audit(ApiMessage.of("audit.joined", user.name(), membership));
    }

    private UserGroup group(FieldValidator fields, NewTeamJson body) {
        String label = fields.required("label", body.label());
        String given = fields.text("id", body.id(), FieldValidator.LINE);
        String id = given.isEmpty() ? PARENT + "/" + slug(label) : given.startsWith("/") ? given : "/" + given;
        var group = new UserGroup(id, label, fields.text("description", body.description(), FieldValidator.PARAGRAPH));
        if (label.isEmpty()) {
            return group;
        }
        String name = id.substring(id.lastIndexOf('/') + 1);
        if (!fields.name("id", name).equals(name)) {
            fields.reject("id", ApiMessage.of("bad-name", name));
        }
        group.parentId()
                .filter(parent ->
                        !parent.equals(PARENT) && identity.groups().find(parent).isEmpty())
                .ifPresent(parent -> fields.reject("id", ApiMessage.of("unknown-group", parent)));
        if (identity.groups().find(id).isPresent()) {
            fields.reject("id", ApiMessage.of("taken", id));
        } else if (trash.find(IdentityTrash.GROUP, id).isPresent()) {
            // The old team could no longer be restored with its content.
            fields.reject("id", ApiMessage.of("group-in-trash", id));
        } else if (UserGroup.isPlatform(id)) {
            fields.reject("id", ApiMessage.of("reserved-name", id));
        }
        return group;
    }

    private static String slug(String label) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFD).replaceAll("(?<=\\p{IsLatin})\\p{M}+", "");
        return Normalizer.normalize(plain, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceFirst("^(.{60}).+", "$1")
                .replaceAll("^-|-$", "");
    }

    private List<User> users(FieldValidator fields, String field, @Nullable List<String> names) {
        if (names != null && names.size() > MAX_PEOPLE) {
            fields.reject(field, ApiMessage.of("too-many", MAX_PEOPLE));
            return List.of();
        }
        return fields
                .each(field, names, (item, name) -> {
                    Optional<User> user = identity.find(name);
                    if (user.isEmpty()) {
                        item.reject(ApiMessage.of("not-found", name));
                    }
                    return user;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
