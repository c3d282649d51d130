package dev.gyre.maven.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Learns of test classes from Surefire's report files, when its log does not name them. A class has ended when its
 * {@code TEST-name.xml} appears.
 */
final class ReportFolder {
    /** The counts are attributes of the first element. */
    private static final int HEAD_BYTES = 2048;

    private static final Pattern SUITE = Pattern.compile("<testsuite\\s(?:[^>\"]|\"[^\"]*+\")*+>");

    private final File folder;
    private final Map<String, Long> leftByEarlierBuilds = new HashMap<>();
    private final Set<String> finished = new HashSet<>();

    ReportFolder(File folder) {
        this.folder = folder;
        for (File file : files()) {
            leftByEarlierBuilds.put(file.getName(), file.lastModified());
        }
    }

    /** Reports the files that have been written since the last call. */
    synchronized void poll(ClassReports counts) {
        for (File file : files()) {
            String fileName = file.getName();
            if (fileName.startsWith("TEST-") && fileName.endsWith(".xml")) {
                String name = fileName.substring("TEST-".length(), fileName.length() - ".xml".length());
                if (!finished.contains(name) && isNew(file) && readCounts(file, name, counts)) {
                    finished.add(name);
                }
            }
        }
    }

    private boolean isNew(File file) {
        Long before = leftByEarlierBuilds.get(file.getName());
        return before == null || before != file.lastModified();
    }

    /** Returns false if the file is still being written. */
    private static boolean readCounts(File xml, String name, ClassReports counts) {
        Matcher suite = SUITE.matcher(head(xml));
        if (!suite.find()) {
            return false;
        }
        String tag = suite.group();
        counts.finish(
                name, number(tag, "tests"), number(tag, "failures") + number(tag, "errors"), number(tag, "skipped"));
        return true;
    }

    private static int number(String tag, String attribute) {
        Matcher value = Pattern.compile("\\s" + attribute + "=\"(\\d{1,9})\"").matcher(tag);
        return value.find() ? Integer.parseInt(value.group(1)) : 0;
    }

    private static String head(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private File[] files() {
        File[] files = folder.listFiles();
        return files == null ? new File[0] : files;
    }
}
