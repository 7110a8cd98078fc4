package io.lintel.check;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.model.descriptor.DescriptorReadContext;
import io.lintel.model.descriptor.DescriptorReference;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What checking has learnt about one file. */
public final class CheckedFile {
    private final InputFile input;
    private final DescriptorReadContext reading;
    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private String kind = "unknown";
    private List<String> names = List.of();
    private @Nullable Supplier<String> normalForm;

    enum Count {
        PAGES,
        PORTLET_WINDOWS,
        NAV_NODES,
        PORTAL_SKINS,
        PORTLET_SKINS,
        PORTLETS
    }

    CheckedFile(InputFile input) {
        this.input = input;
        this.reading = new DescriptorReadContext(new ProblemCollector(input.name()));
    }

    public InputFile input() {
        return input;
    }

    DescriptorReadContext reading() {
        return reading;
    }

    public ProblemCollector problems() {
        return reading.problems();
    }

    List<DescriptorReference> references() {
        return reading.references();
    }

    /** The root element's name, {@code properties}, or {@code unknown} for a file that cannot be parsed. */
    String kind() {
        return kind;
    }

    void setKind(String found) {
        kind = found;
    }

    long count(Count what) {
        return counts.getOrDefault(what, 0L);
    }

    void setCount(Count what, long number) {
        counts.put(what, number);
    }

    /** The pages, portlets or skins that the file declares. */
    List<String> names() {
        return names;
    }

    void setNames(Count what, List<String> declared) {
        names = declared;
        setCount(what, declared.size());
    }

    /** Empty unless this is a site descriptor. */
    public Optional<String> normalForm() {
        return Optional.ofNullable(normalForm).map(Supplier::get);
    }

    void setNormalForm(Supplier<String> writer) {
        normalForm = writer;
    }
}
