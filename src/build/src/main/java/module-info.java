/** What the build tools' plugins and the command share. It is not API. */
@SuppressWarnings("module") // The command's module is built after this one.
module dev.gyre.build {
    requires transitive dev.gyre;
    requires static org.jspecify;

    exports dev.gyre.build.forecast to
            dev.gyre.cli;
    exports dev.gyre.build.history to
            dev.gyre.cli;
}
