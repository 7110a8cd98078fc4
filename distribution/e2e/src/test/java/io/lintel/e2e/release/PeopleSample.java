package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import io.lintel.e2e.support.PortalClient.Response;
import java.io.IOException;
import java.util.List;

/** A team, its people's profiles and photos, and the accounts of an outside source. */
final class PeopleSample implements StoredSample {
    /** For the recorded application. The source lists Otto, and then someone of that name with another id. */
    static final String DIRECTORY_JSP = """
            <%@ page import="io.lintel.api.component.*, io.lintel.api.identity.*, java.util.*" %><%
            ((Components) application.getAttribute(Components.ATTRIBUTE)).find(OutsideAccounts.class).get().update(
                "staff", List.of(new OutsideAccount(request.getParameter("id"), "otto", "Otto", "Berg", "Otto Berg",
                    "otto@example.org", Set.of(new Membership("member", "/crew")))), List.of(), List.of());
            %>""";

    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.addUser("ben");
        root.addUser("cleo");
        root.edit(
                        "users/ben",
                        ben -> ben.put("firstName", "Benoît")
                                .put("email", "ben@example.org")
                                .putObject("profile")
                                .put("user.jobtitle", "=Designer, senior"))
                .expect(200);
        root.send("PUT", "photos/ben", SamplePictures.png(32), "Content-Type", "image/png")
                .expect(204);
        root.post("teams", "{'label': 'Design', 'managers': ['ben'], 'members': ['cleo'], 'hidden': true}")
                .expect(201);
        for (String id : List.of("first-id", "second-id")) {
            portal.visitor().get("/paint/directory.jsp?id=" + id).expect(200);
        }
    }

    @Override
    public void expectExported(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        Answer ben = root.get("users/ben");
        assertThat(ben.text("/firstName")).isEqualTo("Benoît");
        assertThat(ben.text("/email")).isEqualTo("ben@example.org");
        assertThat(ben.text("/profile/user.jobtitle")).isEqualTo("=Designer, senior");
        assertThat(ben.texts("/memberships", "")).contains("manager:/teams/design");
        assertThat(root.get("sites/group/:teams:design").text("/properties/hidden"))
                .isEqualTo("true");
        assertThat(root.get("sites/group/:teams:design/navigation").texts("/nodes", "name"))
                .startsWith("home", "news", "files", "members");
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        assertThat(SamplePictures.widthOf(root.get("photos/ben"))).isEqualTo(32);
        assertThat(root.get("users/ben").text("/signIn/emailVerified")).isEqualTo("true");
        Response members = portal.as("cleo")
                .browser()
                .open(root.get("sites/group/:teams:design/navigation").text("/nodes/3/url"));
        assertThat(members.window("presentation/TeamMembersPortlet").text()).contains("Benoît");
        assertThat(root.get("users/otto").text("/source")).isEqualTo("staff");
        assertThat(root.get("identity-sources/staff/relink-requests").texts("/items", "subject"))
                .containsExactly("second-id");
    }
}
