package io.lintel.wsrp.producer;

import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;

/**
 * Tells the URLs that a portlet has made from text that only looks like one. A token survives escaping, so a portlet
 * that shows what someone has typed would otherwise have its consumer fetch any address, or write any action's URL. The
 * signatures do not reach the consumer. A render URL needs none, since anyone can make one.
 *
 * @param user the viewer's name; empty for a visitor
 */
record TokenSigner(SigningKey key, String user) {

    /** The URL as the portlet gets it. */
    String write(UrlToken token) {
        return token.toSignedString(isPlainLink(token) ? "" : key.signature(purposeOf(token), token.toQuery()));
    }

    /** What the portlet has written, as the consumer gets it. */
    String keepGenuine(String text) {
        return UrlToken.keepGenuine(text, this::isGenuine);
    }

    private boolean isGenuine(UrlToken token, String signature) {
        return signature.isEmpty()
                ? isPlainLink(token)
                : key.open(purposeOf(token), signature + token.toQuery()).isPresent();
    }

    private static boolean isPlainLink(UrlToken token) {
        return token.type().equals(UrlToken.RENDER) && token.get(UrlToken.URL).isEmpty();
    }

    /** The consumer adds its reader's guard against forgery to an action's URL, so one user's is none for another. */
    private String purposeOf(UrlToken token) {
        return token.type().equals(UrlToken.ACTION) ? "action of " + user : "resource";
    }
}
