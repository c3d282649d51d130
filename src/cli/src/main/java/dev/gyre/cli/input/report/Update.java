package dev.gyre.cli.input.report;

/** A change to the tasks: a {@link Report}, or a JSON line of another Gyre. */
public interface Update {}
