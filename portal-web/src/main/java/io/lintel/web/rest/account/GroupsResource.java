package io.lintel.web.rest.account;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;
import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.identity.Group;
import io.lintel.model.identity.Groups;
import io.lintel.model.identity.UserSearch;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** Groups and their members. */
@Path("groups")
public final class GroupsResource {
    private static final String MEMBERSHIP = "{group}/members/{user}/{membershipType}";

    private final Call call;
    private final Groups groups;

    public record GroupJson(
            @Nullable String id,
            @Nullable String label,
            @Nullable String description,
            @ReadOnly @Nullable Integer members,
            @ReadOnly @Nullable Integer subgroups,
            @ReadOnly @Nullable Boolean mandatory) {}

    public GroupsResource(@Context Call call) {
        this.call = call;
        this.groups = call.store().identity().groups();
    }

    @GET
    @Endpoint(summary = "Searches all groups, or for those who edit no portal site their own", access = SIGNED_IN)
    public Listing<GroupJson> search(
            @QueryParam("q") @DefaultValue("") String query,
            @QueryParam("parent") @DefaultValue("") String parent,
            @BeanParam Paging paging) {
        boolean seesAll = call.managesAnyPortalSite();
        List<Group> all = groups.all();
        return paging.of(
                all.stream()
                        .filter(group -> seesAll
                                || call.user().memberships().stream()
                                        .anyMatch(held -> held.group().equals(group.id())))
                        .filter(group ->
                                parent.isEmpty() || group.parentId().orElse("/").equals(parent.replace(':', '/')))
                        .filter(group -> Paging.matches(query, group.id(), group.label()))
                        .toList(),
                group -> toJson(group, all));
    }

    @POST
    @Endpoint(summary = "Adds a group below an existing one, or at the top", access = ADMINISTRATOR, status = 201)
    public GroupJson create(GroupJson body) {
        Group group = Fields.check(fields -> {
            String path = fields.required("id", body.id());
            Group wanted = described(fields, path.startsWith("/") ? path : "/" + path, body);
            String name = wanted.id().substring(wanted.id().lastIndexOf('/') + 1);
            if (!path.isEmpty() && !fields.name("id", name).equals(name)) {
                fields.reject("id", Text.of("bad-name", name));
            }
            wanted.parentId()
                    .filter(parent -> groups.find(parent).isEmpty())
                    .ifPresent(parent -> fields.reject("id", Text.of("unknown-group", parent)));
            return wanted;
        });
        call.audited(Text.of("audit.group-created", group.id()), () -> {
            if (!groups.create(group)) {
                throw Refusal.invalid("id", Text.of("taken", group.id()));
            }
        });
        call.locate("groups", Keys.segment(group.id()));
        return tagged(group);
    }

    @GET
    @Path("{group}")
    @Endpoint(summary = "Reads a group", access = ADMINISTRATOR)
    public GroupJson read(@PathParam("group") String id) {
        return tagged(find(id));
    }

    @PUT
    @Path("{group}")
    @Endpoint(summary = "Replaces a group's label and description", access = ADMINISTRATOR)
    public GroupJson replace(@PathParam("group") String id, GroupJson body) {
        Group current = find(id);
        call.versions().required().expect(current);
        if (body.id() != null && !body.id().equals(current.id())) {
            throw Refusal.invalid("id", Text.of("not-changed-here"));
        }
        Group group = Fields.check(fields -> described(fields, current.id(), body));
        call.audited(Text.of("audit.group-changed", group.id()), () -> groups.update(group));
        return tagged(group);
    }

    @DELETE
    @Path("{group}")
    @Endpoint(
            summary = "Deletes a group that has no subgroups, and moves its site to the trash",
            access = ADMINISTRATOR)
    public void delete(@PathParam("group") String id, @QueryParam("withMembers") boolean withMembers) {
        Group group = find(id);
        call.versions().expect(group);
        int members = new UserSearch(call.database()).members(group.id());
        if (isMandatory(group)) {
            throw Refusal.impossible(Text.of("mandatory", group.id()));
        }
        if (subgroups(group, groups.all()) > 0) {
            throw Refusal.impossible(Text.of("has-subgroups", group.id()));
        }
        if (members > 0 && !withMembers) {
            throw Refusal.impossible(Text.of("in-use", group.id(), members));
        }

        SiteKey site = SiteKey.group(group.id());
        call.commit(change -> {
            call.store().identity().deleteGroup(group);
            call.audit(Text.of("audit.group-deleted", group.id()));
            call.edit(change, site).save(SiteContent.none(site));
            return site;
        });
    }

    @PUT
    @Path(MEMBERSHIP)
    @Endpoint(summary = "Gives a user a membership", access = ADMINISTRATOR)
    public void addMember(
            @PathParam("group") String id, @PathParam("user") String user, @PathParam("membershipType") String type) {
        String expression = type + ":" + find(id).id();
        Membership membership =
                Fields.check(fields -> new PermissionFields(call).membership(fields.at("type"), expression));
        changeMemberships(user, held -> held.add(membership));
    }

    @DELETE
    @Path(MEMBERSHIP)
    @Endpoint(summary = "Takes a membership away", access = ADMINISTRATOR)
    public void removeMember(
            @PathParam("group") String id, @PathParam("user") String user, @PathParam("membershipType") String type) {
        var membership = new Membership(type, find(id).id());
        changeMemberships(user, held -> held.remove(membership));
    }

    private void changeMemberships(String name, Consumer<Set<Membership>> edit) {
        new Accounts(call).update(name, user -> {
            Set<Membership> held = new HashSet<>(user.memberships());
            edit.accept(held);
            return new User(
                    name,
                    user.firstName(),
                    user.lastName(),
                    user.displayName(),
                    user.email(),
                    user.enabled(),
                    held,
                    user.profile());
        });
    }

    private static Group described(Fields fields, String id, GroupJson body) {
        return new Group(
                id,
                fields.text("label", body.label(), Fields.LINE),
                fields.text("description", body.description(), Fields.PARAGRAPH));
    }

    private Group find(String segment) {
        return groups.find(Keys.group(segment)).orElseThrow(() -> Refusal.notFound(Keys.group(segment)));
    }

    private boolean isMandatory(Group group) {
        AccessSettings settings = call.access().settings();
        return settings.mandatoryGroups().contains(group.id())
                || Set.of(Group.USERS, Group.ADMINISTRATORS).contains(group.id())
                || settings.administratorsGroup().equals(group.id());
    }

    private static int subgroups(Group group, List<Group> all) {
        return (int) all.stream()
                .filter(other -> other.parentId().equals(Optional.of(group.id())))
                .count();
    }

    /** The counts are no part of the version, so a new member does not make an edit of the label stale. */
    private GroupJson tagged(Group group) {
        return toJson(call.versions().tagged(group), groups.all());
    }

    private GroupJson toJson(Group group, List<Group> all) {
        return new GroupJson(
                group.id(),
                group.label(),
                group.description(),
                new UserSearch(call.database()).members(group.id()),
                subgroups(group, all),
                isMandatory(group));
    }
}
