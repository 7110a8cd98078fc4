package io.lintel.e2e.wsrp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.e2e.portlet.ProbePortlet;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.StringJoiner;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.CacheControl;
import javax.portlet.EventRequest;
import javax.portlet.EventResponse;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.PortletSession;
import javax.portlet.PortletURL;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.ResourceRequest;
import javax.portlet.ResourceResponse;
import javax.portlet.ResourceURL;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.namespace.QName;
import org.apache.commons.fileupload.FileItem;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.disk.DiskFileItemFactory;
import org.apache.commons.fileupload.portlet.PortletFileUpload;

/** An application that knows nothing of WSRP, and is deployed on both servers. */
public final class ShopPortlets {
    private static final QName ORDERED = new QName("urn:shop", "ordered");
    private static final QName NOTED = new QName("urn:shop", "noted");

    private ShopPortlets() {}

    static WarBuilder war() throws IOException {
        return new WarBuilder()
                .classes(ShopPortlets.class, ProbePortlet.class)
                .file("shop.css", ".shop{background:url(img/dot.svg)}")
                .file(
                        "img/dot.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16'><circle cx='8' cy='8' r='8'/></svg>")
                .file("WEB-INF/portlet.xml", """
                        <portlet-app version="2.0" xmlns:s="urn:shop">
                          <portlet>
                            <portlet-name>Desk</portlet-name><portlet-class>%1$s$Desk</portlet-class>
                            <display-name>Order desk</display-name><display-name xml:lang="fr">Guichet</display-name>
                            <supports>
                              <mime-type>text/html</mime-type><portlet-mode>edit</portlet-mode><portlet-mode>config</portlet-mode>
                            </supports>
                            <portlet-info><title>Order desk</title></portlet-info>
                            <portlet-preferences>
                              <preference><name>colour</name><value>grey</value></preference>
                              <preference><name>key</name><value>k1</value><read-only>true</read-only></preference>
                            </portlet-preferences>
                            <supported-publishing-event><qname>s:ordered</qname></supported-publishing-event>
                            <supported-publishing-event><qname>s:noted</qname></supported-publishing-event>
                            <supported-public-render-parameter>city</supported-public-render-parameter>
                          </portlet>
                          <portlet>
                            <portlet-name>Store</portlet-name><portlet-class>%1$s$Store</portlet-class>
                            <portlet-info><title>Store</title></portlet-info>
                            <supported-processing-event><qname>s:ordered</qname></supported-processing-event>
                            <supported-processing-event><qname>s:noted</qname></supported-processing-event>
                            <supported-public-render-parameter>city</supported-public-render-parameter>
                          </portlet>
                          <portlet><portlet-name>Clock</portlet-name><portlet-class>%1$s$Clock</portlet-class></portlet>
                          <portlet><portlet-name>Private</portlet-name><portlet-class>%1$s$Clock</portlet-class></portlet>
                          <event-definition><qname>s:ordered</qname><value-type>%1$s$Order</value-type></event-definition>
                          <event-definition><qname>s:noted</qname></event-definition>
                          <public-render-parameter><identifier>city</identifier><qname>s:city</qname></public-render-parameter>
                        </portlet-app>""".formatted(ShopPortlets.class.getName()));
    }

    @XmlRootElement
    public static class Order implements Serializable {
        private static final long serialVersionUID = 1L;

        public String product;
        public int count;
    }

    public static class Desk extends ProbePortlet {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) throws Exception {
            PortletSession session = request.getPortletSession(false);
            ResourceURL resource = with(response.createResourceURL(), "q", "a&b é");
            resource.setResourceID("prices");
            PortletURL edit = response.createRenderURL();
            edit.setPortletMode(PortletMode.EDIT);
            report.fact("user", request.getRemoteUser())
                    .fact("admin", request.isUserInRole("administrators"))
                    .fact("mode", request.getPortletMode())
                    .fact("parameters", describe(request.getParameterMap()))
                    .fact("colour", request.getPreferences().getValue("colour", ""))
                    .fact("basket", session == null ? "none" : session.getAttribute("basket"))
                    .fact("namespace", response.getNamespace())
                    .fact("next", with(response.createRenderURL(), "page", "2 & 3", "city", "Tromsø"))
                    .fact("edit", edit)
                    .fact("action", with(response.createActionURL(), "from", "url"))
                    .fact("resource", resource)
                    .fact("sheet", response.encodeURL(request.getContextPath() + "/shop.css"));
            response.getWriter().write("""
                    <img src="%s/img/dot.svg" alt=""><form method="post" action="%s">
                    <label>Product <input name="product"></label> <button name="do" value="order">Order</button></form>""".formatted(request.getContextPath(), response.createActionURL()));
        }

        @Override
        public void processAction(ActionRequest request, ActionResponse response) throws PortletException, IOException {
            switch (PortletFileUpload.isMultipartContent(request) ? "upload" : request.getParameter("do")) {
                case "order" -> {
                    var order = new Order();
                    order.product = request.getParameter("product");
                    order.count = 3;
                    response.setEvent(ORDERED, order);
                    response.setEvent(NOTED, 42);
                }
                case "keep" -> request.getPortletSession().setAttribute("basket", request.getParameter("product"));
                case "paint" -> {
                    request.getPreferences().setValue("colour", request.getParameter("colour"));
                    request.getPreferences().store();
                    response.setPortletMode(PortletMode.VIEW);
                }
                case "leave" -> response.sendRedirect("/shop/shop.css");
                case "upload" -> response.setRenderParameter("got", partsOf(request));
                case "fail" -> throw new PortletException("the desk is closed");
                default -> response.setRenderParameter("got", describe(request.getPrivateParameterMap()));
            }
        }

        private static String partsOf(ActionRequest request) throws PortletException {
            try {
                var upload = new PortletFileUpload(new DiskFileItemFactory());
                upload.setHeaderEncoding("UTF-8");
                var parts = new StringJoiner(" ");
                for (FileItem part : upload.parseRequest(request)) {
                    parts.add(part.getFieldName() + ":" + part.getName() + ":"
                            + HexFormat.of().formatHex(part.get()));
                }
                return parts.toString();
            } catch (FileUploadException e) {
                throw new PortletException(e);
            }
        }

        @Override
        public void serveResource(ResourceRequest request, ResourceResponse response) throws IOException {
            if (request.getParameter("bytes") != null) {
                response.setContentType("application/octet-stream");
                response.setProperty("Content-Disposition", "attachment; filename=prices.bin");
                response.setProperty(ResourceResponse.HTTP_STATUS_CODE, "202");
                response.getPortletOutputStream().write(new byte[] {0, -1, 13, 10});
                return;
            }
            if (request.getParameter("table") != null) {
                response.setContentType("text/csv;charset=ISO-8859-1");
                response.getWriter().write("é;" + request.getMethod());
                return;
            }
            String body = request.getContentType() == null
                    ? ""
                    : " " + new String(request.getPortletInputStream().readAllBytes(), UTF_8);
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter()
                    .write(request.getResourceID() + " " + request.getParameter("q") + " " + request.getRemoteUser()
                            + body);
        }
    }

    public static class Store extends ProbePortlet {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) throws IOException {
            report.fact("city", request.getParameter("city")).fact("note", request.getParameter("note"));
            response.getWriter().write("<p class=\"order\">Ordered: " + request.getParameter("order") + "</p>");
        }

        @Override
        public void processEvent(EventRequest request, EventResponse response) {
            Serializable value = request.getEvent().getValue();
            response.setRenderParameters(request.getPrivateParameterMap());
            if (value instanceof Order order) {
                response.setRenderParameter("order", order.count + " " + order.product);
            } else {
                response.setRenderParameter("note", value.getClass().getSimpleName() + " " + value);
            }
        }
    }

    public static class Clock extends ProbePortlet {
        @Override
        protected void show(RenderRequest request, RenderResponse response, Report report) {
            CacheControl caching = response.getCacheControl();
            caching.setExpirationTime(600);
            caching.setPublicScope(true);
            report.fact("time", System.nanoTime());
        }
    }
}
