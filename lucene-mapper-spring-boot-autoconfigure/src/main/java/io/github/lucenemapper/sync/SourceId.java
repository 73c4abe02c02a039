package io.github.lucenemapper.sync;

import io.github.lucenemapper.mapping.TypeModel;

/**
 * Names one object, in the source and in the index.
 *
 * @param key the id as the source takes it
 * @param text the id as the index has it
 */
record SourceId(Origin root, TypeModel<?> model, Object key, String text) {}
