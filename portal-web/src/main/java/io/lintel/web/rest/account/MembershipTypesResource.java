package io.lintel.web.rest.account;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;
import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.model.access.AccessSettings;
import io.lintel.model.identity.Groups;
import io.lintel.model.identity.MembershipType;
import io.lintel.model.identity.UserSearch;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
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

/** The ways of belonging to a group. */
@Path("membership-types")
public final class MembershipTypesResource {
    private final Call call;
    private final Groups groups;

    public record MembershipTypeJson(
            @Nullable String name,
            @Nullable String description,
            @ReadOnly @Nullable Boolean mandatory) {}

    public MembershipTypesResource(@Context Call call) {
        this.call = call;
        this.groups = call.store().identity().groups();
    }

    @GET
    @Endpoint(summary = "Lists the membership types", access = SIGNED_IN)
    public Listing<MembershipTypeJson> list(@QueryParam("q") @DefaultValue("") String query, @BeanParam Paging paging) {
        return paging.of(
                groups.types().stream()
                        .filter(type -> Paging.matches(query, type.name(), type.description()))
                        .toList(),
                this::toJson);
    }

    @POST
    @Endpoint(summary = "Adds a membership type", access = ADMINISTRATOR, status = 201)
    public MembershipTypeJson create(MembershipTypeJson body) {
        MembershipType type = Fields.check(fields -> new MembershipType(
                fields.name("name", body.name()), fields.text("description", body.description(), Fields.PARAGRAPH)));
        call.audited(Text.of("audit.type-created", type.name()), () -> {
            if (!groups.createType(type)) {
                throw Refusal.invalid("name", Text.of("taken", type.name()));
            }
        });
        call.locate("membership-types", type.name());
        return read(type.name());
    }

    @GET
    @Path("{membershipType}")
    @Endpoint(summary = "Reads a membership type", access = ADMINISTRATOR)
    public MembershipTypeJson read(@PathParam("membershipType") String name) {
        return toJson(call.versions().tagged(find(name)));
    }

    @PUT
    @Path("{membershipType}")
    @Endpoint(summary = "Replaces a membership type's description", access = ADMINISTRATOR)
    public MembershipTypeJson replace(@PathParam("membershipType") String name, MembershipTypeJson body) {
        call.versions().required().expect(find(name));
        MembershipType type = Fields.check(
                fields -> new MembershipType(name, fields.text("description", body.description(), Fields.PARAGRAPH)));
        call.audited(Text.of("audit.type-changed", name), () -> groups.updateType(type));
        return read(name);
    }

    @DELETE
    @Path("{membershipType}")
    @Endpoint(summary = "Deletes a membership type that nobody holds", access = ADMINISTRATOR)
    public void delete(@PathParam("membershipType") String name) {
        call.versions().expect(find(name));
        int holders = new UserSearch(call.database()).holders(name);
        if (isMandatory(name) || holders > 0) {
            throw Refusal.impossible(isMandatory(name) ? Text.of("mandatory", name) : Text.of("in-use", name, holders));
        }
        call.audited(Text.of("audit.type-deleted", name), () -> groups.deleteType(name));
    }

    private MembershipType find(String name) {
        return groups.types().stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(name));
    }

    private boolean isMandatory(String name) {
        AccessSettings settings = call.access().settings();
        return settings.mandatoryTypes().contains(name)
                || settings.navigationCreatorType().equals(name);
    }

    private MembershipTypeJson toJson(MembershipType type) {
        return new MembershipTypeJson(type.name(), type.description(), isMandatory(type.name()));
    }
}
