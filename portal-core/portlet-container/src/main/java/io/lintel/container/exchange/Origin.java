package io.lintel.container.exchange;

import javax.servlet.http.HttpServletRequest;

/** The scheme, host and port under which the client knows the portal. */
public record Origin(boolean secure, String host, int port) {

    public static Origin of(HttpServletRequest request) {
        return new Origin(request.isSecure(), request.getServerName(), request.getServerPort());
    }

    public Origin secureOn(int securePort) {
        return new Origin(true, host, securePort);
    }

    String authority() {
        return port == (secure ? 443 : 80) ? host : host + ":" + port;
    }

    @Override
    public String toString() {
        return (secure ? "https://" : "http://") + authority();
    }
}
