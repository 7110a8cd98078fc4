package io.lintel.server.http;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;

/**
 * Drops the error and stack trace that Tomcat logs when a servlet does not catch the refusal of a form. The fault is the
 * sender's, and {@link StrictParameterRequest} gives it one line.
 */
public final class RefusedFormLogFilter extends Filter<ILoggingEvent> {
    @Override
    public FilterReply decide(ILoggingEvent event) {
        IThrowableProxy thrown = event.getThrowableProxy();
        return thrown != null
                        && thrown.getClassName().equals(StrictParameterRequest.FormRefusedException.class.getName())
                        && event.getLoggerName().startsWith("org.apache.catalina.")
                ? FilterReply.DENY
                : FilterReply.NEUTRAL;
    }
}
