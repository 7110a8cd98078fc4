package io.lintel.blocks;

import io.lintel.api.component.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what may be embedded in a page, and turns the address of a video's own page into its player's. */
public final class EmbedHosts {
    /** The patterns take more than linear time, and run at every view. */
    private static final int MAX_LENGTH = 4_000;

    private static final Pattern YOUTUBE = Pattern.compile(
            "https://(?:(?:www\\.|m\\.)?youtube\\.com/(?:watch\\?(?:[^#]*&)?v=|shorts/|live/|embed/)|youtu\\.be/)([\\w-]{6,20})(?:[?&#].*)?");
    private static final Pattern START_TIME = Pattern.compile("[?&](?:t|start)=(\\d{1,6})s?(?:[&#]|$)");
    private static final Pattern VIMEO =
            Pattern.compile("https://(?:www\\.)?vimeo\\.com/(\\d{1,15})(?:/(\\p{XDigit}{1,20}))?/?(?:[?#].*)?");
    private static final Pattern FRAME_SOURCE = Pattern.compile("(?is)<iframe\\s(?:[^>]*?\\s)?src=[\"']([^\"']+)");
    private static final Pattern VIDEO_FILE = Pattern.compile("(?i)[^?#]*\\.(mp4|webm|ogv)([?#].*)?");
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])[^\\p{Cntrl}]*");

    private final List<String> allowed;

    record Source(String url, boolean isVideoFile) {}

    public EmbedHosts(Settings settings) {
        this(settings.text("blocks.embed.hosts"));
    }

    EmbedHosts(String hosts) {
        this.allowed = Arrays.stream(hosts.toLowerCase(Locale.ROOT).split("[\\s,]+", -1))
                .filter(host -> !host.isEmpty())
                .toList();
    }

    List<String> allowed() {
        return allowed;
    }

    /** @param pasted an address, or the markup of a frame as sharing dialogs offer it */
    Optional<Source> resolve(String pasted) {
        if (pasted.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher frame = FRAME_SOURCE.matcher(pasted);
        String url = playerOf(frame.find() ? frame.group(1).replace("&amp;", "&") : pasted.strip());
        boolean videoFile = VIDEO_FILE.matcher(url).matches();
        return isOnAllowedHost(url) || (videoFile && OWN_PATH.matcher(url).matches())
                ? Optional.of(new Source(url, videoFile))
                : Optional.empty();
    }

    private static String playerOf(String url) {
        Matcher youtube = YOUTUBE.matcher(url);
        if (youtube.matches()) {
            Matcher start = START_TIME.matcher(url);
            return "https://www.youtube-nocookie.com/embed/" + youtube.group(1)
                    + (start.find() ? "?start=" + start.group(1) : "");
        }
        Matcher vimeo = VIMEO.matcher(url);
        return vimeo.matches()
                ? "https://player.vimeo.com/video/" + vimeo.group(1) + "?dnt=1"
                        + (vimeo.group(2) == null ? "" : "&h=" + vimeo.group(2))
                : url;
    }

    private boolean isOnAllowedHost(String url) {
        try {
            var uri = new URI(url);
            String host = uri.getHost() == null ? "" : uri.getHost().toLowerCase(Locale.ROOT);
            return "https".equalsIgnoreCase(uri.getScheme())
                    && allowed.stream().anyMatch(each -> host.equals(each) || host.endsWith("." + each));
        } catch (URISyntaxException notAnAddress) {
            return false;
        }
    }
}
