package io.lintel.web.rest.catalog;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.model.permission.Permissions;
import io.lintel.model.registry.Category;
import io.lintel.model.registry.CategoryStore;
import io.lintel.model.store.Stored;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.layout.Palette;
import io.lintel.web.rest.site.ImagesResource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** The application registry. */
@Path("categories")
public final class CategoriesResource {
    private final Call call;
    private final CategoryStore store;

    public record CategoryJson(
            @ReadOnly @Nullable Long revision,
            @Nullable String name,
            @Nullable String label,
            @Nullable String description,
            @Nullable List<String> access,
            @Nullable List<EntryJson> portlets) {}

    public record EntryJson(
            @Required @Nullable String portlet,
            @Nullable String label,
            @Nullable String description,
            @Nullable String icon,
            @Nullable List<String> access) {}

    public CategoriesResource(@Context Call call) {
        this.call = call;
        this.store = call.store().categories();
    }

    @GET
    @Endpoint(summary = "Lists the categories", access = ADMINISTRATOR)
    public List<CategoryJson> list() {
        return store.all().stream()
                .flatMap(category -> store.current(category.name()).stream())
                .map(CategoriesResource::toJson)
                .toList();
    }

    @POST
    @Endpoint(summary = "Adds a category", access = ADMINISTRATOR, status = 201)
    public CategoryJson create(CategoryJson body) {
        Category category = Fields.check(fields -> {
            String name = fields.name("name", body.name());
            if (store.find(name).isPresent()) {
                fields.reject("name", Text.of("taken", name));
            }
            return fromJson(fields, name, body, Permissions.EVERYONE);
        });
        call.commit(change -> store.put(change, category, Stored.NONE));
        call.locate("categories", category.name());
        return read(category.name());
    }

    @GET
    @Path("{category}")
    @Endpoint(summary = "Reads a category", access = ADMINISTRATOR)
    public CategoryJson read(@PathParam("category") String name) {
        Stored<Category> current = find(name);
        call.versions().tag(current.revision());
        return toJson(current);
    }

    @PUT
    @Path("{category}")
    @Endpoint(summary = "Replaces a category with its portlets", access = ADMINISTRATOR)
    public CategoryJson replace(@PathParam("category") String name, CategoryJson body) {
        Stored<Category> current = find(name);
        call.versions().required().expect(store.id(name), current.revision());
        Permissions access = current.value().access();
        Category category = Fields.checkBeyond(
                fields -> fromJson(fields, name, toJson(current), access),
                fields -> fromJson(fields, name, body, access));
        call.commit(change -> store.put(change, category, current.revision()));
        return read(name);
    }

    @DELETE
    @Path("{category}")
    @Endpoint(summary = "Deletes a category", access = ADMINISTRATOR)
    public void delete(@PathParam("category") String name) {
        long revision = find(name).revision();
        call.versions().expect(store.id(name), revision);
        call.commit(change -> store.delete(change, name, revision));
    }

    private Stored<Category> find(String name) {
        return store.current(name).orElseThrow(() -> Refusal.notFound(name));
    }

    private Category fromJson(Fields fields, String name, CategoryJson json, Permissions usualAccess) {
        Set<String> listed = new HashSet<>();
        return new Category(
                name,
                fields.text("label", json.label(), Fields.LINE),
                fields.text("description", json.description(), Fields.PARAGRAPH),
                new PermissionFields(call).list(fields, "access", json.access(), usualAccess),
                fields.each("portlets", json.portlets(), (each, entry) -> entry(each, entry, listed)));
    }

    private Category.Entry entry(Fields fields, EntryJson json, Set<String> listed) {
        String portlet = fields.required("portlet", json.portlet());
        if (!portlet.isEmpty() && new Palette(call).find(portlet).isEmpty()) {
            fields.reject("portlet", Text.of("unknown-portlet", portlet));
        } else if (!listed.add(portlet)) {
            fields.reject("portlet", Text.of("taken", portlet));
        }
        String icon = fields.text("icon", json.icon(), Fields.PARAGRAPH);
        ImagesResource.checkUrl(fields, "icon", icon);
        return new Category.Entry(
                portlet,
                fields.text("label", json.label(), Fields.LINE),
                fields.text("description", json.description(), Fields.PARAGRAPH),
                icon,
                new PermissionFields(call).list(fields, "access", json.access(), Permissions.EVERYONE));
    }

    private static CategoryJson toJson(Stored<Category> stored) {
        Category category = stored.value();
        return new CategoryJson(
                stored.revision(),
                category.name(),
                category.label(),
                category.description(),
                PermissionFields.toJson(category.access()),
                category.portlets().stream()
                        .map(entry -> new EntryJson(
                                entry.portlet(),
                                entry.label(),
                                entry.description(),
                                entry.icon(),
                                PermissionFields.toJson(entry.access())))
                        .toList());
    }
}
