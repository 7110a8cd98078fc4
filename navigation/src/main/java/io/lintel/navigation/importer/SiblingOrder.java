package io.lintel.navigation.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the stored order of sibling nodes with a file's. The names in each list are distinct. */
final class SiblingOrder {
    private SiblingOrder() {}

    /** GateIn's rule: stored names never move, and between two aligned names the new ones come last. */
    static List<String> keepingStored(List<String> stored, List<String> file) {
        return join(stored, file, false);
    }

    /** The file's names come in the file's order, and before the others that share their gap. */
    static List<String> followingFile(List<String> stored, List<String> file) {
        Set<String> inFile = new HashSet<>(file);
        Iterator<String> common =
                file.stream().filter(new HashSet<>(stored)::contains).iterator();
        List<String> reordered = new ArrayList<>(stored);
        reordered.replaceAll(name -> inFile.contains(name) ? common.next() : name);
        return join(reordered, file, true);
    }

    private static List<String> join(List<String> stored, List<String> file, boolean newFirst) {
        Map<String, Integer> positions = new HashMap<>();
        stored.forEach(name -> positions.put(name, positions.size()));
        Set<String> aligned = commonSubsequence(positions, file);
        List<String> joined = new ArrayList<>();
        List<String> added = new ArrayList<>();
        int next = 0;
        for (String name : file) {
            Integer position = positions.get(name);
            if (position == null) {
                added.add(name);
            } else if (aligned.contains(name)) {
                fillGap(joined, stored.subList(next, position), added, newFirst);
                joined.add(name);
                added.clear();
                next = position + 1;
            }
        }
        fillGap(joined, stored.subList(next, stored.size()), added, newFirst);
        return joined;
    }

    private static void fillGap(List<String> joined, List<String> existing, List<String> added, boolean newFirst) {
        joined.addAll(newFirst ? added : existing);
        joined.addAll(newFirst ? existing : added);
    }

    /**
     * With distinct names, the longest common subsequence is the longest run of rising stored positions. That takes
     * n log n steps, where the general algorithms take n squared.
     */
    private static Set<String> commonSubsequence(Map<String, Integer> positions, List<String> file) {
        record Run(String last, @Nullable Run rest) {}
        // By last position. The nth entry is the run of n names that ends lowest.
        NavigableMap<Integer, Run> runs = new TreeMap<>();
        for (String name : file) {
            Integer position = positions.get(name);
            if (position != null) {
                Map.Entry<Integer, Run> shorter = runs.lowerEntry(position);
                runs.tailMap(position, false).pollFirstEntry();
                runs.put(position, new Run(name, shorter == null ? null : shorter.getValue()));
            }
        }
        Set<String> longest = new HashSet<>();
        for (Run run = runs.isEmpty() ? null : runs.lastEntry().getValue(); run != null; run = run.rest) {
            longest.add(run.last);
        }
        return longest;
    }
}
