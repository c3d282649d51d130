/** The {@code gyre} command. */
module dev.gyre.cli {
    requires dev.gyre;
    requires org.apache.commons.cli;
    requires org.fusesource.jansi;
    requires static org.jspecify;
}
