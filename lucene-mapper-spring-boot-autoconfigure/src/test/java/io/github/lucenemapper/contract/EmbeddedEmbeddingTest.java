package io.github.lucenemapper.contract;

class EmbeddedEmbeddingTest extends EmbeddingContract {}
