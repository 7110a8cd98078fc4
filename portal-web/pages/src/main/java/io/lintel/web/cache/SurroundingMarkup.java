package io.lintel.web.cache;

import io.lintel.web.template.TemplateOutput;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All of a document except its windows' content, so that a later view needs no template. Immutable. */
final class SurroundingMarkup {
    private final CompositionInputs inputs;

    /** One more than there are gaps. */
    private final List<TemplateOutput.Fixed> texts = new ArrayList<>();

    /** For each gap, the index of its content. */
    private final List<Integer> gaps = new ArrayList<>();

    private int length;

    private SurroundingMarkup(CompositionInputs inputs) {
        this.inputs = inputs;
    }

    /**
     * @param contents the windows' markup, which is found in the document by identity
     * @param token must not be repeated in other responses
     * @return null if a template did not print each content once and as it is, or printed the token
     */
    static @Nullable SurroundingMarkup of(
            TemplateOutput document, CompositionInputs inputs, List<String> contents, @Nullable String token) {
        IdentityHashMap<String, Integer> indexes = new IdentityHashMap<>();
        for (int i = 0; i < contents.size(); i++) {
            indexes.put(contents.get(i), i);
        }
        var markup = new SurroundingMarkup(inputs);
        List<String> texts = new ArrayList<>();
        var text = new StringBuilder();
        for (String piece : document.pieces()) {
            Integer index = indexes.get(piece);
            if (index == null) {
                text.append(piece);
            } else {
                markup.gaps.add(index);
                texts.add(text.toString());
                text.setLength(0);
            }
        }
        texts.add(text.toString());
        if (markup.gaps.size() != contents.size()
                || Set.copyOf(markup.gaps).size() != contents.size()
                || (token != null && texts.stream().anyMatch(each -> each.contains(token)))) {
            return null;
        }
        for (String each : texts) {
            markup.texts.add(new TemplateOutput.Fixed(each));
            markup.length += each.length();
        }
        return markup;
    }

    boolean follows(CompositionInputs current) {
        return inputs.equals(current);
    }

    TemplateOutput around(List<String> contents) {
        var document = new TemplateOutput().append(texts.get(0));
        for (int gap = 0; gap < gaps.size(); gap++) {
            document.append(contents.get(gaps.get(gap))).append(texts.get(gap + 1));
        }
        return document;
    }

    int length() {
        return length;
    }
}
