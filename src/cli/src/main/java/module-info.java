/** The {@code gyre} command. */
@SuppressWarnings("requires-automatic") // JLine names its modules only in their manifests.
module dev.gyre.cli {
    requires dev.gyre;
    requires dev.gyre.build;
    requires org.apache.commons.cli;
    requires org.fusesource.jansi;
    requires org.jline.nativ;
    requires org.jline.terminal;
    requires static org.jspecify;
}
