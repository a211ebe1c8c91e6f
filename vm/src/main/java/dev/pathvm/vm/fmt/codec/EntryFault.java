package dev.pathvm.vm.fmt.codec;

import dev.pathvm.vm.PathVmException;

/** A table entry that is wrong. The reader adds the entry's place in the file. */
final class EntryFault extends PathVmException {
  private static final long serialVersionUID = 1;

  final Table table;
  final int entry;

  EntryFault(Table table, int entry, String cause) {
    super(table.singular + " " + entry + ": " + cause);
    this.table = table;
    this.entry = entry;
  }
}
