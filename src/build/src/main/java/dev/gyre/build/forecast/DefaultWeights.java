package dev.gyre.build.forecast;

import dev.gyre.build.history.Work;

/**
 * Guesses how long a step takes when the record has no time for it. Only the proportions matter much, because {@link Speeds}
 * scales the guesses to the machine as the build goes on. The figures are rounded from builds of real projects.
 */
public final class DefaultWeights {
    /** Time grows more slowly than size: the JIT warms up, and the classes of a large suite are quicker than a small one's. */
    private static final double GROWTH = 0.6;

    /** Steps that take about the same time. */
    private enum Group {
        COMPILE(1.0, 0.15, 0.07),
        TEST(0.6, 1.0, 1.5),
        INTEGRATION_TEST(0.6, 1.5, 6),
        DOCUMENT(1.2, 1.5, 0.06),
        ANALYSE(2.0, 0.3, 0.03),
        EXTERNAL_TOOL(1.0, 10, 0),
        PROGRAM(0.5, 3, 0),
        ARCHIVE(0.5, 0.6, 0),
        COPY(0.25, 0.02, 0),
        UNKNOWN(0.5, 0.3, 0);

        /** The seconds for loading the plugin, which a build spends only once. */
        final double loading;

        final double fixed;
        final double perSize;

        Group(double loading, double fixed, double perSize) {
            this.loading = loading;
            this.fixed = fixed;
            this.perSize = perSize;
        }
    }

    /** The time for starting and ending the JVM that tests run in. */
    static final double FORK_SECONDS = 1;

    static final double AVOIDED_SECONDS = 0.01;

    private static final double IDLE_SECONDS = 0.04;

    private DefaultWeights() {}

    /** Tells whether steps of this kind run tests. */
    public static boolean runsTests(String kind) {
        Group group = group(kind);
        return group == Group.TEST || group == Group.INTEGRATION_TEST;
    }

    /** Tells whether the guess for this kind depends on the size of the sources. */
    public static boolean dependsOnSize(String kind) {
        return group(kind).perSize > 0;
    }

    /** Returns the seconds that a step takes once its plugin is loaded. */
    public static double seconds(String kind, Work work, int size) {
        Group group = group(kind);
        boolean idle = work == Work.SKIPPED
                || (work == Work.INCREMENTAL && group == Group.COMPILE)
                || (size == 0 && group.perSize > 0);
        return idle ? IDLE_SECONDS : group.fixed + group.perSize * Math.pow(size, GROWTH);
    }

    /** Returns the seconds that the first step of a plugin takes on top of that. */
    static double loadingSeconds(String kind, Work work) {
        return work == Work.SKIPPED ? Group.COPY.loading : group(kind).loading;
    }

    /** Tells whether a clean build's time for this kind says nothing about an incremental build's. */
    static boolean isIncremental(String kind) {
        return group(kind) == Group.COMPILE;
    }

    /** Returns the part of a kind before its colon, which for Maven names the plugin. */
    static String plugin(String kind) {
        int colon = kind.indexOf(':');
        return colon < 0 ? kind : kind.substring(0, colon);
    }

    private static Group group(String kind) {
        return switch (kind) {
            case "surefire:test", "scalatest:test", "junit", "junitlauncher", "testng" -> Group.TEST;
            case "failsafe:integration-test", "invoker:run", "invoker:integration-test" -> Group.INTEGRATION_TEST;
            case "failsafe:verify", "jacoco:prepare-agent", "frontend:install-node-and-npm" -> Group.COPY;
            default -> groupOfPlugin(plugin(kind));
        };
    }

    private static Group groupOfPlugin(String plugin) {
        return switch (plugin) {
            case "compiler", "kotlin", "scala", "gmavenplus", "aspectj", "javac", "groovyc", "kotlinc" -> Group.COMPILE;
            case "javadoc", "site", "dokka", "asciidoctor" -> Group.DOCUMENT;
            case "checkstyle", "spotless", "pmd", "spotbugs", "findbugs", "proguard" -> Group.ANALYSE;
            case "frontend", "docker", "jib", "native", "quarkus", "sonar", "pitest" -> Group.EXTERNAL_TOOL;
            case "exec", "java", "assembly" -> Group.PROGRAM;
            case "shade", "war", "ear", "spring-boot", "bundle", "bnd", "deploy", "zip", "tar" -> Group.ARCHIVE;
            case "clean", "resources", "jar", "source", "install", "enforcer", "build-helper" -> Group.COPY;
            case "", "echo", "property", "mkdir", "delete", "copy", "tstamp", "available", "condition" -> Group.COPY;
            default -> Group.UNKNOWN;
        };
    }
}
