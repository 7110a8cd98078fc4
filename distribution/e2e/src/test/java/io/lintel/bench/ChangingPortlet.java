package io.lintel.bench;

import io.lintel.api.web.PageVisit;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletMode;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Counts its renders, and does to the page what the header {@code X-Do} says. Only under the name Steady has it no URL. */
public class ChangingPortlet extends GenericPortlet {
    private final AtomicInteger renders = new AtomicInteger();

    @Override
    public void processAction(ActionRequest request, ActionResponse response) {}

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        switch (String.valueOf(request.getProperty("X-Do"))) {
            case "title" -> response.setTitle("Retitled");
            case "pageTitle" -> PageVisit.of(request).setTitle("Renamed");
            case "head" -> PageVisit.of(request).addToHead("<meta name='added'>");
            case "sheet" -> PageVisit.of(request).addStyleSheet("added", "p{color:red}", 0);
            case "heading" -> response.getWriter().write("<h1>Mine</h1>");
            case "modes" -> response.setNextPossiblePortletModes(List.of(PortletMode.VIEW));
            case "fail" -> throw new IllegalStateException("as asked");
            case "nothing" -> {
                return;
            }
            default -> {}
        }
        String count = "<b>" + renders.incrementAndGet() + "</b>";
        response.getWriter()
                .write(
                        getPortletName().equals("Steady")
                                ? count
                                : "<form action='" + response.createActionURL() + "'>" + count + "</form>");
    }
}
