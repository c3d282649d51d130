/** Gyre's tasks, and the display that shows them. */
// JLine names its modules only in their manifests, and the command's module is built after this one.
@SuppressWarnings({"requires-automatic", "exports", "module"})
module dev.gyre {
    requires transitive dev.gyre.core;
    requires transitive java.logging;
    requires org.fusesource.jansi;
    requires static java.management;
    requires static java.net.http;
    // JLine's jars are automatic modules, which jlink refuses. Gyre runs without them, with less to go by.
    requires static org.jline.nativ;
    requires static org.jline.reader;
    requires static org.jline.terminal;
    requires static org.jspecify;

    exports dev.gyre;
    exports dev.gyre.display;
    exports dev.gyre.http;
    exports dev.gyre.task;
    exports dev.gyre.testing;
    exports dev.gyre.view;
    exports dev.gyre.task.state to
            dev.gyre.build,
            dev.gyre.cli;
    exports dev.gyre.terminal to
            dev.gyre.build,
            dev.gyre.cli;
    exports dev.gyre.view.live to
            dev.gyre.cli;
}
