package dev.gyre.cli.input.report;

/** A change to the tasks: a {@link Report}, or a {@link TaskLine} of another Gyre. */
public sealed interface Update permits Report, TaskLine {}
