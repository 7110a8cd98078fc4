package io.lintel.e2e.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import javax.portlet.ActionRequest;
import javax.portlet.ActionResponse;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletURL;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Has every kind of control, shows what a form sent, and fails when asked to. */
@SuppressWarnings("deprecation")
public class OrderPortlet extends GenericPortlet {
    @Override
    public void processAction(ActionRequest request, ActionResponse response) throws IOException {
        if (request.getContentType().startsWith("multipart/")) {
            response.setRenderParameter(
                    "sent", new String(request.getPortletInputStream().readAllBytes(), UTF_8));
        } else if ("break".equals(request.getParameter("do"))) {
            throw new IllegalStateException("the till is jammed");
        } else {
            Map<String, Object> sent = new TreeMap<>();
            request.getParameterMap()
                    .forEach((name, values) ->
                            sent.put(name.replace(response.getNamespace(), ""), Arrays.asList(values)));
            response.setRenderParameter("sent", sent.toString());
        }
    }

    @Override
    protected void doView(RenderRequest request, RenderResponse response) throws IOException {
        if (request.getParameter("broken") != null) {
            throw new IllegalStateException("the shelf fell");
        }
        PortletURL broken = response.createRenderURL();
        broken.setParameter("broken", "yes");
        response.getWriter()
                .printf(
                        """
                <output>%s</output> <i>%s in %s</i>
                <a href="%s">Stock</a> <a href="https://shop.invalid/">Elsewhere</a>
                <form class="order" method="post" action="%5$s">
                  <input type="hidden" name="shop" value="a&amp;b">
                  <label for="quantity">Quantity</label><input id="quantity" name="%6$squantity" value="1">
                  <label>Product <select name="product"><option value="r">Rice<option value="t">Tea</select></label>
                  <select name="extras" multiple><option selected>Milk<option>Sugar<option>Lemon</select>
                  <label><input type="radio" name="size" value="s" checked>Small</label>
                  <label><input type="radio" name="size" value="l">Large</label>
                  <label><input type="checkbox" name="gift">Gift wrap</label>
                  <label><input type="checkbox" name="news" value="yes" checked>News</label>
                  <input name="coupon" value="old" disabled>
                  <textarea name="note">none</textarea>
                  <button name="do" value="order">Order</button>
                  <button name="do" value="break">Break</button>
                </form>
                <form method="post" enctype="multipart/form-data" action="%5$s">
                  <label>Card <input type="file" name="card"></label><input name="to" value="Zoë">
                </form>
                <form action="/portal/lab/home?old=1"><input name="q" aria-label="Search"></form>
                """,
                        String.valueOf(request.getParameter("sent")).replace("&", "&amp;"),
                        request.getRemoteUser(),
                        request.getLocale(),
                        broken,
                        response.createActionURL(),
                        response.getNamespace());
    }
}
