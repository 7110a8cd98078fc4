package io.lintel.e2e.check;

import java.io.IOException;
import javax.portlet.GenericPortlet;
import javax.portlet.PortletException;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.portlet.filter.FilterChain;
import javax.portlet.filter.FilterConfig;
import javax.portlet.filter.RenderFilter;

/** The classes of the extensions that {@link VerdictsIT} deploys. */
public final class ShopParts {
    private ShopParts() {}

    public static final class Cart extends GenericPortlet {
        @Override
        protected void doView(RenderRequest request, RenderResponse response) throws PortletException, IOException {
            getPortletContext().getRequestDispatcher("/WEB-INF/jsp/cart.jsp").include(request, response);
        }
    }

    public static final class Failing extends GenericPortlet {
        @Override
        protected void doView(RenderRequest request, RenderResponse response) {
            response.setTitle("Order " + Integer.parseInt("<seven>"));
        }
    }

    public static final class Audit implements RenderFilter {
        @Override
        public void init(FilterConfig config) {}

        @Override
        public void doFilter(RenderRequest request, RenderResponse response, FilterChain chain)
                throws IOException, PortletException {
            chain.doFilter(request, response);
        }

        @Override
        public void destroy() {}
    }
}
