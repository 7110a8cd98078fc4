package io.lintel.host.application;

import io.lintel.kernel.archive.EntryNames;
import io.lintel.kernel.archive.ZipArchive;
import io.lintel.kernel.classpath.ClassPathFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOBiConsumer;

/**
 * Copies one user's archive or folder into the layout that the server expects. The limits hold for all that one
 * instance copies, so also for the archives within an archive. Its exceptions give a reason for the user.
 */
public final class ApplicationLayout {
    private static final long MAX_BYTES = 1024L * 1024 * 1024;
    private static final int MAX_ENTRIES = 100_000;

    private static final Pattern STANDARD_NAME = Pattern.compile(
            "^(WEB-INF|META-INF)/(lib/|classes/|(?:web|portlet|application)\\.xml$)?", Pattern.CASE_INSENSITIVE);

    private final List<String> warnings = new ArrayList<>();
    private long bytes;
    private int entries;

    /** What was guessed or left out so far. */
    public List<String> warnings() {
        return warnings;
    }

    /** Fills a folder from a WAR, an exploded WAR or a jar, which becomes the only library of an application. */
    public void application(Path source, Path target) throws IOException {
        if (Files.isRegularFile(source) && hasExtension(source.toString(), ".jar")) {
            ZipArchive.open(source).close();
            Path copy = target.resolve(standardName("WEB-INF/lib/" + source.getFileName()));
            Files.createDirectories(copy.getParent());
            Files.copy(source, copy);
        } else {
            copy(source, target, name -> standardName(name).startsWith("WEB-INF/"));
        }
    }

    /** Fills a folder from an EAR or an exploded EAR, leaving the archives within it packed. */
    public void enterpriseArchive(Path source, Path target) throws IOException {
        copy(
                source,
                target,
                name -> standardName(name).equals(EnterpriseArchive.DESCRIPTOR)
                        || name.matches("(?is)[^/]*\\.war(/.*)?"));
        if (filesIn(target).keySet().stream().noneMatch(name -> name.matches("(?is).*\\.[wj]ar(/.*)?"))) {
            throw new IOException("it holds no WAR and no jar");
        }
    }

    /** Makes a folder's jars, and those in the folders below, the libraries of an application. */
    void libraries(Path source, Path target) throws IOException {
        for (Map.Entry<String, Path> file : filesIn(source).entrySet()) {
            if (hasExtension(file.getKey(), ".jar")) {
                Path copy = target.resolve(standardName(
                        "WEB-INF/lib/" + file.getKey().replaceFirst("^lib/", "").replace('/', '-')));
                Files.createDirectories(copy.getParent());
                Files.copy(file.getValue(), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Windows ignores case, so {@code web-inf/Lib/x.JAR} worked there. */
    private static String standardName(String name) {
        Matcher standard = STANDARD_NAME.matcher(name);
        if (!standard.find()) {
            return name;
        }
        String second = standard.group(2) == null ? "" : standard.group(2).toLowerCase(Locale.ROOT);
        String rest = name.substring(standard.end());
        return standard.group(1).toUpperCase(Locale.ROOT) + "/" + second
                + (second.equals("lib/") ? rest.replaceFirst("(?i)\\.jar$", ".jar") : rest);
    }

    private void copy(Path source, Path target, Predicate<String> isContent) throws IOException {
        Files.createDirectories(target);
        if (Files.isDirectory(source)) {
            Map<String, Path> files = filesIn(source);
            for (Map.Entry<String, Path> built : ClassPathFiles.builtFor(source).entrySet()) {
                if (Files.isDirectory(built.getValue())) {
                    filesIn(built.getValue())
                            .forEach((name, file) -> files.putIfAbsent(built.getKey() + "/" + name, file));
                } else {
                    files.put(built.getKey(), built.getValue());
                }
            }
            count(
                    files.size(),
                    files.values().stream()
                            .mapToLong(file -> file.toFile().length())
                            .sum());
            place(
                    files.keySet(),
                    target,
                    isContent,
                    (name, copy) -> Files.copy(
                            files.get(name),
                            copy,
                            StandardCopyOption.REPLACE_EXISTING,
                            StandardCopyOption.COPY_ATTRIBUTES));
            return;
        }
        try (var zip = ZipArchive.open(source)) {
            for (String name : zip.names()) {
                count(1, zip.size(name));
            }
            warnings.addAll(zip.warnings());
            if (!zip.repeated().isEmpty()) {
                warnings.add("it holds different files under one name, and the last is used: " + some(zip.repeated()));
            }
            place(zip.names(), target, isContent, (name, copy) -> {
                try (InputStream in = zip.read(name)) {
                    Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            });
        }
    }

    private void place(
            Collection<String> names, Path target, Predicate<String> isContent, IOBiConsumer<String, Path> copier)
            throws IOException {
        String outer = outerFolder(names, isContent);
        for (String name : names) {
            if (name.startsWith(outer)) {
                try {
                    Path copy = target.resolve(standardName(name.substring(outer.length())));
                    if (!copy.normalize().startsWith(target.normalize())) {
                        throw new IOException("its entry " + name + " points outside the archive");
                    }
                    Files.createDirectories(copy.getParent());
                    copier.accept(name, copy);
                } catch (InvalidPathException | FileAlreadyExistsException e) {
                    throw new IOException("its entry " + name + " cannot be made a file: " + e.getMessage(), e);
                }
            }
        }
    }

    private String outerFolder(Collection<String> names, Predicate<String> isContent) throws IOException {
        SortedSet<String> folders = EntryNames.contentFolders(names, isContent);
        if (folders.size() > 1) {
            throw new IOException("it holds several applications, in " + some(folders) + "; deploy each by itself");
        }
        // The jar tool adds a manifest beside whatever it packs.
        List<String> own = names.stream()
                .filter(name -> !name.equalsIgnoreCase("META-INF/MANIFEST.MF"))
                .toList();
        if (folders.isEmpty()) {
            if (!own.isEmpty() && own.stream().allMatch(name -> name.matches("(?is).*\\.[we]ar"))) {
                throw new IOException("it only wraps " + some(own) + "; unzip it, and deploy what it holds");
            }
            return "";
        }
        String outer = folders.first();
        List<String> outside =
                own.stream().filter(name -> !name.startsWith(outer)).toList();
        if (!outside.isEmpty()) {
            warnings.add("the application is in its folder " + outer + ", so these are left out: " + some(outside));
        }
        return outer;
    }

    private static String some(Collection<String> names) {
        return String.join(", ", names.stream().limit(3).toList())
                + (names.size() > 3 ? " and " + (names.size() - 3) + " more" : "");
    }

    private static Map<String, Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> paths = walk.skip(1).limit(MAX_ENTRIES + 1).toList();
            if (paths.size() > MAX_ENTRIES) {
                throw tooMany();
            }
            Map<String, Path> files = new TreeMap<>();
            paths.stream()
                    .filter(Files::isRegularFile)
                    .forEach(
                            file -> EntryNames.normalize(folder.relativize(file).toString())
                                    .filter(name -> !EntryNames.isDesktopMetadata(name))
                                    .ifPresent(name -> files.put(name, file)));
            return files;
        } catch (UncheckedIOException e) {
            throw new IOException("its files cannot be read: " + e.getCause(), e);
        }
    }

    private void count(int moreEntries, long moreBytes) throws IOException {
        entries += moreEntries;
        if (entries > MAX_ENTRIES) {
            throw tooMany();
        }
        if (moreBytes > MAX_BYTES - bytes) {
            throw new IOException(
                    "its files add up to more than the limit of " + FileUtils.byteCountToDisplaySize(MAX_BYTES));
        }
        bytes += moreBytes;
    }

    private static IOException tooMany() {
        return new IOException("it has more than the limit of " + MAX_ENTRIES + " entries");
    }
}
