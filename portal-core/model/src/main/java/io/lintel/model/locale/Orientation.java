package io.lintel.model.locale;

/** The direction of a script, by GateIn's names: where a line starts, then where the page starts. */
public enum Orientation {
    LT,
    RT,
    TL,
    TR;

    public boolean isRightToLeft() {
        return this == RT;
    }

    /** The value of HTML's {@code dir} attribute. */
    public String dir() {
        return isRightToLeft() ? "rtl" : "ltr";
    }
}
