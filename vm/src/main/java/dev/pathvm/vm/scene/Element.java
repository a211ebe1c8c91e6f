package dev.pathvm.vm.scene;

/** An immutable part of a model that can be shared. */
public interface Element {
  /** In place of an address that is optional. A gate without an address is always on. */
  int NONE = -1;

  /** Passes each field in turn through {@code f}, and returns an element of the results. */
  Element map(Fields f);
}
