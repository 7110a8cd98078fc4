package io.lintel.web.rest.change;

import static io.lintel.web.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.model.site.SiteKey;
import io.lintel.navigation.importer.ImportConflict;
import io.lintel.navigation.importer.ImportConflicts;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.navigation.transfer.SiteEdit;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Paging;
import io.lintel.web.rest.call.Paging.Listing;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.wording.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.ws.rs.BeanParam;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** Changes in files that were held back because an administrator had edited the same item. */
@Path("conflicts")
public final class ConflictsResource {
    private final Call call;
    private final ImportConflicts conflicts;

    public record ConflictJson(String site, String item, String origin, String file, List<String> changes) {}

    public record ResolutionJson(
            @Required @Nullable String site,
            @Required @Nullable String item,
            @Required @Nullable String origin,
            @Required @Nullable String keep) {}

    public ConflictsResource(@Context Call call) {
        this.call = call;
        this.conflicts = new ImportConflicts(call.database());
    }

    @GET
    @Endpoint(summary = "Lists the import conflicts, with what the file's version would change", access = ADMINISTRATOR)
    public Listing<ConflictJson> list(@BeanParam Paging paging) {
        List<ImportConflict> all = conflicts.all();
        Map<SiteKey, SiteEdit> sites = new HashMap<>();
        return call.commit(change -> paging.of(all, conflict -> {
            SiteEdit site = sites.computeIfAbsent(conflict.site(), key -> call.edit(change, key));
            List<String> changes = site.differences(site.content().withOffer(conflict)).stream()
                    .flatMap(difference -> Wording.between(call, difference.before(), difference.after()).stream())
                    .toList();
            return new ConflictJson(
                    conflict.site().toString(), conflict.item(), conflict.origin(), conflict.file(), changes);
        }));
    }

    @POST
    @Path("resolve")
    @Endpoint(summary = "Keeps the stored version, or takes the file's", access = ADMINISTRATOR)
    public void resolve(ResolutionJson body) {
        boolean takeFile = Fields.check(
                        fields -> fields.oneOf("keep", Objects.toString(body.keep(), ""), List.of("mine", "file")))
                .equals("file");
        ImportConflict conflict = conflicts.all().stream()
                .filter(each -> each.site().toString().equals(body.site())
                        && each.item().equals(body.item())
                        && each.origin().equals(body.origin()))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(body.site() + ", " + body.item()));
        call.commit(change -> {
            conflicts.settle(change, conflict, takeFile);
            if (takeFile) {
                SiteEdit site = call.edit(change, conflict.site());
                SiteContent taken = site.content().withOffer(conflict);
                if (taken.site() == null) {
                    throw Refusal.impossible(
                            Text.of("site-missing", conflict.site().name()));
                }
                site.save(taken);
            } else {
                call.audit(Text.of(
                        "audit.kept", conflict.item() + " (" + conflict.site().name() + ")", conflict.file()));
            }
            return conflict;
        });
    }
}
