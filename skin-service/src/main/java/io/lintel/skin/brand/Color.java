package io.lintel.skin.brand;

import java.util.Optional;
import java.util.regex.Pattern;

/** An opaque colour, with the contrast arithmetic of WCAG 2. */
record Color(int red, int green, int blue) {
    static final Color WHITE = new Color(255, 255, 255);
    static final Color BLACK = new Color(0, 0, 0);

    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}){1,2}");
    private static final double READABLE = 4.6;
    private static final int STEPS = 50;

    static Optional<Color> parse(String text) {
        if (!HEX.matcher(text).matches()) {
            return Optional.empty();
        }
        String digits = text.substring(1);
        int rgb = Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
        return Optional.of(new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF));
    }

    /** Black or white, whichever reads better on this colour. */
    Color ink() {
        return contrast(WHITE) >= contrast(BLACK) ? WHITE : BLACK;
    }

    /** This colour, made just as much darker or lighter as text on {@code background} needs. */
    Color readableOn(Color background) {
        Color ink = background.ink();
        for (int step = 0; step < STEPS; step++) {
            var mixed = new Color(
                    red + (ink.red - red) * step / STEPS,
                    green + (ink.green - green) * step / STEPS,
                    blue + (ink.blue - blue) * step / STEPS);
            if (mixed.contrast(background) >= READABLE) {
                return mixed;
            }
        }
        return ink;
    }

    double contrast(Color other) {
        return (Math.max(luminance(), other.luminance()) + 0.05) / (Math.min(luminance(), other.luminance()) + 0.05);
    }

    String hex() {
        return "#%02x%02x%02x".formatted(red, green, blue);
    }

    private double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
