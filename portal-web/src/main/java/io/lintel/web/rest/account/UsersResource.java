package io.lintel.web.rest.account;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.identity.UserSearch;
import io.lintel.model.store.Slice;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import java.util.stream.Collectors;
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

/** The portal's own accounts. */
@Path("users")
public final class UsersResource {
    private final Call call;
    private final Accounts accounts;

    public record NewPasswordJson(@Required @Nullable String password) {}

    public UsersResource(@Context Call call) {
        this.call = call;
        this.accounts = new Accounts(call);
    }

    @GET
    @Endpoint(summary = "Searches users by name and e-mail address", access = ADMINISTRATOR)
    public Listing<UserJson> search(
            @QueryParam("q") @DefaultValue("") String query,
            @QueryParam("group") @DefaultValue("") String group,
            @QueryParam("enabled") @Nullable Boolean enabled,
            @BeanParam Paging paging) {
        Slice<String> names = new UserSearch(call.database())
                .find(query.strip(), group.replace(':', '/'), enabled, paging.offset(), paging.limit());
        return paging.of(
                new Slice<>(
                        names.items().stream()
                                .flatMap(name -> call.store().identity().find(name).stream())
                                .toList(),
                        names.total()),
                user -> UserJson.of(call, user));
    }

    @POST
    @Endpoint(summary = "Adds a user", access = ADMINISTRATOR, status = 201)
    public UserJson create(UserJson body) {
        User user = accounts.create(
                body,
                false,
                stored -> call.audit(Text.of(
                        "audit.user-created",
                        stored.name(),
                        stored.memberships().stream()
                                .map(Membership::toString)
                                .sorted()
                                .collect(Collectors.joining(", ")))));
        call.locate("users", user.name());
        return call.versions().tagged(UserJson.of(call, user));
    }

    @GET
    @Path("{user}")
    @Endpoint(summary = "Reads a user", access = ADMINISTRATOR)
    public UserJson read(@PathParam("user") String name) {
        return call.versions().tagged(UserJson.of(call, accounts.find(name)));
    }

    @PUT
    @Path("{user}")
    @Endpoint(summary = "Replaces a user's details, state and memberships", access = ADMINISTRATOR)
    public UserJson replace(@PathParam("user") String name, UserJson body) {
        if (body.password() != null || (body.name() != null && !body.name().equals(name))) {
            throw Refusal.invalid(body.password() != null ? "password" : "name", Text.of("not-changed-here"));
        }
        return call.versions().tagged(UserJson.of(call, accounts.update(name, current -> {
            call.versions().required().expect(UserJson.of(call, current));
            return accounts.edited(body, current);
        })));
    }

    @DELETE
    @Path("{user}")
    @Endpoint(
            summary = "Deletes a user, with their dashboard, preferences, drafts and tokens, for good",
            access = ADMINISTRATOR)
    public void delete(@PathParam("user") String name) {
        accounts.delete(name);
    }

    @PUT
    @Path("{user}/password")
    @Endpoint(summary = "Gives a user a new password", access = ADMINISTRATOR)
    public void resetPassword(@PathParam("user") String name, NewPasswordJson body) {
        accounts.setPassword(
                accounts.find(name).name(), Fields.check(fields -> Accounts.password(fields, body.password())));
    }
}
