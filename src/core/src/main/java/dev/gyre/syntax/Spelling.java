package dev.gyre.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Matches keywords, and writes the error message for one that is misspelt. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** Returns the keyword of a constant: {@code IN_OVER} is {@code in-over}. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the keyword of each constant. */
    public static List<String> keywords(Enum<?>[] constants) {
        List<String> keywords = new ArrayList<>();
        for (Enum<?> constant : constants) {
            keywords.add(keyword(constant));
        }
        return keywords;
    }

    /** Finds the constant that a word names, ignoring case. */
    public static <E extends Enum<?>> E choose(String word, E[] constants) {
        List<String> keywords = keywords(constants);
        return constants[keywords.indexOf(choose(word, keywords))];
    }

    /** Finds a word among lower-case keywords, ignoring case; the error lists them. */
    public static String choose(String word, List<String> keywords) {
        String keyword = word.strip().toLowerCase(Locale.ROOT);
        if (!keywords.contains(keyword)) {
            throw new IllegalArgumentException(quote(word) + " is not " + either(keywords) + hint(word, keywords));
        }
        return keyword;
    }

    /** Joins words as "a, b or c". */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** Returns "; did you mean 'x'?" for the nearest candidate, or nothing if none is near. */
    public static String hint(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_QUOTE) {
            return "";
        }
        String typed = word.toLowerCase(Locale.ROOT);
        String hint = "";
        // A short word is two edits away from too many others, as "name" is from "rate".
        int least = typed.replace("-", "").length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            String known = candidate.toLowerCase(Locale.ROOT);
            int distance = distance(typed, known);
            if (typed.length() >= 3 && known.startsWith(typed)) {
                distance = Math.min(distance, 1);
            }
            if (distance < least) {
                least = distance;
                hint = "; did you mean '" + candidate + "'?";
            }
        }
        return hint;
    }

    /** Returns the hint only if a candidate is exactly one typing mistake away from the word. */
    public static String hintForOneTypo(String word, Collection<String> candidates) {
        List<String> near = new ArrayList<>(candidates);
        near.removeIf(known -> word.length() > LONGEST_QUOTE || distance(word, known) != 1);
        return hint(word, near);
    }

    /** Quotes a user's text for an error message: short, and on one line. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + SafeText.of(start) + "'";
    }

    /** Returns the edit distance, in which swapping two neighbouring letters counts as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
