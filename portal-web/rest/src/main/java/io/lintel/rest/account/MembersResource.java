package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.MembershipType;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.identity.UserSearch;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.Paging;
import io.lintel.rest.call.PermissionFields;
import io.lintel.rest.call.RequestKeys;
import io.lintel.store.ResultPage;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.view.UserModel;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** A group's members, for administrators and the group's managers. */
@Path("groups/{group}/members")
public final class MembersResource {
    private static final String MEMBERSHIP = "{user}/{membershipType}";
    private static final int MIN_QUERY_LENGTH = 2;
    private static final int MAX_CANDIDATES = 8;

    private final ApiCall call;
    private final DelegationRules delegation;
    private final AccessControl accessControl;
    private final IdentityStore identity;
    private final UserSearch userSearch;
    private final SiteStore siteStore;
    private final PermissionFields permissionFields;
    private final AccountRules accounts;
    private final TeamNotices notices;

    /** @param types of their memberships in this group */
    public record MemberJson(
            String name, String label, @Nullable String photo, boolean enabled, List<String> types) {}

    /**
     * @param types those that the caller may give and take
     * @param notice why there are none
     */
    public record MembersJson(
            List<MemberJson> items,
            int total,
            int offset,
            int limit,
            List<String> types,
            @Nullable String notice) {}

    public record CandidatesJson(List<MemberJson> items) {}

    public MembersResource(
            ApiCall call,
            DelegationRules delegation,
            AccessControl accessControl,
            IdentityStore identity,
            UserSearch userSearch,
            SiteStore siteStore,
            PermissionFields permissionFields,
            AccountRules accounts,
            TeamNotices notices) {
        this.call = call;
        this.delegation = delegation;
        this.accessControl = accessControl;
        this.identity = identity;
        this.userSearch = userSearch;
        this.siteStore = siteStore;
        this.permissionFields = permissionFields;
        this.accounts = accounts;
        this.notices = notices;
    }

    @GET
    @Endpoint(summary = "Searches a group's members", access = PERMITTED)
    public MembersJson list(
            @PathParam("group") String id, @QueryParam("q") @DefaultValue("") String query, @BeanParam Paging paging) {
        String group = managed(id).id();
        ResultPage<String> names = userSearch.find(query.strip(), group, null, paging.offset(), paging.limit());
        Optional<ApiMessage> closed = delegation.whyClosed(group);
        return new MembersJson(
                users(names).map(user -> toJson(user, group)).toList(),
                names.total(),
                paging.offset(),
                paging.limit(),
                identity.groups().types().stream()
                        .map(MembershipType::name)
                        .filter(type -> closed.isEmpty() && delegation.handles(new Membership(type, group)))
                        .toList(),
                closed.map(message -> message.in(call.locale())).orElse(null));
    }

    /** A manager can find anyone but the super user here, and so is told no more than names and photos. */
    @GET
    @Path("candidates")
    @Endpoint(summary = "Finds a few people to add, by part of a name or by a whole address", access = PERMITTED)
    public CandidatesJson candidates(@PathParam("group") String id, @QueryParam("q") @DefaultValue("") String query) {
        String group = managed(id).id();
        String text = query.strip();
        if (text.length() < MIN_QUERY_LENGTH) {
            return new CandidatesJson(List.of());
        }
        List<MemberJson> found = Stream.concat(Stream.of(text), userSearch.findByName(text, MAX_CANDIDATES).stream())
                .distinct()
                .flatMap(name -> identity.find(name).stream())
                .filter(user -> user.enabled() && (call.isAdministrator() || !accessControl.isSuperUser(user)))
                .limit(MAX_CANDIDATES)
                .map(user -> toJson(user, group))
                .toList();
        return new CandidatesJson(found);
    }

    @PUT
    @Path(MEMBERSHIP)
    @Endpoint(summary = "Gives a user a membership", access = PERMITTED)
    public void add(
            @PathParam("group") String id, @PathParam("user") String name, @PathParam("membershipType") String type) {
        UserGroup group = managed(id);
        Membership membership =
                FieldValidator.check(fields -> permissionFields.membership(fields.at("type"), type + ":" + group.id()));
        delegation.requireMayGive(membership);
        boolean hasSite = siteStore.find(SiteKey.group(group.id())).isPresent();
        accounts.update(name, user -> {
            if (hasSite && typesOf(user, group.id()).isEmpty() && !UserGroup.isPlatform(group.id())) {
                notices.joined(user, group);
            }
            Set<Membership> held = new HashSet<>(user.memberships());
            held.add(membership);
            return DelegationRules.withMemberships(user, held);
        });
    }

    @DELETE
    @Path(MEMBERSHIP)
    @Endpoint(summary = "Takes a membership away", access = PERMITTED)
    public void remove(
            @PathParam("group") String id, @PathParam("user") String name, @PathParam("membershipType") String type) {
        String group = managed(id).id();
        take(group, name, user -> List.of(type));
    }

    @DELETE
    @Path("{user}")
    @Endpoint(summary = "Takes away all of a user's memberships in the group, or none", access = PERMITTED)
    public void removeAll(@PathParam("group") String id, @PathParam("user") String name) {
        String group = managed(id).id();
        take(group, name, user -> typesOf(user, group));
    }

    private void take(String group, String name, Function<User, List<String>> types) {
        accounts.update(name, user -> {
            Set<Membership> held = new HashSet<>(user.memberships());
            for (String type : types.apply(user)) {
                var membership = new Membership(type, group);
                delegation.requireMayTake(membership);
                held.remove(membership);
            }
            User after = DelegationRules.withMemberships(user, held);
            if (!call.isAdministrator()
                    && accessControl.managesMembers(user, group)
                    && !accessControl.managesMembers(after, group)) {
                requireAnotherManager(group, name);
            }
            return after;
        });
    }

    private void requireAnotherManager(String group, String leaving) {
        if (users(userSearch.find("", group, true, 0, Integer.MAX_VALUE))
                .noneMatch(user -> !user.name().equals(leaving) && accessControl.managesMembers(user, group))) {
            throw ApiException.impossible(ApiMessage.of("last-manager", group));
        }
    }

    private UserGroup managed(String segment) {
        String id = RequestKeys.group(segment);
        delegation.requireManager(id);
        return identity.groups().find(id).orElseThrow(() -> ApiException.notFound(id));
    }

    private Stream<User> users(ResultPage<String> names) {
        return names.items().stream().flatMap(name -> identity.find(name).stream());
    }

    private static MemberJson toJson(User user, String group) {
        return new MemberJson(
                user.name(),
                UserModel.label(user),
                PortalUrls.photo(user).orElse(null),
                user.enabled(),
                typesOf(user, group));
    }

    private static List<String> typesOf(User user, String group) {
        return user.memberships().stream()
                .filter(held -> held.group().equals(group))
                .map(Membership::type)
                .sorted()
                .toList();
    }
}
