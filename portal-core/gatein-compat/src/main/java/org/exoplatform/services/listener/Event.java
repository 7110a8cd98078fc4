package org.exoplatform.services.listener;

/** Something that happened. Subclasses may use its fields, whose names are GateIn's. */
public class Event<S, D> {
    protected String eventName;
    protected S source;
    protected D data;

    public Event(String eventName, S source, D data) {
        this.eventName = eventName;
        this.source = source;
        this.data = data;
    }

    public String getEventName() {
        return eventName;
    }

    public S getSource() {
        return source;
    }

    public D getData() {
        return data;
    }
}
